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

  /**
   * Returns the width of a strip, up to 64. A wider one makes the search dearer and the products
   * more efficient, so it grows with the rows; a search on single words is cheap at any width.
   */
  static int width(FiniteField field, int rows) {
    if (field.characteristic() == 2 && (field.degree() == 1 || rows < 256)) {
      return Long.SIZE / field.degree();
    }
    return rows < 256 ? 16 : rows < 1024 ? 32 : 64;
  }

  static Strip of(Rows rows, int first, int width) {
    return rows.field.characteristic() == 2 && width * rows.field.degree() <= Long.SIZE
        ? new Bits(rows, first, width)
        : new Entries(rows, first, width);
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

  /**
   * In characteristic 2, where the planes of a vector fit side by side in one word, and those of
   * its combination in another. The basis is one over GF(2), with a vector for each bit of a pivot.
   */
  private static final class Bits extends Strip {
    private final long[] basis = new long[Long.SIZE];
    private final long[] combinations = new long[Long.SIZE];
    private final int degree;

    /** The mask of the first plane. */
    private final long plane;

    /** The words with the lowest bit of each plane, and of those in which z^e has a coefficient. */
    private long firstColumn;

    private long overflow;
    private long pivotBits;

    Bits(Rows rows, int first, int width) {
      super(rows, first, width);
      degree = rows.field.degree();
      plane = -1L >>> (Long.SIZE - width);
      int power = rows.field.power(rows.field.primitiveElement(), degree);
      for (int place = 0; place < degree; place++) {
        firstColumn |= 1L << (place * width);
        overflow |= (long) rows.field.coefficient(power, place) << (place * width);
      }
    }

    @Override
    boolean accepts(int row) {
      long vector = 0;
      for (int place = 0; place < degree; place++) {
        int at = row * rows.stride + place * rows.plane + first / Long.SIZE;
        long bits = rows.words[at] >>> first;
        if (first % Long.SIZE + width > Long.SIZE) {
          bits |= rows.words[at + 1] << -first;
        }
        vector |= (bits & plane) << (place * width);
      }
      long combination = 1L << Long.bitCount(pivots);
      // If the row is independent, so are its multiples by z; and all lead in the same column.
      for (int place = 0; place < degree; place++) {
        for (long rest = vector & pivotBits; rest != 0; rest &= rest - 1) {
          vector ^= basis[Long.numberOfTrailingZeros(rest)];
          combination ^= combinations[Long.numberOfTrailingZeros(rest)];
        }
        if (vector == 0) {
          return false;
        }
        adjoin(vector, combination);
        vector = timesRoot(vector);
        combination = timesRoot(combination);
      }
      return true;
    }

    private void adjoin(long vector, long combination) {
      long columns = vector;
      for (int place = 1; place < degree; place++) {
        columns |= vector >>> (place * width);
      }
      int column = Long.numberOfTrailingZeros(columns);
      int pivot = Long.numberOfTrailingZeros(vector & firstColumn << column);
      // A vector of the basis is zero before its column, so those of later ones need nothing.
      for (int bit = 0; bit <= column + (degree - 1) * width; bit++) {
        // All ones if this vector has the new pivot's bit, and otherwise zero.
        long needed = basis[bit] << (63 - pivot) >> 63;
        basis[bit] ^= vector & needed;
        combinations[bit] ^= combination & needed;
      }
      basis[pivot] = vector;
      combinations[pivot] = combination;
      pivotBits |= 1L << pivot;
      pivots |= 1L << column;
    }

    /** Moves each plane up by one, and brings the top one back in as a multiple of z^e. */
    private long timesRoot(long planes) {
      int top = (degree - 1) * width;
      return (planes & ~(plane << top)) << width ^ (planes >>> top) * overflow;
    }

    @Override
    Rows combinations() {
      Rows result = new Rows(rows.field, /* count= */ width, /* width= */ Long.bitCount(pivots));
      for (int column = 0; column < width; column++) {
        for (int place = 0; place < degree; place++) {
          result.words[column * degree + place] = combinations[column] >>> (place * width) & plane;
        }
      }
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
