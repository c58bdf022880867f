package altsym.internal.recognition.rate;

import altsym.internal.number.Primes;

/**
 * How often the order of an element of A_n or S_n has a large prime factor. A prime p with n/2 &lt;
 * p ≤ n − 2 divides exactly one order in p, and no order has two of them.
 */
public final class LargePrimes {
  /** Above this bound on the degree the table is not worth making, and nothing is claimed. */
  private static final int LARGEST_BOUND = 1 << 16;

  /** Far more than the rounding of the sums. */
  private static final double ROUNDING = 1e-9;

  /** Entry m is the sum of 1/p over the primes up to m. */
  private final double[] sums;

  /** Prepares for the degrees up to a bound. */
  public LargePrimes(int bound) {
    sums = new double[bound <= LARGEST_BOUND ? bound + 1 : 1];
    for (int prime : Primes.between(2, sums.length - 1)) {
      sums[prime] = 1.0 / prime;
    }
    for (int index = 1; index < sums.length; index++) {
      sums[index] += sums[index - 1];
    }
  }

  /**
   * Returns a share of orders that have a prime factor above a number, at any degree from one up.
   */
  public double shareAbove(int number, int leastDegree) {
    if (leastDegree >= sums.length || number + 2 >= leastDegree) {
      return 0;
    }
    double share = 1;
    for (int degree = leastDegree; degree < sums.length; degree++) {
      share = Math.min(share, sums[degree - 2] - sums[Math.max(number, degree / 2)]);
    }
    return Math.max(0, share - ROUNDING);
  }
}
