package altsym.matrix;

import altsym.group.BadInputException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable square matrix over a finite field, acting on row vectors.
 *
 * <p>Products and inverses take time cubic in the dimension. An entry takes two bytes.
 *
 * <pre>{@code
 * Matrix a = Matrix.of(FiniteField.of(3), 2, new int[] {1, 1, 0, 1});
 * a.multiply(a).entry(0, 1);   // 2
 * }</pre>
 */
public final class Matrix {
  /** The largest dimension. */
  public static final int MAX_DIMENSION = 4096;

  final Rows rows;

  private Matrix(Rows rows) {
    this.rows = rows;
  }

  /**
   * Returns the matrix with the given entries, row after row, numbered as in {@link FiniteField}.
   *
   * @throws BadInputException if the dimension is not from 1 to {@link #MAX_DIMENSION}, the number
   *     of entries is not its square, or an entry is no element of the field
   */
  public static Matrix of(FiniteField field, int dimension, int[] entries) {
    Rows rows = zero(field, dimension);
    if (entries.length != dimension * dimension) {
      throw new BadInputException(
          "a matrix of dimension " + dimension + " cannot have " + entries.length + " entries");
    }
    for (int index = 0; index < entries.length; index++) {
      if (entries[index] < 0 || entries[index] >= field.size()) {
        throw new BadInputException("the entry " + entries[index] + " is not in " + field);
      }
      rows.set(index / dimension, index % dimension, entries[index]);
    }
    return new Matrix(rows);
  }

  /**
   * Returns the identity matrix.
   *
   * @throws BadInputException if the dimension is not from 1 to {@link #MAX_DIMENSION}
   */
  public static Matrix identity(FiniteField field, int dimension) {
    Rows rows = zero(field, dimension);
    for (int index = 0; index < dimension; index++) {
      rows.set(index, index, 1);
    }
    return new Matrix(rows);
  }

  private static Rows zero(FiniteField field, int dimension) {
    if (dimension < 1 || dimension > MAX_DIMENSION) {
      throw new BadInputException(
          "the dimension " + dimension + " is outside the range 1 to " + MAX_DIMENSION);
    }
    return new Rows(field, dimension, dimension);
  }

  /** Returns the field of the entries. */
  public FiniteField field() {
    return rows.field;
  }

  /** Returns the number of rows, which is that of columns. */
  public int dimension() {
    return rows.count();
  }

  /** Returns an entry; rows and columns count from 0. */
  public int entry(int row, int column) {
    return rows.entry(
        Objects.checkIndex(row, dimension()), Objects.checkIndex(column, dimension()));
  }

  /**
   * Returns the product with this matrix on the left.
   *
   * @throws BadInputException if the fields or dimensions differ
   */
  public Matrix multiply(Matrix other) {
    other.requireShape(field(), dimension());
    return new Matrix(rows.times(other.rows));
  }

  boolean hasShape(FiniteField field, int dimension) {
    return field().size() == field.size() && dimension() == dimension;
  }

  void requireShape(FiniteField field, int dimension) {
    if (!hasShape(field, dimension)) {
      throw new BadInputException(
          "a matrix of dimension %d over %s does not fit dimension %d over %s"
              .formatted(dimension(), field(), dimension, field));
    }
  }

  /**
   * Returns the inverse.
   *
   * @throws BadInputException if the matrix is singular
   */
  public Matrix inverse() {
    return new Matrix(
        Elimination.inverse(rows)
            .orElseThrow(() -> new BadInputException("a singular matrix has no inverse")));
  }

  /** Tells whether the matrix has an inverse. */
  public boolean isInvertible() {
    return Elimination.rank(rows) == dimension();
  }

  /** Tells whether this is the identity matrix. */
  public boolean isIdentity() {
    return equals(identity(field(), dimension()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that
        && that.hasShape(field(), dimension())
        && Arrays.equals(rows.entries, that.rows.entries);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows.entries);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows.toArrays()) + " over " + field();
  }
}
