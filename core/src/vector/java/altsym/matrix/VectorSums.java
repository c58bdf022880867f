package altsym.matrix;

import static altsym.matrix.VectorKernel.LONGS;
import static altsym.matrix.VectorKernel.WORDS;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/** Rows of sums of two vectors each. No lane is wider than an int, so ints do for most steps. */
abstract class VectorSums implements Sums {
  static final VectorSpecies<Integer> INTS = LONGS.withLanes(int.class);

  /** One vector for the first halves of the slices, and one for the second. */
  static final int WIDTH = 2 * WORDS;

  @Override
  public final int width() {
    return WIDTH;
  }

  @Override
  public final void fold(Lanes lanes, long[] sums, int length) {
    IntVector lowHalves = IntVector.broadcast(INTS, (int) lanes.lowHalves);
    IntVector weight = IntVector.broadcast(INTS, (int) lanes.carryWeight);
    int half = lanes.bits / 2;
    for (int at = 0; at < length; at += WORDS) {
      IntVector word = fromArray(LONGS, sums, at).reinterpretAsInts();
      IntVector high = word.lanewise(LSHR, half).and(lowHalves);
      word.and(lowHalves).add(high.mul(weight)).reinterpretAsLongs().intoArray(sums, at);
    }
  }

  /** The steps of {@link Lanes#reduce}. */
  @Override
  public final void reduce(Lanes lanes, long[] sums, int length) {
    LongVector evenLanes = LongVector.broadcast(LONGS, lanes.evenLanes);
    LongVector oddLanes = LongVector.broadcast(LONGS, ~lanes.evenLanes);
    LongVector reciprocal = LongVector.broadcast(LONGS, lanes.reciprocal);
    LongVector prime = LongVector.broadcast(LONGS, lanes.prime);
    LongVector bias = LongVector.broadcast(LONGS, lanes.bias);
    LongVector ones = LongVector.broadcast(LONGS, lanes.ones);
    int bits = lanes.bits;
    for (int at = 0; at < length; at += WORDS) {
      LongVector word = fromArray(LONGS, sums, at);
      LongVector even = word.and(evenLanes).mul(reciprocal).lanewise(LSHR, bits).and(evenLanes);
      LongVector odd = word.lanewise(LSHR, bits).and(evenLanes).mul(reciprocal).and(oddLanes);
      LongVector rest = word.sub(even.or(odd).mul(prime));
      rest.sub(rest.add(bias).lanewise(LSHR, bits - 1).and(ones).mul(prime)).intoArray(sums, at);
    }
  }
}
