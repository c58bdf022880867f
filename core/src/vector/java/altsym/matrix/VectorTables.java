package altsym.matrix;

import static altsym.matrix.VectorKernel.LONGS;
import static altsym.matrix.VectorKernel.WORDS;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.LongVector;

/** The loops of a {@link TableProduct} on vectors. */
final class VectorTables extends VectorSums implements TableProduct.Loops {

  /** The words that one entry takes in all eight tables together. */
  private static final int ENTRY = Long.BYTES * WIDTH;

  @Override
  public void addEntries(
      int prime, long[] tables, int sum, int first, int second, boolean reduced) {
    if (prime == 2) {
      addBinary(tables, sum * ENTRY, first * ENTRY, second * ENTRY);
    } else if (prime == 3) {
      addTernary(tables, sum * ENTRY, first * ENTRY, second * ENTRY);
    } else {
      addBytes(tables, sum * ENTRY, first * ENTRY, second * ENTRY, reduced ? prime : 0);
    }
  }

  private static void addBinary(long[] tables, int sum, int first, int second) {
    for (int at = 0; at < ENTRY; at += WORDS) {
      fromArray(LONGS, tables, first + at)
          .lanewise(XOR, fromArray(LONGS, tables, second + at))
          .intoArray(tables, sum + at);
    }
  }

  private static void addTernary(long[] tables, int sum, int first, int second) {
    for (int at = 0; at < ENTRY; at += WIDTH) {
      LongVector one = fromArray(LONGS, tables, first + at);
      LongVector two = fromArray(LONGS, tables, first + at + WORDS);
      LongVector otherOne = fromArray(LONGS, tables, second + at);
      LongVector otherTwo = fromArray(LONGS, tables, second + at + WORDS);
      LongVector mixed = one.or(otherTwo).lanewise(XOR, two.or(otherOne));
      two.or(otherTwo).lanewise(XOR, mixed).intoArray(tables, sum + at);
      one.or(otherOne).lanewise(XOR, mixed).intoArray(tables, sum + at + WORDS);
    }
  }

  private static void addBytes(long[] tables, int sum, int first, int second, int modulus) {
    // With the bias added, the top bit of a byte tells that it has reached the modulus.
    LongVector bias = LongVector.broadcast(LONGS, Lanes.BYTES * (128 - modulus));
    LongVector tops = LongVector.broadcast(LONGS, Lanes.BYTES << 7);
    LongVector moduli = LongVector.broadcast(LONGS, Lanes.BYTES * modulus);
    for (int at = 0; at < ENTRY; at += WORDS) {
      LongVector bytes =
          fromArray(LONGS, tables, first + at).add(fromArray(LONGS, tables, second + at));
      LongVector large = bytes.add(bias).and(tops);
      bytes.sub(large.sub(large.lanewise(LSHR, 7)).and(moduli)).intoArray(tables, sum + at);
    }
  }

  @Override
  public void pick(int prime, long[] tables, long[] codes, int rows, long[] sums) {
    for (int row = 0; row < rows; row++) {
      if (prime == 2) {
        pickBinary(tables, codes[row], sums, WIDTH * row);
      } else if (prime == 3) {
        pickTernary(tables, codes[row], sums, WIDTH * row);
      } else {
        pickBytes(tables, codes[row], sums, WIDTH * row);
      }
    }
  }

  private static void pickBinary(long[] tables, long code, long[] sums, int to) {
    LongVector low = fromArray(LONGS, sums, to);
    LongVector high = fromArray(LONGS, sums, to + WORDS);
    for (int table = 0; table < Long.BYTES; table++, code >>>= Byte.SIZE) {
      int at = ((int) code & 0xff) * ENTRY + table * WIDTH;
      low = fromArray(LONGS, tables, at).lanewise(XOR, low);
      high = fromArray(LONGS, tables, at + WORDS).lanewise(XOR, high);
    }
    low.intoArray(sums, to);
    high.intoArray(sums, to + WORDS);
  }

  private static void pickTernary(long[] tables, long code, long[] sums, int to) {
    LongVector one = fromArray(LONGS, sums, to);
    LongVector two = fromArray(LONGS, sums, to + WORDS);
    for (int table = 0; table < Long.BYTES; table++, code >>>= Byte.SIZE) {
      int at = ((int) code & 0xff) * ENTRY + table * WIDTH;
      LongVector otherOne = fromArray(LONGS, tables, at);
      LongVector otherTwo = fromArray(LONGS, tables, at + WORDS);
      LongVector mixed = otherTwo.or(one).lanewise(XOR, otherOne.or(two));
      LongVector next = otherTwo.or(two).lanewise(XOR, mixed);
      two = otherOne.or(one).lanewise(XOR, mixed);
      one = next;
    }
    one.intoArray(sums, to);
    two.intoArray(sums, to + WORDS);
  }

  private static void pickBytes(long[] tables, long code, long[] sums, int to) {
    LongVector low = fromArray(LONGS, sums, to);
    LongVector high = fromArray(LONGS, sums, to + WORDS);
    for (int table = 0; table < Long.BYTES; table++, code >>>= Byte.SIZE) {
      int at = ((int) code & 0xff) * ENTRY + table * WIDTH;
      low = fromArray(LONGS, tables, at).add(low);
      high = fromArray(LONGS, tables, at + WORDS).add(high);
    }
    low.intoArray(sums, to);
    high.intoArray(sums, to + WORDS);
  }
}
