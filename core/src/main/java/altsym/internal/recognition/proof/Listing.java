package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * <b>Statement.</b> Let H be a subgroup of G and g a member. A union of right cosets of H that
 * holds H, and holds the product of each of its representatives with g and with each generator of
 * H, is the group that H and g generate.
 *
 * <p>Taking the generators in turn lists each element of G once (Dimino's method), and so gives its
 * order.
 */
public final class Listing {
  private Listing() {}

  /** Returns the elements, the identity first, unless there are more than a limit. */
  public static <E> Optional<List<E>> elements(BlackBoxGroup<E> group, int limit) {
    List<E> elements = new ArrayList<>(List.of(group.identity()));
    List<E> used = new ArrayList<>();
    for (E generator : group.generators()) {
      if (contains(group, elements, generator)) {
        continue;
      }
      used.add(generator);
      int subgroup = elements.size();
      for (int coset = 0; coset < elements.size(); coset += subgroup) {
        for (E step : used) {
          E representative = group.multiply(elements.get(coset), step);
          if (!contains(group, elements, representative)) {
            if (elements.size() + subgroup > limit) {
              return Optional.empty();
            }
            elements.add(representative);
            for (int index = 1; index < subgroup; index++) {
              elements.add(group.multiply(elements.get(index), representative));
            }
          }
        }
      }
    }
    return Optional.of(elements);
  }

  static <E> boolean contains(BlackBoxGroup<E> group, List<E> list, E element) {
    for (E other : list) {
      if (group.equal(other, element)) {
        return true;
      }
    }
    return false;
  }
}
