package altsym.matrix;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API. Its width is one vector.
 *
 * <p>No vector passes through a method of this class, and other calls come first. The API's own
 * methods use up the compiler's budget for inlining, and a vector that crosses a call is allocated.
 */
final class VectorKernel implements Kernel {
  private static final VectorSpecies<Long> LONGS =
      LongVector.SPECIES_PREFERRED.vectorBitSize() > 512
          ? LongVector.SPECIES_512
          : LongVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Integer> INTS = LONGS.withLanes(int.class);
  private static final int WIDTH = LONGS.length();
  private static final int ENTRY = Long.BYTES * WIDTH;
  private static final int SHIFT = Integer.numberOfTrailingZeros(ENTRY);

  VectorKernel() {
    if (WIDTH < 2) {
      throw new UnsupportedOperationException("this processor has no vectors worth using");
    }
  }

  @Override
  public String name() {
    return "vector";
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
    for (int at = 0; at < ENTRY; at += WIDTH) {
      fromArray(LONGS, tables, first * ENTRY + at)
          .lanewise(XOR, fromArray(LONGS, tables, second * ENTRY + at))
          .intoArray(tables, sum * ENTRY + at);
    }
  }

  @Override
  public void addTernaryEntries(long[] ones, long[] twos, int sum, int first, int second) {
    for (int at = 0; at < ENTRY; at += WIDTH) {
      LongVector one = fromArray(LONGS, ones, first * ENTRY + at);
      LongVector two = fromArray(LONGS, twos, first * ENTRY + at);
      LongVector otherOne = fromArray(LONGS, ones, second * ENTRY + at);
      LongVector otherTwo = fromArray(LONGS, twos, second * ENTRY + at);
      LongVector mixed = one.or(otherTwo).lanewise(XOR, two.or(otherOne));
      two.or(otherTwo).lanewise(XOR, mixed).intoArray(ones, sum * ENTRY + at);
      one.or(otherOne).lanewise(XOR, mixed).intoArray(twos, sum * ENTRY + at);
    }
  }

  @Override
  public void addEntries(long[] tables, int sum, int first, int second, int modulus) {
    // With the bias added, the top bit of a byte tells that it has reached the modulus.
    LongVector bias = LongVector.broadcast(LONGS, Lanes.BYTES * (128 - modulus));
    LongVector tops = LongVector.broadcast(LONGS, Lanes.BYTES << 7);
    LongVector moduli = LongVector.broadcast(LONGS, Lanes.BYTES * modulus);
    for (int at = 0; at < ENTRY; at += WIDTH) {
      LongVector bytes =
          fromArray(LONGS, tables, first * ENTRY + at)
              .add(fromArray(LONGS, tables, second * ENTRY + at));
      LongVector large = bytes.add(bias).and(tops);
      bytes.sub(large.sub(large.lanewise(LSHR, 7)).and(moduli)).intoArray(tables, sum * ENTRY + at);
    }
  }

  @Override
  public void pickBinary(long[] tables, long[] codes, long[] sums) {
    Kernel.requireTables(tables);
    for (int row = 0; row < codes.length; row++) {
      long code = codes[row];
      int a = entry(code, 0);
      int b = entry(code, 1);
      int c = entry(code, 2);
      int d = entry(code, 3);
      int e = entry(code, 4);
      int f = entry(code, 5);
      int g = entry(code, 6);
      int h = entry(code, 7);
      fromArray(LONGS, sums, WIDTH * row)
          .lanewise(XOR, fromArray(LONGS, tables, a))
          .lanewise(XOR, fromArray(LONGS, tables, b))
          .lanewise(XOR, fromArray(LONGS, tables, c))
          .lanewise(XOR, fromArray(LONGS, tables, d))
          .lanewise(XOR, fromArray(LONGS, tables, e))
          .lanewise(XOR, fromArray(LONGS, tables, f))
          .lanewise(XOR, fromArray(LONGS, tables, g))
          .lanewise(XOR, fromArray(LONGS, tables, h))
          .intoArray(sums, WIDTH * row);
    }
  }

