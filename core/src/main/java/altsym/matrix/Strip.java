package altsym.matrix;

/**
 * The search for pivots in a few adjacent columns. It keeps the span of the rows accepted so far in
 * reduced echelon form, and how each vector of that basis is combined from those rows.
 */
abstract class Strip {
  final Rows rows;
  final int first;
  final int width;

  /** The columns with a pivot, as bits. */
  long pivots;

  private Strip(Rows rows, int first, int width) {
    this.rows = rows;
    this.first = first;
    this.width = width;
  }

  /** Returns the width that balances the search against the products: a power of 2, up to 64. */
  static int width(FiniteField field, int rows) {
    if (field.size() == 2) {
      return Long.SIZE;
    }
    return rows < 256 ? 16 : rows < 1024 ? 32 : 64;
  }

  static Strip of(Rows rows, int first, int width) {
    return rows.field.size() == 2 ? new Bits(rows, first, width) : new Entries(rows, first, width);
  }

  /** Takes a row if it is independent, within the strip, of those taken before. */
  abstract boolean accepts(int row);

  /**
   * Returns for each column the coefficients of the accepted rows in minus its basis vector, or
   * zeros if it has no pivot.
   */
  abstract Rows combinations();

  final boolean hasPivot(int column) {
    return (pivots >>> column & 1) != 0;
  }

  /** Over GF(2), where a vector is one word and its combination another. */
  private static final class Bits extends Strip {
    private final long[] basis = new long[Long.SIZE];
    private final long[] combinations = new long[Long.SIZE];

    Bits(Rows rows, int first, int width) {
      super(rows, first, width);
    }

    @Override
    boolean accepts(int row) {
      long vector = rows.words[row * rows.stride + first / Long.SIZE];
      long combination = 1L << Long.bitCount(pivots);
      for (long rest = vector & pivots; rest != 0; rest &= rest - 1) {
        vector ^= basis[Long.numberOfTrailingZeros(rest)];
        combination ^= combinations[Long.numberOfTrailingZeros(rest)];
      }
      if (vector == 0) {
        return false;
      }
      int pivot = Long.numberOfTrailingZeros(vector);
      // A vector of the basis is zero before its pivot, so later ones need nothing.
      for (int column = 0; column < pivot; column++) {
        long needed = basis[column] << ~pivot >> 63;
        basis[column] ^= vector & needed;
        combinations[column] ^= combination & needed;
      }
      basis[pivot] = vector;
      combinations[pivot] = combination;
      pivots |= 1L << pivot;
      return true;
    }

    @Override
    Rows combinations() {
      Rows result = new Rows(rows.field, /* count= */ width, /* width= */ Long.bitCount(pivots));
      System.arraycopy(combinations, 0, result.words, 0, width);
      return result;
    }
  }

  /** Over any field. A vector is followed by its combination. */
  private static final class Entries extends Strip {
    private final FiniteField field;
    private final int[][] basis;

    Entries(Rows rows, int first, int width) {
      super(rows, first, width);
      field = rows.field;
      basis = new int[width][];
    }

    @Override
    boolean accepts(int row) {
      int[] vector = new int[width + Long.bitCount(pivots) + 1];
      for (int column = 0; column < width; column++) {
        vector[column] = rows.entry(row, first + column);
      }
      vector[vector.length - 1] = 1;
      int pivot = 0;
      for (; pivot < width && (vector[pivot] == 0 || hasPivot(pivot)); pivot++) {
        if (vector[pivot] != 0) {
          field.addMultiple(vector, field.negate(vector[pivot]), basis[pivot], pivot);
        }
      }
      if (pivot == width) {
        return false;
      }
      basis[pivot] = new int[vector.length];
      field.addMultiple(basis[pivot], field.inverse(vector[pivot]), vector, pivot);
      pivots |= 1L << pivot;
      return true;
    }

    /** The basis is only triangular so far, so each combination is corrected by the later ones. */
    @Override
    Rows combinations() {
      int found = Long.bitCount(pivots);
      int[][] combinations = new int[width][found];
      for (int column = width - 1; column >= 0; column--) {
        if (hasPivot(column)) {
          int[] vector = basis[column];
          for (int index = width; index < vector.length; index++) {
            combinations[column][index - width] = field.negate(vector[index]);
          }
          for (int later = column + 1; later < width; later++) {
            field.addMultiple(
                combinations[column], field.negate(vector[later]), combinations[later], 0);
          }
        }
      }
      return Rows.of(field, found, combinations);
    }
  }
}
