package altsym.matrix;

/** The kernel in plain Java. Its look-ups are written out, which doubles their speed. */
final class PlainKernel implements Kernel {
  private static final int WIDTH = 2;
  private static final int ENTRY = Long.BYTES * WIDTH;
  private static final int SHIFT = Integer.numberOfTrailingZeros(ENTRY);

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public int width() {
    return WIDTH;
  }

  /** Returns the start of the entry that one byte of a code picks, in a shift and a mask. */
  private static int entry(long code, int table) {
    return ((int) Long.rotateRight(code, Byte.SIZE * table - SHIFT) & 0xff << SHIFT)
        + table * WIDTH;
  }

  @Override
  public void addBinaryEntries(long[] tables, int sum, int first, int second) {
    for (int at = 0; at < ENTRY; at++) {
      tables[sum * ENTRY + at] = tables[first * ENTRY + at] ^ tables[second * ENTRY + at];
    }
  }

  @Override
  public void addTernaryEntries(long[] ones, long[] twos, int sum, int first, int second) {
    for (int at = 0; at < ENTRY; at++) {
      int a = first * ENTRY + at;
      int b = second * ENTRY + at;
      long mixed = (ones[a] | twos[b]) ^ (twos[a] | ones[b]);
      ones[sum * ENTRY + at] = (twos[a] | twos[b]) ^ mixed;
      twos[sum * ENTRY + at] = (ones[a] | ones[b]) ^ mixed;
    }
  }

  @Override
  public void addEntries(long[] tables, int sum, int first, int second, int modulus) {
    for (int at = 0; at < ENTRY; at++) {
      long bytes = tables[first * ENTRY + at] + tables[second * ENTRY + at];
      tables[sum * ENTRY + at] =
          bytes - ((bytes + Lanes.BYTES * (128 - modulus)) >>> 7 & Lanes.BYTES) * modulus;
    }
  }

  @Override
  public void pickBinary(long[] tables, long[] codes, long[] sums) {
    Kernel.requireTables(tables);
    for (int row = 0; row < codes.length; row++) {
      long code = codes[row];
      long low = sums[WIDTH * row];
      long high = sums[WIDTH * row + 1];
      low ^= tables[entry(code, 0)];
      high ^= tables[entry(code, 0) + 1];
      low ^= tables[entry(code, 1)];
      high ^= tables[entry(code, 1) + 1];
      low ^= tables[entry(code, 2)];
      high ^= tables[entry(code, 2) + 1];
      low ^= tables[entry(code, 3)];
      high ^= tables[entry(code, 3) + 1];
      low ^= tables[entry(code, 4)];
      high ^= tables[entry(code, 4) + 1];
      low ^= tables[entry(code, 5)];
      high ^= tables[entry(code, 5) + 1];
      low ^= tables[entry(code, 6)];
      high ^= tables[entry(code, 6) + 1];
      low ^= tables[entry(code, 7)];
      high ^= tables[entry(code, 7) + 1];
      sums[WIDTH * row] = low;
      sums[WIDTH * row + 1] = high;
    }
  }

  @Override
  public void pickTernary(long[][] tables, long[] codes, long[][] sums) {
    long[] ones = tables[0];
    long[] twos = tables[1];
    Kernel.requireTables(ones);
    Kernel.requireTables(twos);
    for (int row = 0; row < codes.length; row++) {
      long one = sums[0][WIDTH * row];
      long two = sums[1][WIDTH * row];
      long nextOne = sums[0][WIDTH * row + 1];
      long nextTwo = sums[1][WIDTH * row + 1];
      for (int table = 0; table < Long.BYTES; table++) {
        int at = entry(codes[row], table);
        long mixed = (one | twos[at]) ^ (two | ones[at]);
        long held = (two | twos[at]) ^ mixed;
        two = (one | ones[at]) ^ mixed;
        one = held;
        mixed = (nextOne | twos[at + 1]) ^ (nextTwo | ones[at + 1]);
        held = (nextTwo | twos[at + 1]) ^ mixed;
        nextTwo = (nextOne | ones[at + 1]) ^ mixed;
        nextOne = held;
      }
      sums[0][WIDTH * row] = one;
      sums[1][WIDTH * row] = two;
      sums[0][WIDTH * row + 1] = nextOne;
      sums[1][WIDTH * row + 1] = nextTwo;
    }
  }

  @Override
  public void pick(long[] tables, long[] codes, long[] sums) {
    Kernel.requireTables(tables);
    for (int row = 0; row < codes.length; row++) {
      long code = codes[row];
      long low = sums[WIDTH * row];
      long high = sums[WIDTH * row + 1];
      low += tables[entry(code, 0)];
      high += tables[entry(code, 0) + 1];
      low += tables[entry(code, 1)];
      high += tables[entry(code, 1) + 1];
      low += tables[entry(code, 2)];
      high += tables[entry(code, 2) + 1];
      low += tables[entry(code, 3)];
      high += tables[entry(code, 3) + 1];
      low += tables[entry(code, 4)];
      high += tables[entry(code, 4) + 1];
      low += tables[entry(code, 5)];
      high += tables[entry(code, 5) + 1];
      low += tables[entry(code, 6)];
      high += tables[entry(code, 6) + 1];
      low += tables[entry(code, 7)];
      high += tables[entry(code, 7) + 1];
      sums[WIDTH * row] = low;
      sums[WIDTH * row + 1] = high;
    }
  }

  @Override
  public void addMultiples(long[][] rows, int terms, int[] factors, long[][] sums) {
    long[] low = rows[0];
    long[] high = rows[1];
    for (int row = 0; row < sums[0].length / WIDTH; row++) {
      int start = row / 4 * 4 * terms + row % 4;
      long s0 = 0;
      long s1 = 0;
      long s2 = 0;
      long s3 = 0;
      for (int term = 0; term < terms; term++) {
        long factor = factors[start + 4 * term];
        s0 += factor * low[WIDTH * term];
        s1 += factor * low[WIDTH * term + 1];
        s2 += factor * high[WIDTH * term];
        s3 += factor * high[WIDTH * term + 1];
      }
      sums[0][WIDTH * row] += s0;
      sums[0][WIDTH * row + 1] += s1;
      sums[1][WIDTH * row] += s2;
      sums[1][WIDTH * row + 1] += s3;
    }
  }

  @Override
  public void combine(Combination terms, int from, int to, int offset, long[] sums) {
    long[] words = terms.words;
    int[] starts = terms.starts;
    int[] factors = terms.factors;
    int bits = terms.digits.bits;
    long low = terms.digits.quarterDigits;
    for (int word = 0; word < WIDTH && offset + word < terms.stride; word++) {
      long s0 = 0;
      long s1 = 0;
      long s2 = 0;
      long s3 = 0;
      for (int term = from; term < to; term++) {
        long digits = words[starts[term] + offset + word];
        s0 += factors[term] * (digits & low);
        s1 += factors[term] * (digits >>> bits & low);
        s2 += factors[term] * (digits >>> (2 * bits) & low);
        s3 += factors[term] * (digits >>> (3 * bits) & low);
      }
      sums[word] = s0;
      sums[WIDTH + word] = s1;
      sums[2 * WIDTH + word] = s2;
      sums[3 * WIDTH + word] = s3;
    }
  }

  @Override
  public void reduce(Lanes lanes, long[] sums) {
    for (int index = 0; index < sums.length; index++) {
      sums[index] = lanes.reduce(sums[index]);
    }
  }
}
