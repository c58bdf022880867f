package altsym.count;

import altsym.group.BadInputException;
import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The exact proportions of Conder's Lemmas 3.7.12 and 3.7.13, as unreduced fractions of two counts.
 * They are the same in A_n as in S_n, since both exponents are odd.
 *
 * <p>The cost is that of {@link Counts}. Every method throws {@link BadInputException} for a degree
 * below 5, or too large for {@link Counts}.
 *
 * <pre>{@code
 * Proportions.longCycle(9).reduced();   // 4480/5121
 * }</pre>
 */
public final class Proportions {
  private Proportions() {}

  /** Returns the share of k-cycles among the g with g^k = 1; k is the odd one of n and n − 1. */
  public static Fraction longCycle(int degree) {
    return longCycle(new int[] {degree}).get(0);
  }

  /** Returns {@link #longCycle(int)} for each degree. Neighbours share their work. */
  public static List<Fraction> longCycle(int[] degrees) {
    return of(Target.LONG_CYCLE, degrees);
  }

  /**
   * Returns the share of products of a 3-cycle and a disjoint k-cycle among the g with g^(3k) = 1;
   * k is the largest number up to n − 3 that is prime to 6.
   */
  public static Fraction threeCycle(int degree) {
    return threeCycle(new int[] {degree}).get(0);
  }

  /** Returns {@link #threeCycle(int)} for each degree. Neighbours share their work. */
  public static List<Fraction> threeCycle(int[] degrees) {
    return of(Target.THREE_CYCLE, degrees);
  }

  private static List<Fraction> of(Target target, int[] degrees) {
    List<BigInteger> counts = target.byExponent(degrees, Counts::symmetric);
    return IntStream.range(0, degrees.length)
        .mapToObj(i -> new Fraction(classSize(target, degrees[i]), counts.get(i)))
        .toList();
  }

  private static BigInteger classSize(Target target, int degree) {
    return Primes.factorial(degree).divide(BigInteger.valueOf(target.centraliserOrder(degree)));
  }
}
