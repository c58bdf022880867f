package altsym.matrix;

import altsym.group.BadInputException;
import altsym.group.Internal;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable square matrix over a finite field, acting on row vectors.
 *
 * <p>Products and inverses take time cubic in the dimension. Over GF(p^e) an entry takes e digits,
 * each of 1 bit for p = 2, 2 bits for p = 3, 4 up to 13, 8 up to 251, and 16 above.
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

  /** The same matrix in a form that multiplies faster, if one is known. */
  final @Nullable NearScalar near;

  Matrix(Rows rows) {
    this(rows, null);
  }

  Matrix(Rows rows, @Nullable NearScalar near) {
    this.rows = rows;
    this.near = near;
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
    for (int row = 0; row < dimension; row++) {
      for (int column = 0; column < dimension; column++) {
        int entry = entries[row * dimension + column];
        if (entry < 0 || entry >= field.size()) {
          throw new BadInputException("the entry " + entry + " is not in " + field);
        }
        rows.put(row, column, entry);
      }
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
      rows.put(index, index, 1);
    }
    return new Matrix(rows);
  }

  /**
   * Returns the entries row after row, each in ⌈log₂ q⌉ bits, from the low end of each byte.
   *
   * @hidden
   */
  @Internal
  public byte[] toBytes() {
    int bits = entryBits(field());
    int size = dimension();
    byte[] bytes = new byte[(size * size * bits + 7) / Byte.SIZE];
    for (int index = 0; index < size * size; index++) {
      int rest = rows.entry(index / size, index % size) << index * bits % Byte.SIZE;
      for (int at = index * bits / Byte.SIZE; rest != 0; rest >>>= Byte.SIZE) {
        bytes[at++] |= (byte) rest;
      }
    }
    return bytes;
  }

  /**
   * Undoes {@link #toBytes}.
   *
   * @hidden
   */
  @Internal
  public static Matrix ofBytes(FiniteField field, int dimension, byte[] bytes) {
    int bits = entryBits(field);
    int[] entries = new int[dimension * dimension];
    int rest = 0;
    for (int index = 0, at = 0, held = 0; index < entries.length; index++, held -= bits) {
      for (; held < bits; held += Byte.SIZE) {
        rest |= (bytes[at++] & 0xff) << held;
      }
      entries[index] = rest & ((1 << bits) - 1);
      rest >>>= bits;
    }
    return of(field, dimension, entries);
  }

  private static int entryBits(FiniteField field) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(field.size() - 1);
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
    return NearScalar.multiply(this, other);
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
    return rows.rank() == dimension();
  }

  /** Tells whether this is the identity matrix. */
  public boolean isIdentity() {
    return equals(identity(field(), dimension()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matrix that && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return rows.hashCode();
  }

  @Override
  public String toString() {
    return Arrays.deepToString(rows.toArrays()) + " over " + field();
  }
}
