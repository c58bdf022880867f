package altsym.internal.count;

import altsym.internal.number.HugeIntegers;
import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * A divisor of n! whose product with the proportion c(n) is an integer, and its cofactor in n!.
 *
 * <p>If all allowed lengths, or all forbidden ones, are at least s, then c(n) is a sum of terms
 * ±1/z, where z is the order of the centraliser of at most K = ⌊n/s⌋ cycles. Each z divides K!
 * lcm(1, …, n)^K. For lengths such as 1..n/2 that has far fewer digits than n!.
 */
record Denominator(BigInteger value, BigInteger cofactor) {
  /** With room for more cycles than this, the bound saves too few digits to be worth forming. */
  private static final int MOST_CYCLES = 64;

  static Denominator of(int degree, Lengths lengths) {
    int cycles = degree / lengths.firstChange();
    if (cycles > MOST_CYCLES) {
      return new Denominator(Primes.factorial(degree), BigInteger.ONE);
    }
    List<BigInteger> kept = new ArrayList<>();
    List<BigInteger> dropped = new ArrayList<>();
    for (int prime : Primes.between(2, degree)) {
      int inFactorial = 0;
      int inBound = 0;
      for (long power = prime; power <= degree; power *= prime) {
        inFactorial += (int) (degree / power);
        inBound += (int) (cycles / power) + cycles;
      }
      BigInteger base = BigInteger.valueOf(prime);
      kept.add(HugeIntegers.power(base, Math.min(inFactorial, inBound)));
      if (inFactorial > inBound) {
        dropped.add(HugeIntegers.power(base, inFactorial - inBound));
      }
    }
    return new Denominator(Primes.product(kept), Primes.product(dropped));
  }
}
