package altsym.matrix;

import altsym.group.Internal;

/** An immutable rectangular block of field elements, laid out for the kernels. */
@Internal
public final class Rows {
  final FiniteField field;
  final int stride;
  final short[] entries;
  private final int count;
  private final int width;

  Rows(FiniteField field, int count, int width) {
    this(field, count, width, new short[Math.multiplyExact(count, stride(width))]);
  }

  private Rows(FiniteField field, int count, int width, short[] entries) {
    this.field = field;
    this.count = count;
    this.width = width;
    this.stride = stride(width);
    this.entries = entries;
  }

  private static int stride(int width) {
    return (width + Kernel.ALIGNMENT - 1) / Kernel.ALIGNMENT * Kernel.ALIGNMENT;
  }

  /** Copies the first {@code width} elements of each of the given rows. */
  public static Rows of(FiniteField field, int width, int[][] rows) {
    Rows block = new Rows(field, rows.length, width);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < width; column++) {
        block.set(row, column, rows[row][column]);
      }
    }
    return block;
  }

  /** Returns the rows of a matrix. */
  public static Rows of(Matrix matrix) {
    return matrix.rows;
  }

  /** Returns the number of rows. */
  public int count() {
    return count;
  }

  /** Returns the length of a row. */
  public int width() {
    return width;
  }

  int entry(int row, int column) {
    return entries[row * stride + column] & 0xffff;
  }

  /** Only for filling a block that nobody has seen yet. */
  void set(int row, int column, int element) {
    entries[row * stride + column] = (short) element;
  }

  /** Returns a copy of the rows. */
  public int[][] toArrays() {
    int[][] rows = new int[count][];
    for (int row = 0; row < count; row++) {
      int[] copy = new int[width];
      for (int column = 0; column < width; column++) {
        copy[column] = entry(row, column);
      }
      rows[row] = copy;
    }
    return rows;
  }

  /** Returns the transpose. */
  public Rows transposed() {
    Rows result = new Rows(field, width, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < width; j++) {
        result.set(j, i, entry(i, j));
      }
    }
    return result;
  }

  /** Returns the product with a block that has {@link #width} rows. */
  public Rows times(Rows right) {
    return times(right, Kernels.forInnerSize(width * field.degree()));
  }

  Rows times(Rows right, Kernel kernel) {
    int prime = field.characteristic();
    if (field.degree() == 1) {
      return new Rows(field, count, right.width, kernel.multiply(prime, this, right));
    }
    // With A = Σ A_i z^i over the prime field, digit k of AB is Σ A_i · (digit k of z^i B).
    int degree = field.degree();
    int[][] digits = field.digits();
    Rows coefficients = new Rows(field, count, degree * width);
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < width; column++) {
        for (int i = 0; i < degree; i++) {
          coefficients.set(row, i * width + column, digits[i][entry(row, column)]);
        }
      }
    }
    Rows product = new Rows(field, count, right.width);
    Rows multiples = right.multiplesByPowersOfRoot();
    Rows plane = new Rows(field, multiples.count, multiples.width);
    for (int k = degree - 1; k >= 0; k--) {
      for (int index = 0; index < plane.entries.length; index++) {
        plane.entries[index] = (short) digits[k][multiples.entries[index] & 0xffff];
      }
      short[] digit = kernel.multiply(prime, coefficients, plane);
      for (int index = 0; index < digit.length; index++) {
        product.entries[index] = (short) (product.entries[index] * prime + digit[index]);
      }
    }
    return product;
  }

  /** Returns B, zB, z²B and so on below one another, as many as the field's degree. */
  private Rows multiplesByPowersOfRoot() {
    Rows result = new Rows(field, field.degree() * count, width);
    System.arraycopy(entries, 0, result.entries, 0, entries.length);
    int root = field.primitiveElement();
    for (int index = entries.length; index < result.entries.length; index++) {
      int above = result.entries[index - entries.length] & 0xffff;
      result.entries[index] = (short) field.multiply(above, root);
    }
    return result;
  }
}
