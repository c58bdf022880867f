package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/**
 * <b>Statement.</b> A group in which an element other than 1 has at most 20 conjugates is neither
 * A_n nor S_n for any n ≥ 7.
 *
 * <p>For the smallest such class in all those groups is that of the 21 transpositions of S_7.
 */
public final class SmallClass {
  private static final int TRANSPOSITIONS_OF_S7 = 21;

  private SmallClass() {}

  /** Returns the number of conjugates of a member other than 1, if it is at most 20. */
  public static <E> OptionalInt size(BlackBoxGroup<E> group, E member) {
    List<E> conjugates = new ArrayList<>(List.of(member));
    for (int next = 0; next < conjugates.size(); next++) {
      for (E generator : group.generators()) {
        E conjugate = group.conjugate(conjugates.get(next), generator);
        if (!Listing.contains(group, conjugates, conjugate)) {
          conjugates.add(conjugate);
        }
        if (conjugates.size() == TRANSPOSITIONS_OF_S7) {
          return OptionalInt.empty();
        }
      }
    }
    return OptionalInt.of(conjugates.size());
  }
}
