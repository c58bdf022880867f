package altsym.matrix;

/** The loops of a {@link TableProduct} in plain Java. */
final class PlainTables extends PlainSums implements TableProduct.Loops {

  /** The words that one entry takes in all eight tables together. */
  private static final int ENTRY = Long.BYTES * WIDTH;

  @Override
  public void addEntries(
      int prime, long[] tables, int sum, int first, int second, boolean reduced) {
    int to = sum * ENTRY;
    int a = first * ENTRY;
    int b = second * ENTRY;
    if (prime == 2) {
      for (int at = 0; at < ENTRY; at++) {
        tables[to + at] = tables[a + at] ^ tables[b + at];
      }
    } else if (prime == 3) {
      for (int at = 0; at < ENTRY; at += WIDTH) {
        addTernary(tables, to + at, a + at, b + at);
        addTernary(tables, to + at + 1, a + at + 1, b + at + 1);
      }
    } else if (reduced) {
      // With the bias added, the top bit of a byte tells that it has reached the prime.
      long bias = Lanes.BYTES * (128 - prime);
      for (int at = 0; at < ENTRY; at++) {
        long bytes = tables[a + at] + tables[b + at];
        tables[to + at] = bytes - ((bytes + bias) >>> 7 & Lanes.BYTES) * prime;
      }
    } else {
      for (int at = 0; at < ENTRY; at++) {
        tables[to + at] = tables[a + at] + tables[b + at];
      }
    }
  }

  private static void addTernary(long[] tables, int sum, int first, int second) {
    long one = tables[first];
    long two = tables[first + 2];
    long otherOne = tables[second];
    long otherTwo = tables[second + 2];
    long mixed = (one | otherTwo) ^ (two | otherOne);
    tables[sum] = (two | otherTwo) ^ mixed;
    tables[sum + 2] = (one | otherOne) ^ mixed;
  }

  @Override
  public void pick(int prime, long[] tables, long[] codes, int rows, long[] sums) {
    if (prime == 2) {
      pickBinary(tables, codes, rows, sums);
    } else if (prime == 3) {
      pickTernary(tables, codes, rows, sums);
    } else {
      pickBytes(tables, codes, rows, sums);
    }
  }

  private static void pickBinary(long[] tables, long[] codes, int rows, long[] sums) {
    for (int row = 0; row < rows; row++) {
      long code = codes[row];
      long s0 = sums[WIDTH * row];
      long s1 = sums[WIDTH * row + 1];
      long s2 = sums[WIDTH * row + 2];
      long s3 = sums[WIDTH * row + 3];
      for (int table = 0; table < Long.BYTES; table++, code >>>= Byte.SIZE) {
        int at = ((int) code & 0xff) * ENTRY + table * WIDTH;
        s0 ^= tables[at];
        s1 ^= tables[at + 1];
        s2 ^= tables[at + 2];
        s3 ^= tables[at + 3];
      }
      sums[WIDTH * row] = s0;
      sums[WIDTH * row + 1] = s1;
      sums[WIDTH * row + 2] = s2;
      sums[WIDTH * row + 3] = s3;
    }
  }

  private static void pickTernary(long[] tables, long[] codes, int rows, long[] sums) {
    for (int row = 0; row < rows; row++) {
      long code = codes[row];
      long s0 = sums[WIDTH * row];
      long s1 = sums[WIDTH * row + 1];
      long s2 = sums[WIDTH * row + 2];
      long s3 = sums[WIDTH * row + 3];
      for (int table = 0; table < Long.BYTES; table++, code >>>= Byte.SIZE) {
        int at = ((int) code & 0xff) * ENTRY + table * WIDTH;
        long mixed = (s0 | tables[at + 2]) ^ (s2 | tables[at]);
        long ones = (s2 | tables[at + 2]) ^ mixed;
        s2 = (s0 | tables[at]) ^ mixed;
        s0 = ones;
        mixed = (s1 | tables[at + 3]) ^ (s3 | tables[at + 1]);
        ones = (s3 | tables[at + 3]) ^ mixed;
        s3 = (s1 | tables[at + 1]) ^ mixed;
        s1 = ones;
      }
      sums[WIDTH * row] = s0;
      sums[WIDTH * row + 1] = s1;
      sums[WIDTH * row + 2] = s2;
      sums[WIDTH * row + 3] = s3;
    }
  }

  private static void pickBytes(long[] tables, long[] codes, int rows, long[] sums) {
    for (int row = 0; row < rows; row++) {
      long code = codes[row];
      long s0 = sums[WIDTH * row];
      long s1 = sums[WIDTH * row + 1];
      long s2 = sums[WIDTH * row + 2];
      long s3 = sums[WIDTH * row + 3];
      for (int table = 0; table < Long.BYTES; table++, code >>>= Byte.SIZE) {
        int at = ((int) code & 0xff) * ENTRY + table * WIDTH;
        s0 += tables[at];
        s1 += tables[at + 1];
        s2 += tables[at + 2];
        s3 += tables[at + 3];
      }
      sums[WIDTH * row] = s0;
      sums[WIDTH * row + 1] = s1;
      sums[WIDTH * row + 2] = s2;
      sums[WIDTH * row + 3] = s3;
    }
  }
}
