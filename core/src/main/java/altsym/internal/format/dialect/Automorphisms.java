package altsym.internal.format.dialect;

import altsym.internal.format.text.Place;
import altsym.internal.format.text.SeveralGroups;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The generators that a graph tool has printed so far, checked against the number that it states.
 */
final class Automorphisms {
  private final List<Located> generators = new ArrayList<>();
  private @Nullable Place summary;

  void add(SparsePermutation generator, Place place) {
    requireFirstRun(place);
    generators.add(new Located(generator, place));
  }

  /** Takes the line that ends the run. */
  void end(String stated, Place place) {
    requireFirstRun(place);
    if (!stated.equals(String.valueOf(generators.size()))) {
      throw place.refuse(
          "this line counts "
              + stated
              + " generators, but "
              + generators.size()
              + " stand above it");
    }
    summary = place;
  }

  boolean hasEnded() {
    return summary != null;
  }

  private void requireFirstRun(Place place) {
    if (summary != null) {
      throw SeveralGroups.second(place, summary);
    }
  }

  /**
   * Returns the group, whose points start at {@code origin} unless the generators say otherwise.
   */
  Located group(int origin, Place start) {
    if (generators.isEmpty() && summary == null) {
      throw start.refuse("there are no generators");
    }
    Group group = new Group(generators, Extent.NONE, null);
    boolean told = Extent.of(group).origin() != Extent.UNKNOWN;
    return new Located(
        told ? group : new Group(generators, new Extent(origin, -1, Extent.Claim.NOTHING), null),
        start);
  }
}
