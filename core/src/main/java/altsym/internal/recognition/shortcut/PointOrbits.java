package altsym.internal.recognition.shortcut;

import altsym.internal.perm.Incidence;
import altsym.internal.recognition.proof.IsomorphismTable;
import altsym.internal.recognition.proof.Scalars;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** The orbits of a permutation group, as places where it may act naturally. */
final class PointOrbits {
  /** A_n has few small orbit lengths, and the natural one is the least; a miss costs only time. */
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
        .map(orbit -> action(group, orbit, alone))
        .toList();
  }

  /** The action on an orbit is faithful if the group moves that orbit alone. */
  private static PointAction<Permutation> action(
      PermutationGroup group, int[] orbit, boolean alone) {
    int degree = group.degree();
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
        alone
            ? Optional.of(
                (program, images, guess, onPoints) ->
                    new Isomorphism<>(
                        new Scalars<>(group),
                        orbit.length,
                        program,
                        images,
                        guess,
                        onPoints.andThen(writer)))
            : Optional.empty());
  }
}