  @Override
  public void pickTernary(long[][] tables, long[] codes, long[][] sums) {
    long[] ones = tables[0];
    long[] twos = tables[1];
    for (int row = 0; row < codes.length; row++) {
      long code = codes[row];
      LongVector one = fromArray(LONGS, sums[0], WIDTH * row);
      LongVector two = fromArray(LONGS, sums[1], WIDTH * row);
      for (int table = 0; table < Long.BYTES; table++) {
        LongVector otherOne = fromArray(LONGS, ones, entry(code, table));
        LongVector otherTwo = fromArray(LONGS, twos, entry(code, table));
        LongVector mixed = one.or(otherTwo).lanewise(XOR, two.or(otherOne));
        LongVector next = two.or(otherTwo).lanewise(XOR, mixed);
        two = one.or(otherOne).lanewise(XOR, mixed);
        one = next;
      }
      one.intoArray(sums[0], WIDTH * row);
      two.intoArray(sums[1], WIDTH * row);
    }
  }

  @Override
  public void pick(long[] tables, long[] codes, long[] sums) {
    Kernel.requireTables(tables);
    for (int row = 0; row < codes.length; row++) {
      long code = codes[row];
      int a = entry(code, 0);
      int b = entry(code, 1);
      int c = entry(code, 2);
      int d = entry(code, 3);
      int e = entry(code, 4);
      int f = entry(code, 5);
      int g = entry(code, 6);
      int h = entry(code, 7);
      fromArray(LONGS, sums, WIDTH * row)
          .add(fromArray(LONGS, tables, a))
          .add(fromArray(LONGS, tables, b))
          .add(fromArray(LONGS, tables, c))
          .add(fromArray(LONGS, tables, d))
          .add(fromArray(LONGS, tables, e))
          .add(fromArray(LONGS, tables, f))
          .add(fromArray(LONGS, tables, g))
          .add(fromArray(LONGS, tables, h))
          .intoArray(sums, WIDTH * row);
    }
  }

  /** In ints, since no lane of the sums is wider and none overflows. */
  @Override
  public void addMultiples(long[][] rows, int terms, int[] factors, long[][] sums) {
    for (int row = 0; row < sums[0].length / WIDTH; row += 4) {
      addToFourRows(rows[0], rows[1], terms, factors, sums, row);
    }
  }

  private static void addToFourRows(
      long[] lows, long[] highs, int terms, int[] factors, long[][] sums, int row) {
    IntVector s0 = fromArray(LONGS, sums[0], WIDTH * row).reinterpretAsInts();
    IntVector s1 = fromArray(LONGS, sums[1], WIDTH * row).reinterpretAsInts();
    IntVector s2 = fromArray(LONGS, sums[0], WIDTH * (row + 1)).reinterpretAsInts();
    IntVector s3 = fromArray(LONGS, sums[1], WIDTH * (row + 1)).reinterpretAsInts();
    IntVector s4 = fromArray(LONGS, sums[0], WIDTH * (row + 2)).reinterpretAsInts();
    IntVector s5 = fromArray(LONGS, sums[1], WIDTH * (row + 2)).reinterpretAsInts();
    IntVector s6 = fromArray(LONGS, sums[0], WIDTH * (row + 3)).reinterpretAsInts();
    IntVector s7 = fromArray(LONGS, sums[1], WIDTH * (row + 3)).reinterpretAsInts();
    int start = row * terms;
    for (int term = 0; term < terms; term++) {
      IntVector low = fromArray(LONGS, lows, WIDTH * term).reinterpretAsInts();
      IntVector high = fromArray(LONGS, highs, WIDTH * term).reinterpretAsInts();
      IntVector x0 = IntVector.broadcast(INTS, factors[start + 4 * term]);
      s0 = s0.add(low.mul(x0));
      s1 = s1.add(high.mul(x0));
      IntVector x1 = IntVector.broadcast(INTS, factors[start + 4 * term + 1]);
      s2 = s2.add(low.mul(x1));
      s3 = s3.add(high.mul(x1));
      IntVector x2 = IntVector.broadcast(INTS, factors[start + 4 * term + 2]);
      s4 = s4.add(low.mul(x2));
      s5 = s5.add(high.mul(x2));
      IntVector x3 = IntVector.broadcast(INTS, factors[start + 4 * term + 3]);
      s6 = s6.add(low.mul(x3));
      s7 = s7.add(high.mul(x3));
    }
    s0.reinterpretAsLongs().intoArray(sums[0], WIDTH * row);
    s1.reinterpretAsLongs().intoArray(sums[1], WIDTH * row);
    s2.reinterpretAsLongs().intoArray(sums[0], WIDTH * (row + 1));
    s3.reinterpretAsLongs().intoArray(sums[1], WIDTH * (row + 1));
    s4.reinterpretAsLongs().intoArray(sums[0], WIDTH * (row + 2));
    s5.reinterpretAsLongs().intoArray(sums[1], WIDTH * (row + 2));
    s6.reinterpretAsLongs().intoArray(sums[0], WIDTH * (row + 3));
    s7.reinterpretAsLongs().intoArray(sums[1], WIDTH * (row + 3));
  }

