package altsym.internal.structure.domain;

import altsym.internal.chain.Orbit;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * NATURAL_ACTION of Babai, Luks and Seress, §4: recovers the small action behind one on subsets or
 * a product action. Each point of the small action is found as the set of those that contain it.
 *
 * <p>Nothing rests on the group being of that kind. Any orbit of nonempty proper subsets separates
 * the points of a primitive group, so if it is shorter than the degree it is a smaller faithful
 * action.
 */
final class NaturalAction implements Derivations.Action {
  /** The paper takes the smallest and the largest orbital; at small degrees the next may be it. */
  private static final int CHOICES = 2;

  private final List<int[]> sets = new ArrayList<>();
  private final Map<BitSet, Integer> indices = new HashMap<>();

  private NaturalAction() {}

  static Optional<NaturalAction> find(LocalGroup group) {
    List<int[]> suborbits = group.suborbits.list();
    double paperBound = 2 * Math.sqrt(group.degree) * Math.log(group.degree) / Math.log(2);
    int bound = (int) Math.min(group.degree - 1, paperBound);
    for (int near = 0; near < Math.min(CHOICES, suborbits.size()); near++) {
      int last = suborbits.size() - 1;
      for (int far = last; far > Math.max(near, last - CHOICES); far--) {
        if (suborbits.get(near).length <= bound) {
          int[] set = containing(group, suborbits.get(near)[0], suborbits.get(far));
          NaturalAction action = new NaturalAction();
          if (set.length > 1 && set.length < group.degree && action.spin(set, group, bound)) {
            return Optional.of(action);
          }
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the points that are far from none of those far from the neighbour but not from 0. If
   * far means disjoint, they are the subsets that contain what 0 has and its neighbour lacks.
   */
  private static int[] containing(LocalGroup group, int neighbour, int[] farFromRoot) {
    Orbit transversal = group.suborbits.transversal();
    int[] far = Images.positions(group.degree, farFromRoot);
    int[] fromNeighbour = transversal.toRoot(neighbour).images();
    int[] candidates = Images.identity(group.degree);
    int count = candidates.length;
    for (int point = 0; point < group.degree && count > 1; point++) {
      if (far[fromNeighbour[point]] >= 0 && far[point] < 0) {
        Cancellation.check();
        int[] seenFromPoint = Arrays.copyOf(candidates, count);
        transversal.applyToRoot(point, seenFromPoint, count);
        count = 0;
        for (int index = 0; index < seenFromPoint.length; index++) {
          if (far[seenFromPoint[index]] < 0) {
            candidates[count++] = candidates[index];
          }
        }
      }
    }
    return Arrays.copyOf(candidates, count);
  }

  private boolean spin(int[] first, LocalGroup group, int bound) {
    sets.add(first);
    indices.put(image(first, Images.identity(group.degree)), 0);
    for (int next = 0; next < sets.size() && sets.size() <= bound; next++) {
      for (int[] generator : group.generators) {
        if (indices.putIfAbsent(image(sets.get(next), generator), sets.size()) == null) {
          sets.add(Images.product(sets.get(next), generator));
        }
      }
    }
    return sets.size() <= bound;
  }

  private static BitSet image(int[] set, int[] permutation) {
    long[] words = new long[(permutation.length + 63) / 64];
    for (int point : set) {
      words[permutation[point] >> 6] |= 1L << permutation[point];
    }
    return BitSet.valueOf(words);
  }

  int degree() {
    return sets.size();
  }

  @Override
  public Optional<int[]> apply(int[] images) {
    int[] result = new int[sets.size()];
    for (int index = 0; index < result.length; index++) {
      result[index] = indices.getOrDefault(image(sets.get(index), images), -1);
      if (result[index] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(result);
  }
}
