package altsym.matrix;

import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernel on the Vector API.
 *
 * <p>In its loops no vector passes through a method of ours, or lives through two nested loops. The
 * compiler loses track of such a vector, and then allocates it at every step. For the same reason a
 * running sum is the argument of an operation, not its receiver, in any method that is short enough
 * to be inlined before it has been profiled.
 */
final class VectorKernel implements Kernel {
  static final VectorSpecies<Long> LONGS =
      LongVector.SPECIES_PREFERRED.vectorBitSize() > 512
          ? LongVector.SPECIES_512
          : LongVector.SPECIES_PREFERRED;

  /** The words in a vector. */
  static final int WORDS = LONGS.length();

  /** With no more rows on the left, tables cost more than they save over masks or multiples. */
  private static final int MOST_ROWS_MODULO_2 = 1536;

  /** Likewise; a mask modulo 3 takes several times the logic. */
  private static final int MOST_ROWS_MODULO_3 = 384;

  /** Likewise; these tables are small, and soon pay. */
  private static final int MOST_ROWS_MODULO_5_OR_7 = 64;

  /** The JVM starts to record what a method sees after a few hundred calls. */
  private static final int CALLS_TO_PROFILE = 1000;

  private static final VectorTables TABLES = new VectorTables();
  private static final VectorLanes LANES = new VectorLanes();

  VectorKernel() {
    if (WORDS < 2) {
      throw new UnsupportedOperationException("this processor has no vectors worth using");
    }
  }

  /**
   * Keeps the compiler from betting that the API's shared methods see one kind of operator or lane.
   * A lost bet counts once for each place where such a method is inlined, and in the long loops
   * that adds up to more than it tolerates: they then allocate their vectors for as long as the JVM
   * runs.
   */
  @Override
  public Kernel prepared() {
    LongVector longs = LongVector.zero(LONGS);
    for (int call = 0; call < CALLS_TO_PROFILE; call++) {
      longs = longs.lanewise(LSHL, 1).lanewise(LSHR, 1).lanewise(ASHR, 1).add(longs).sub(longs);
      IntVector ints = longs.reinterpretAsInts();
      longs = ints.lanewise(LSHR, 1).add(ints).reinterpretAsLongs();
    }
    return this;
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public void add(PrimeProduct product) {
    int prime = product.digits().prime;
    int rows = product.left().count;
    if (prime <= 3
        && WORDS == Long.BYTES
        && rows <= (prime == 2 ? MOST_ROWS_MODULO_2 : MOST_ROWS_MODULO_3)) {
      new MaskProduct(product).add();
    } else if (prime <= 3 || (prime <= 7 && rows > MOST_ROWS_MODULO_5_OR_7)) {
      new TableProduct(product, TABLES).add();
    } else {
      new LaneProduct(product, LANES).add();
    }
  }

  @Override
  public void combineTernary(Combination terms, int count, int offset, long[] sums) {
    long[] words = terms.words;
    int[] starts = terms.starts;
    int[] factors = terms.factors;
    LongVector one = LongVector.zero(LONGS);
    LongVector two = one;
    for (int term = 0; term < count; term++) {
      LongVector digits = fromArray(LONGS, words, starts[term] + offset);
      LongVector otherOne = digits.lanewise(LSHR, factors[term] - 1L);
      LongVector otherTwo = digits.lanewise(LSHR, 2L - factors[term]);
      LongVector mixed = otherTwo.or(one).lanewise(XOR, otherOne.or(two));
      LongVector next = otherTwo.or(two).lanewise(XOR, mixed);
      two = otherOne.or(one).lanewise(XOR, mixed);
      one = next;
    }
    one.intoArray(sums, 0);
    two.intoArray(sums, WORDS);
  }

  @Override
  public int width() {
    return WORDS;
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
      s0 = digits.and(low).mul(factor).add(s0);
      s1 = digits.lanewise(LSHR, bits).and(low).mul(factor).add(s1);
      s2 = digits.lanewise(LSHR, 2L * bits).and(low).mul(factor).add(s2);
      s3 = digits.lanewise(LSHR, 3L * bits).and(low).mul(factor).add(s3);
    }
    s0.intoArray(sums, 0);
    s1.intoArray(sums, WORDS);
    s2.intoArray(sums, 2 * WORDS);
    s3.intoArray(sums, 3 * WORDS);
  }
}