  @Override
  public void combine(Combination terms, int from, int to, int offset, long[] sums) {
    long[] words = terms.words;
    int[] starts = terms.starts;
    int[] factors = terms.factors;
    int bits = terms.digits.bits;
    LongVector low = LongVector.broadcast(LONGS, terms.digits.quarterDigits);
    LongVector s0 = LongVector.zero(LONGS);
    LongVector s1 = s0;
    LongVector s2 = s0;
    LongVector s3 = s0;
    for (int term = from; term < to; term++) {
      LongVector factor = LongVector.broadcast(LONGS, (long) factors[term]);
      LongVector digits = fromArray(LONGS, words, starts[term] + offset);
      s0 = s0.add(digits.and(low).mul(factor));
      s1 = s1.add(digits.lanewise(LSHR, bits).and(low).mul(factor));
      s2 = s2.add(digits.lanewise(LSHR, 2L * bits).and(low).mul(factor));
      s3 = s3.add(digits.lanewise(LSHR, 3L * bits).and(low).mul(factor));
    }
    s0.intoArray(sums, 0);
    s1.intoArray(sums, WIDTH);
    s2.intoArray(sums, 2 * WIDTH);
    s3.intoArray(sums, 3 * WIDTH);
  }

  /** The steps of {@link Lanes#reduce}. */
  @Override
  public void reduce(Lanes lanes, long[] sums) {
    LongVector evenLanes = LongVector.broadcast(LONGS, lanes.evenLanes);
    LongVector oddLanes = LongVector.broadcast(LONGS, ~lanes.evenLanes);
    LongVector reciprocal = LongVector.broadcast(LONGS, lanes.reciprocal);
    LongVector prime = LongVector.broadcast(LONGS, lanes.prime);
    LongVector bias = LongVector.broadcast(LONGS, lanes.bias);
    LongVector ones = LongVector.broadcast(LONGS, lanes.ones);
    int bits = lanes.bits;
    for (int at = 0; at < sums.length; at += WIDTH) {
      LongVector word = fromArray(LONGS, sums, at);
      LongVector even = word.and(evenLanes).mul(reciprocal).lanewise(LSHR, bits).and(evenLanes);
      LongVector odd = word.lanewise(LSHR, bits).and(evenLanes).mul(reciprocal).and(oddLanes);
      LongVector rest = word.sub(even.or(odd).mul(prime));
      rest.sub(rest.add(bias).lanewise(LSHR, bits - 1).and(ones).mul(prime)).intoArray(sums, at);
    }
  }
}
