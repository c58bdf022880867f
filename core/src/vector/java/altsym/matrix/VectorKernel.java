package altsym.matrix;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** The kernel on the Vector API. Its width is one vector. */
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

  private static LongVector load(long[] words, int at) {
    return LongVector.fromArray(LONGS, words, at);
  }

  /** Returns the start of the entry that one byte of a code picks, in a shift and a mask. */
  private static int entry(long code, int table) {
    return ((int) Long.rotateRight(code, Byte.SIZE * table - SHIFT) & 0xff << SHIFT)
        + table * WIDTH;
  }

  @Override
  public void addBinaryEntries(long[] tables, int sum, int first, int second) {
    for (int at = 0; at < ENTRY; at += WIDTH) {
      load(tables, first * ENTRY + at)
          .lanewise(XOR, load(tables, second * ENTRY + at))
          .intoArray(tables, sum * ENTRY + at);
    }
  }

  @Override
  public void addTernaryEntries(long[] ones, long[] twos, int sum, int first, int second) {
    for (int at = 0; at < ENTRY; at += WIDTH) {
      LongVector one = load(ones, first * ENTRY + at);
      LongVector two = load(twos, first * ENTRY + at);
      LongVector otherOne = load(ones, second * ENTRY + at);
      LongVector otherTwo = load(twos, second * ENTRY + at);
      LongVector mixed = one.or(otherTwo).lanewise(XOR, two.or(otherOne));
      two.or(otherTwo).lanewise(XOR, mixed).intoArray(ones, sum * ENTRY + at);
      one.or(otherOne).lanewise(XOR, mixed).intoArray(twos, sum * ENTRY + at);
    }
  }

  @Override
  public void addEntries(long[] tables, int sum, int first, int second, int modulus) {
    // With the bias added, the top bit of a byte tells that it has reached the modulus.
    LongVector bias = LongVector.broadcast(LONGS, Lanes.BYTES * (128 - modulus));
    LongVector tops = LongVector.broadcast(LONGS, Lanes.BYTES * 128);
    LongVector moduli = LongVector.broadcast(LONGS, Lanes.BYTES * modulus);
    for (int at = 0; at < ENTRY; at += WIDTH) {
      LongVector bytes = load(tables, first * ENTRY + at).add(load(tables, second * ENTRY + at));
      LongVector large = bytes.add(bias).and(tops);
      bytes.sub(large.sub(large.lanewise(LSHR, 7)).and(moduli)).intoArray(tables, sum * ENTRY + at);
    }
  }

  @Override
  public void pickBinary(long[] tables, long[] codes, long[] sums) {
    Kernel.requireTables(tables);
    for (int row = 0; row < codes.length; row++) {
      long code = codes[row];
      load(sums, WIDTH * row)
          .lanewise(XOR, load(tables, entry(code, 0)))
          .lanewise(XOR, load(tables, entry(code, 1)))
          .lanewise(XOR, load(tables, entry(code, 2)))
          .lanewise(XOR, load(tables, entry(code, 3)))
          .lanewise(XOR, load(tables, entry(code, 4)))
          .lanewise(XOR, load(tables, entry(code, 5)))
          .lanewise(XOR, load(tables, entry(code, 6)))
          .lanewise(XOR, load(tables, entry(code, 7)))
          .intoArray(sums, WIDTH * row);
    }
  }

  @Override
  public void pickTernary(long[][] tables, long[] codes, long[][] sums) {
    long[] ones = tables[0];
    long[] twos = tables[1];
    for (int row = 0; row < codes.length; row++) {
      long code = codes[row];
      LongVector one = load(sums[0], WIDTH * row);
      LongVector two = load(sums[1], WIDTH * row);
      for (int table = 0; table < Long.BYTES; table++) {
        LongVector otherOne = load(ones, entry(code, table));
        LongVector otherTwo = load(twos, entry(code, table));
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
      load(sums, WIDTH * row)
          .add(load(tables, entry(code, 0)))
          .add(load(tables, entry(code, 1)))
          .add(load(tables, entry(code, 2)))
          .add(load(tables, entry(code, 3)))
          .add(load(tables, entry(code, 4)))
          .add(load(tables, entry(code, 5)))
          .add(load(tables, entry(code, 6)))
          .add(load(tables, entry(code, 7)))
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
    IntVector s0 = load(sums[0], WIDTH * row).reinterpretAsInts();
    IntVector s1 = load(sums[1], WIDTH * row).reinterpretAsInts();
    IntVector s2 = load(sums[0], WIDTH * (row + 1)).reinterpretAsInts();
    IntVector s3 = load(sums[1], WIDTH * (row + 1)).reinterpretAsInts();
    IntVector s4 = load(sums[0], WIDTH * (row + 2)).reinterpretAsInts();
    IntVector s5 = load(sums[1], WIDTH * (row + 2)).reinterpretAsInts();
    IntVector s6 = load(sums[0], WIDTH * (row + 3)).reinterpretAsInts();
    IntVector s7 = load(sums[1], WIDTH * (row + 3)).reinterpretAsInts();
    int start = row * terms;
    for (int term = 0; term < terms; term++) {
      IntVector low = load(lows, WIDTH * term).reinterpretAsInts();
      IntVector high = load(highs, WIDTH * term).reinterpretAsInts();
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
      LongVector word = load(sums, at);
      LongVector even = word.and(evenLanes).mul(reciprocal).lanewise(LSHR, bits).and(evenLanes);
      LongVector odd = word.lanewise(LSHR, bits).and(evenLanes).mul(reciprocal).and(oddLanes);
      LongVector rest = word.sub(even.or(odd).mul(prime));
      rest.sub(rest.add(bias).lanewise(LSHR, bits - 1).and(ones).mul(prime)).intoArray(sums, at);
    }
  }
}
