package altsym.matrix;

/** Sums of products of residues, held as unsigned ints and reduced only when they must be. */
final class Residues {
  private final int prime;
  private final long reciprocal;
  private final int terms;

  Residues(int prime) {
    this.prime = prime;
    reciprocal = (1L << 32) / prime;
    terms = (int) Math.min(1 << 30, ((1L << 32) - prime) / ((long) (prime - 1) * (prime - 1)));
  }

  /** Returns how many products may be added to a reduced value; at least 1. */
  int termsWithoutOverflow() {
    return terms;
  }

  /** Reduces an unsigned value by Barrett's method, whose quotient is short by at most 1. */
  int reduce(int value) {
    int rest = value - (int) ((Integer.toUnsignedLong(value) * reciprocal) >>> 32) * prime - prime;
    return rest + ((rest >> 31) & prime);
  }

  void reduce(int[] row) {
    for (int column = 0; column < row.length; column++) {
      row[column] = reduce(row[column]);
    }
  }

  static void addMultiple(int[] sum, int factor, int[] row) {
    for (int column = 0; column < sum.length; column++) {
      sum[column] += factor * row[column];
    }
  }
}
