package altsym.recognition.shortcut;

import altsym.group.BlackBoxGroup;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.search.Search;
import java.util.List;
import java.util.OptionalInt;

/** What recognition can learn from the kind of a group's elements. */
public final class Representations {
  private Representations() {}

  /**
   * Returns a bound on n, if the group is of permutations or matrices.
   *
   * <p>From degree 5, A_n is faithful on every orbit that it moves, and such an orbit has at least
   * n points. From degree 9, a faithful module has dimension at least n − 1, or n − 2 if the
   * characteristic divides n; modulo scalars, at least n − 2.
   */
  public static OptionalInt degreeBound(BlackBoxGroup<?> group) {
    if (group instanceof PermutationGroup permutations) {
      return OptionalInt.of(Math.max(4, PointOrbits.longest(permutations)));
    }
    MatrixGroup matrices = ProjectiveGroup.matricesOf(group);
    if (matrices != null) {
      int largest = matrices.dimension() + 2;
      boolean fits =
          group instanceof ProjectiveGroup || largest % matrices.field().characteristic() == 0;
      return OptionalInt.of(Math.max(9, fits ? largest : largest - 1));
    }
    return OptionalInt.empty();
  }

  /** Returns actions that may be the natural one, at degree {@code bound} or else up to it. */
  // E is Permutation or Matrix wherever the group is an instance of the class tested for.
  @SuppressWarnings("unchecked")
  public static <E> List<PointAction<E>> actions(Search<E> search, int bound, boolean exactly) {
    List<?> actions = List.of();
    MatrixGroup matrices = ProjectiveGroup.matricesOf(search.original());
    if (search.original() instanceof PermutationGroup group) {
      actions = PointOrbits.of(group, size -> !exactly || size == bound);
    } else if (matrices != null) {
      actions = LineOrbits.find(matrices, (Search<Matrix>) search, bound).stream().toList();
    }
    return (List<PointAction<E>>) actions;
  }
}
