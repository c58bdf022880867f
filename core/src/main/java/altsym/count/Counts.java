package altsym.count;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * The exact number of permutations g with g^p = 1, which Conder's Algorithm 13 also gives, and of
 * those with a given order.
 *
 * <p>A degree n takes nearly linear time for a small or prime p, and else about n² d word
 * operations, where p has d divisors up to n. Memory is little more than linear in n. Every method
 * throws {@link BadInputException} for a degree outside 1 to {@link #MAX_DEGREE}, for an exponent
 * or order below 1, and for a degree that cannot fit in the heap.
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

  /**
   * Returns the number of elements of S_n of exactly this order. It takes up to 2^r counts, where r
   * primes divide the order.
   *
   * @throws BadInputException also if it would take more than 2^20
   */
  public static BigInteger symmetricOfOrder(int degree, BigInteger order) {
    return ExactOrder.count(degree, order, false, fraction -> {});
  }

  /** Returns the number of elements of A_n of exactly this order, as {@link #symmetricOfOrder}. */
  public static BigInteger alternatingOfOrder(int degree, BigInteger order) {
    return ExactOrder.count(degree, order, true, fraction -> {});
  }

  /**
   * Returns the count over the order of the group, and reports the share of the work done.
   *
   * @param exact whether to count the elements of order p, and not all with g^p = 1
   * @hidden
   */
  @Internal
  public static Fraction proportion(
      int degree, BigInteger p, boolean exact, boolean alternating, DoubleConsumer progress) {
    BigInteger count =
        exact
            ? ExactOrder.count(degree, p, alternating, progress)
            : count(new int[] {degree}, p, alternating, progress).get(0);
    return new Fraction(
        count, Primes.factorial(degree).shiftRight(alternating && degree > 1 ? 1 : 0));
  }

  private static List<BigInteger> count(
      int[] degrees, BigInteger exponent, boolean alternating, DoubleConsumer progress) {
    int[] lengths = CycleLengths.of(Degrees.largest(degrees, 1), exponent);
    return withLengths(degrees, lengths, alternating, progress);
  }

  /** Counts the permutations whose cycles have these lengths, which increase from 1. */
  static List<BigInteger> withLengths(
      int[] degrees, int[] lengths, boolean alternating, DoubleConsumer progress) {
    int largest = Degrees.largest(degrees, 1);
    CountCost.requireFits(largest, Runtime.getRuntime().maxMemory());
    // Cycles of odd length are even permutations.
    if (!alternating || Arrays.stream(lengths).allMatch(length -> length % 2 == 1)) {
      return all(degrees, largest, lengths, progress);
    }
    List<BigInteger> all = all(degrees, largest, lengths, done -> progress.accept(done / 2));
    List<BigInteger> signs =
        lengths.length == largest
            ? Arrays.stream(degrees).mapToObj(n -> BigInteger.valueOf(n == 1 ? 1 : 0)).toList()
            : solve(degrees, largest, lengths, true, done -> progress.accept((1 + done) / 2));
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
    return solve(degrees, largest, lengths, false, progress);
  }

  private static List<BigInteger> solve(
      int[] degrees, int largest, int[] lengths, boolean signed, DoubleConsumer progress) {
    if (!BinarySplitting.suits(degrees.length, largest, lengths)) {
      return List.copyOf(DigitRecurrence.solve(degrees, lengths, signed, progress));
    }
    List<BigInteger> counts = new ArrayList<>();
    for (int degree : degrees) {
      double before = counts.size();
      counts.add(
          BinarySplitting.solve(
              degree, lengths, signed, done -> progress.accept((before + done) / degrees.length)));
    }
    return List.copyOf(counts);
  }
}
