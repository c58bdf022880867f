package altsym.matrix;

import static altsym.matrix.VectorKernel.LONGS;
import static altsym.matrix.VectorKernel.WORDS;
import static jdk.incubator.vector.LongVector.fromArray;

import jdk.incubator.vector.IntVector;

/** The loops of a {@link LaneProduct} on vectors. */
final class VectorLanes extends VectorSums implements LaneProduct.Loops {
  @Override
  public void addMultiples(
      long[] terms, int count, int[] factors, int start, int step, long[] sums, int at) {
    IntVector s0 = fromArray(LONGS, sums, at).reinterpretAsInts();
    IntVector s1 = fromArray(LONGS, sums, at + WORDS).reinterpretAsInts();
    IntVector s2 = fromArray(LONGS, sums, at + 2 * WORDS).reinterpretAsInts();
    IntVector s3 = fromArray(LONGS, sums, at + 3 * WORDS).reinterpretAsInts();
    IntVector s4 = fromArray(LONGS, sums, at + 4 * WORDS).reinterpretAsInts();
    IntVector s5 = fromArray(LONGS, sums, at + 5 * WORDS).reinterpretAsInts();
    IntVector s6 = fromArray(LONGS, sums, at + 6 * WORDS).reinterpretAsInts();
    IntVector s7 = fromArray(LONGS, sums, at + 7 * WORDS).reinterpretAsInts();
    for (int term = 0; term < count; term++) {
      IntVector low = fromArray(LONGS, terms, WIDTH * term).reinterpretAsInts();
      IntVector high = fromArray(LONGS, terms, WIDTH * term + WORDS).reinterpretAsInts();
      IntVector x0 = IntVector.broadcast(INTS, factors[start + term]);
      s0 = s0.add(low.mul(x0));
      s1 = s1.add(high.mul(x0));
      IntVector x1 = IntVector.broadcast(INTS, factors[start + step + term]);
      s2 = s2.add(low.mul(x1));
      s3 = s3.add(high.mul(x1));
      IntVector x2 = IntVector.broadcast(INTS, factors[start + 2 * step + term]);
      s4 = s4.add(low.mul(x2));
      s5 = s5.add(high.mul(x2));
      IntVector x3 = IntVector.broadcast(INTS, factors[start + 3 * step + term]);
      s6 = s6.add(low.mul(x3));
      s7 = s7.add(high.mul(x3));
    }
    s0.reinterpretAsLongs().intoArray(sums, at);
    s1.reinterpretAsLongs().intoArray(sums, at + WORDS);
    s2.reinterpretAsLongs().intoArray(sums, at + 2 * WORDS);
    s3.reinterpretAsLongs().intoArray(sums, at + 3 * WORDS);
    s4.reinterpretAsLongs().intoArray(sums, at + 4 * WORDS);
    s5.reinterpretAsLongs().intoArray(sums, at + 5 * WORDS);
    s6.reinterpretAsLongs().intoArray(sums, at + 6 * WORDS);
    s7.reinterpretAsLongs().intoArray(sums, at + 7 * WORDS);
  }
}
