package altsym.internal.recognition.shortcut;

import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.search.Refuted;
import altsym.internal.recognition.search.TracedGroup;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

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

  /**
   * Tries the short cuts at the degrees asked about, up to a bound. Finding nothing says nothing.
   */
  // E is Permutation or Matrix wherever the group is an instance of the class tested for.
  @SuppressWarnings("unchecked")
  public static <E> Optional<Isomorphism<E>> byShortCut(
      TracedGroup<E> search,
      RecognitionOptions options,
      int bound,
      Function<PermutationGroup, BigInteger> orderOf)
      throws Refuted {
    Optional<?> found = Optional.empty();
    MatrixGroup matrices = ProjectiveGroup.matricesOf(search.original());
    if (matrices != null) {
      found =
          MatrixShortCuts.recognise(
              matrices, (TracedGroup<Matrix>) search, bound, options, orderOf);
    } else if (search.original() instanceof PermutationGroup group) {
      for (PointAction<Permutation> action :
          PointOrbits.of(group, size -> options.degree().isEmpty() || size == bound)) {
        found =
            found.isPresent()
                ? found
                : action.recognise((TracedGroup<Permutation>) search, options);
      }
    }
    return (Optional<Isomorphism<E>>) found;
  }
}
