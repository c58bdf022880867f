package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import altsym.internal.perm.Incidence;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.PermutationGroup;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * <b>Statement.</b> Let G be isomorphic to A_n or S_n.
 *
 * <ol>
 *   <li>If G is a permutation group, then n ≤ 4 or G has an orbit of at least n points.
 *   <li>If G is a group of matrices of dimension d in characteristic p, then n ≤ 9, or n ≤ d + 1,
 *       or n = d + 2 and p divides n.
 *   <li>If G is such a group modulo its scalars, then n ≤ 9 or n ≤ d + 2.
 * </ol>
 *
 * <p>The first holds because from degree 5, A_n is faithful on every orbit that it moves. The
 * others are the known least dimensions of the faithful modules of A_n and of its double cover.
 */
public final class DegreeBound {
  private DegreeBound() {}

  /** Returns the largest n that is possible, if the group is of permutations or matrices. */
  public static OptionalInt of(BlackBoxGroup<?> group) {
    if (group instanceof PermutationGroup permutations) {
      int[][] orbits = new Incidence(permutations).orbits().classes();
      return OptionalInt.of(Arrays.stream(orbits).mapToInt(x -> x.length).reduce(4, Math::max));
    }
    MatrixGroup matrices = ProjectiveGroup.matricesOf(group);
    if (matrices == null) {
      return OptionalInt.empty();
    }
    int largest = matrices.dimension() + 2;
    boolean fits =
        group instanceof ProjectiveGroup || largest % matrices.field().characteristic() == 0;
    return OptionalInt.of(Math.max(9, fits ? largest : largest - 1));
  }
}
