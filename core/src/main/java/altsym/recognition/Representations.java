package altsym.recognition;

import altsym.group.BlackBoxGroup;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.OptionalInt;

/** What recognition can learn from the kind of a group's elements. */
final class Representations {
  private Representations() {}

  /**
   * Returns a bound on n, if the group is of permutations or matrices.
   *
   * <p>From degree 5, A_n is faithful on every orbit that it moves, and such an orbit has at least
   * n points. From degree 9, a faithful module has dimension at least n − 1, or n − 2 if the
   * characteristic divides n.
   */
  static OptionalInt degreeBound(BlackBoxGroup<?> group) {
    if (group instanceof PermutationGroup permutations) {
      return OptionalInt.of(Math.max(4, PointOrbits.longest(permutations)));
    }
    if (group instanceof MatrixGroup matrices) {
      int largest = matrices.dimension() + 2;
      boolean fits = largest % matrices.field().characteristic() == 0;
      return OptionalInt.of(Math.max(9, fits ? largest : largest - 1));
    }
    return OptionalInt.empty();
  }

  /** Returns about how much memory an element takes; an element of S_n needs O(n) at least. */
  static long elementBytes(BlackBoxGroup<?> group, int degree) {
    if (group instanceof MatrixGroup matrices) {
      return 2L * matrices.dimension() * matrices.dimension();
    }
    return 4L * (group instanceof PermutationGroup permutations ? permutations.degree() : degree);
  }

  /** Returns actions that may be the natural one, at degree {@code bound} or else up to it. */
  // E is Permutation or Matrix wherever the group is an instance of the class tested for.
  @SuppressWarnings("unchecked")
  static <E> List<PointAction<E>> actions(Search<E> search, int bound, boolean exactly) {
    List<?> actions = List.of();
    if (search.original() instanceof PermutationGroup group) {
      actions = PointOrbits.of(group, size -> !exactly || size == bound);
    } else if (search.original() instanceof MatrixGroup group) {
      actions = LineOrbits.find(group, (Search<Matrix>) search, bound).stream().toList();
    }
    return (List<PointAction<E>>) actions;
  }

  /**
   * Returns false only if neither power of the element is the identity. For a permutation, two of
   * its cycles nearly always show that, in less time than one product takes.
   */
  static boolean mayBeRoot(Object element, long exponent, long otherExponent) {
    if (element instanceof Permutation permutation) {
      for (int start : new int[] {0, permutation.degree() / 2}) {
        int length = 1;
        for (int point = permutation.image(start); point != start; length++) {
          point = permutation.image(point);
        }
        if (exponent % length != 0 && otherExponent % length != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
