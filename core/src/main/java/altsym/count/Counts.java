package altsym.count;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.group.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The exact number of permutations g with g^p = 1, which Conder's Algorithm 13 also gives.
 *
 * <p>A degree n takes about n² d word operations, where p has d divisors up to n, and memory little
 * more than linear in n. Degree 5000 takes milliseconds, and degree 100,000 seconds. Every method
 * throws {@link BadInputException} for a degree outside 1 to {@link #MAX_DEGREE}, for an exponent
 * below 1, and for a degree that cannot fit in the heap.
 *
 * <pre>{@code
 * Counts.symmetric(10, BigInteger.TWO);     // 9496
 * Counts.alternating(10, BigInteger.TWO);   // 5356
 * }</pre>
 */
public final class Counts {
  /** The largest degree. Not far beyond it, the square of n! no longer fits a BigInteger. */
  public static final int MAX_DEGREE = 1 << 24;

  private Counts() {}

  /** Returns the number of g in S_n with g^p = 1. */
  public static BigInteger symmetric(int degree, BigInteger exponent) {
    return symmetric(new int[] {degree}, exponent).get(0);
  }

  /** Returns the count in S_n for each degree, for little more than the largest costs. */
  public static List<BigInteger> symmetric(int[] degrees, BigInteger exponent) {
    return count(degrees, exponent, false, fraction -> {});
  }

  /** Returns the number of g in A_n with g^p = 1. */
  public static BigInteger alternating(int degree, BigInteger exponent) {
    return alternating(new int[] {degree}, exponent).get(0);
  }

  /** Returns the count in A_n for each degree, for little more than the largest costs. */
  public static List<BigInteger> alternating(int[] degrees, BigInteger exponent) {
    return count(degrees, exponent, true, fraction -> {});
  }

  /** Returns the count over the order of the group, and reports the share of the work done. */
  @Internal
  public static Fraction proportion(
      int degree, BigInteger exponent, boolean alternating, DoubleConsumer progress) {
    BigInteger count = count(new int[] {degree}, exponent, alternating, progress).get(0);
    return new Fraction(
        count, Primes.factorial(degree).shiftRight(alternating && degree > 1 ? 1 : 0));
  }

  private static List<BigInteger> count(
      int[] degrees, BigInteger exponent, boolean alternating, DoubleConsumer progress) {
    int largest = Degrees.largest(degrees, 1);
    CountCost.requireFits(largest, Runtime.getRuntime().maxMemory());
    int[] lengths = CycleLengths.of(largest, exponent);
    // Cycles of odd length are even permutations.
    if (!alternating || exponent.testBit(0)) {
      return all(degrees, largest, lengths, progress);
    }
    List<BigInteger> all = all(degrees, largest, lengths, done -> progress.accept(done / 2));
    List<BigInteger> signs =
        lengths.length == largest
            ? Arrays.stream(degrees).mapToObj(n -> BigInteger.valueOf(n == 1 ? 1 : 0)).toList()
            : DigitRecurrence.solve(
                degrees, lengths, true, done -> progress.accept((1 + done) / 2));
    List<BigInteger> even = new ArrayList<>();
    for (int i = 0; i < degrees.length; i++) {
      even.add(all.get(i).add(signs.get(i)).shiftRight(1));
    }
    return List.copyOf(even);
  }

  private static List<BigInteger> all(
      int[] degrees, int largest, int[] lengths, DoubleConsumer progress) {
    if (lengths.length == 1) {
      return Collections.nCopies(degrees.length, BigInteger.ONE);
    }
    if (lengths.length == largest) {
      return Arrays.stream(degrees).mapToObj(Primes::factorial).toList();
    }
    return List.copyOf(DigitRecurrence.solve(degrees, lengths, false, progress));
  }
}
