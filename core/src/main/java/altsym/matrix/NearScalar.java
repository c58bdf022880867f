package altsym.matrix;

import altsym.group.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A matrix of dimension d written as λ + Σ A_i B_i, where the A_i have r columns in all and the B_i
 * as many rows. A product with it costs 2r/d of an ordinary one.
 *
 * <p>A 3-cycle is such a matrix on every module that is small for its degree: r is 2 on the natural
 * module of S_n, and about 2n on the module of pairs. A {@link Matrix} may carry this form beside
 * its entries. That changes the time of its products, and nothing else.
 *
 * @hidden
 */
@Internal
public final class NearScalar {
  /** Thin products are less efficient than square ones, so r must be at most d over this. */
  private static final int LEAST_SAVING = 4;

  /** Below this dimension, the fixed costs of three thin products outweigh a square one. */
  public static final int LEAST_DIMENSION = 192;

  /** Each term costs a pass over the whole matrix. Three are enough for any 3-cycle in spokes. */
  private static final int MOST_TERMS = 3;

  private record Term(Rows left, Rows right) {}

  private final int scalar;
  private final List<Term> terms;

  private NearScalar(int scalar, List<Term> terms) {
    this.scalar = scalar;
    this.terms = terms;
  }

  /**
   * Returns an equal matrix that carries this form, if the matrix is large and close enough to a
   * scalar. Only the scalars that fit a matrix whose cube is scalar are tried.
   */
  public static Optional<Matrix> ofOrderThree(Matrix matrix) {
    if (matrix.near != null || matrix.dimension() < LEAST_DIMENSION) {
      return Optional.of(matrix).filter(same -> same.near != null);
    }
    FiniteField field = matrix.field();
    int cube = matrix.rows.slice(0, 1).times(matrix.rows).times(matrix.rows).entry(0, 0);
    Optional<Matrix> found = Optional.empty();
    for (int scalar = 1; scalar < field.size() && found.isEmpty(); scalar++) {
      found = field.power(scalar, 3) == cube ? near(matrix, scalar) : found;
    }
    return found;
  }

  static Optional<Matrix> near(Matrix matrix, int scalar) {
    int most = matrix.dimension() / LEAST_SAVING;
    Rows identity = Matrix.identity(matrix.field(), matrix.dimension()).rows;
    Rows difference = matrix.rows.plus(matrix.field().negate(scalar), identity);
    // A few rows show most matrices to be far from the scalar, for a small part of the cost.
    Rows right = difference.slice(0, most + 1).echelon();
    right = right.count() > most ? right : difference.echelon();
    if (right.count() == 0 || right.count() > most) {
      return Optional.empty();
    }
    // In reduced echelon form, a vector's coordinates are its entries in the leading columns.
    Rows leading = new Rows(matrix.field(), matrix.dimension(), right.count());
    for (int index = 0; index < right.count(); index++) {
      leading.put(right.leadingColumn(index), index, 1);
    }
    Term term = new Term(difference.times(leading), right);
    return Optional.of(new Matrix(matrix.rows, new NearScalar(scalar, List.of(term))));
  }

  /** Returns inverse · matrix · by, for a matrix that carries this form. The result does too. */
  public static Matrix conjugate(Matrix inverse, Matrix matrix, Matrix by) {
    NearScalar form = Objects.requireNonNull(matrix.near);
    Rows sum = Matrix.identity(by.field(), by.dimension()).rows.times(form.scalar);
    List<Term> terms = new ArrayList<>();
    for (Term term : form.terms) {
      Term moved = new Term(inverse.rows.times(term.left), term.right.times(by.rows));
      sum = sum.plus(1, moved.left.times(moved.right));
      terms.add(moved);
    }
    return new Matrix(sum, new NearScalar(form.scalar, terms));
  }

  /** Returns some vectors times a matrix, by this form if it carries one. */
  public static Rows times(Rows vectors, Matrix matrix) {
    if (matrix.near == null) {
      return vectors.times(matrix.rows);
    }
    Rows sum = vectors.times(matrix.near.scalar);
    for (Term term : matrix.near.terms) {
      sum = sum.plus(1, vectors.times(term.left).times(term.right));
    }
    return sum;
  }

  /** Returns the product of two matrices, which carries this form if both do and it still pays. */
  static Matrix multiply(Matrix first, Matrix second) {
    NearScalar left = first.near;
    NearScalar right = second.near;
    if (right == null) {
      return new Matrix(left == null ? first.rows.times(second.rows) : left.before(second.rows));
    }
    if (left == null) {
      return new Matrix(times(first.rows, second));
    }
    // X(μ + CD) is μX + (XC)D, and μX is μλ + Σ (μA)B.
    Rows sum = first.rows.times(right.scalar);
    List<Term> terms = new ArrayList<>();
    left.terms.forEach(term -> terms.add(new Term(term.left.times(right.scalar), term.right)));
    for (Term term : right.terms) {
      Rows moved = left.before(term.left);
      sum = sum.plus(1, moved.times(term.right));
      add(terms, new Term(moved, term.right));
    }
    int rank = terms.stream().mapToInt(term -> term.right.count()).sum();
    return rank * LEAST_SAVING > first.dimension() || terms.size() > MOST_TERMS
        ? new Matrix(sum)
        : new Matrix(sum, new NearScalar(first.field().multiply(left.scalar, right.scalar), terms));
  }

  /** Terms with the same right factor, as in a square, become one. */
  private static void add(List<Term> terms, Term term) {
    for (int index = 0; index < terms.size(); index++) {
      if (terms.get(index).right.equals(term.right)) {
        terms.set(index, new Term(terms.get(index).left.plus(1, term.left), term.right));
        return;
      }
    }
    terms.add(term);
  }

  /** Returns this matrix times d rows. */
  private Rows before(Rows rows) {
    Rows sum = rows.times(scalar);
    for (Term term : terms) {
      sum = sum.plus(1, term.left.times(term.right.times(rows)));
    }
    return sum;
  }
}
