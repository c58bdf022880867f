package altsym.internal.recognition.shortcut;

import altsym.internal.perm.Incidence;
import altsym.internal.recognition.map.IsomorphismTable;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The orbits of a permutation group, as places where it may act naturally. */
final class PointOrbits {
  private static final int MOST_TRIED = 4;

  private PointOrbits() {}

  /** Returns the actions on a few orbits of different wanted sizes, the smallest first. */
  static List<PointAction<Permutation>> of(PermutationGroup group, IntPredicate wanted) {
    int[][] orbits = new Incidence(group).orbits().classes();
    boolean alone = Arrays.stream(orbits).filter(orbit -> orbit.length > 1).count() == 1;
    Map<Integer, int[]> bySize = new TreeMap<>();
    for (int[] orbit : orbits) {
      if (orbit.length >= IsomorphismTable.LEAST_SIMPLE_DEGREE && wanted.test(orbit.length)) {
        bySize.putIfAbsent(orbit.length, orbit);
      }
    }
    return bySize.values().stream()
        .limit(MOST_TRIED)
        .map(orbit -> action(group.degree(), orbit, alone))
        .toList();
  }

  /** Returns the length of the longest orbit. */
  static int longest(PermutationGroup group) {
    int[][] orbits = new Incidence(group).orbits().classes();
    return Arrays.stream(orbits).mapToInt(orbit -> orbit.length).max().orElse(0);
  }

  private static PointAction<Permutation> action(int degree, int[] orbit, boolean alone) {
    int[] position = Images.positions(degree, orbit);
    Function<int[], Permutation> writer =
        local -> {
          int[] images = Images.identity(degree);
          for (int index = 0; index < orbit.length; index++) {
            images[orbit[index]] = orbit[local[index]];
          }
          return Images.wrap(images);
        };
    return new PointAction<>(
        orbit.length,
        element ->
            Optional.of(element)
                .filter(candidate -> candidate.degree() == degree)
                .map(candidate -> Images.product(Images.of(candidate, orbit), position))
                .filter(local -> Arrays.stream(local).allMatch(image -> image >= 0)),
        alone ? Optional.of(writer) : Optional.empty());
  }
}
