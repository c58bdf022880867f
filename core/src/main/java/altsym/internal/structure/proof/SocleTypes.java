package altsym.internal.structure.proof;

import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The proof that a perfect primitive group is simple, from its degree n and its order.
 *
 * <p><b>Statement.</b> A nontrivial perfect primitive group is simple unless {@link #mayBeAffine}
 * or {@link #mayHaveSeveralFactors} holds.
 *
 * <p><b>Proof.</b> If it is almost simple, it is simple, since outer automorphism groups are
 * soluble. Otherwise, by the theorem of O'Nan and Scott, its socle is regular and abelian, or has
 * two factors and is the whole group, or has k ≥ 5 factors that it permutes.
 */
public final class SocleTypes {
  private SocleTypes() {}

  /** A point stabiliser would be a nontrivial perfect subgroup of GL(d, p), where n = p^d. */
  public static boolean mayBeAffine(int degree, BigInteger order) {
    int prime = Primes.leastFactor(degree);
    if (Primes.part(degree, prime) != degree) {
      return false;
    }
    BigInteger linear = BigInteger.ONE;
    for (long span = 1; span < degree; span *= prime) {
      linear = linear.multiply(BigInteger.valueOf(degree - span));
    }
    BigInteger stabiliser = order.divide(BigInteger.valueOf(degree));
    return stabiliser.getLowestSetBit() >= 2 && linear.mod(stabiliser).signum() == 0;
  }

  /**
   * The socle would be T² with n = |T|, or T^k with k ≥ 5 and n = |T|^(k−1) or m^k. A simple T has
   * three primes in its order, and m ≥ 5.
   */
  public static boolean mayHaveSeveralFactors(
      int degree, BigInteger order, int[] primes, Predicate<BigInteger> isSimpleOrder) {
    BigInteger points = BigInteger.valueOf(degree);
    if (order.equals(points.pow(2)) && isSimpleOrder.test(points)) {
      return true;
    }
    // A giant meets the condition below, and no group with several factors is as large.
    if (order.bitLength() > degree && order.shiftLeft(1).equals(Primes.factorial(degree))) {
      return false;
    }
    for (int power = 4; Math.pow(5, power) <= degree; power++) {
      BigInteger root = BigInteger.valueOf(Math.round(Math.pow(degree, 1.0 / power)));
      int factors = Math.max(5, power);
      if (root.pow(power).equals(points)
          && (power > 4 || isSimpleOrder.test(root))
          && Arrays.stream(primes).filter(p -> Primes.exponent(order, p) >= factors).count() >= 3) {
        return true;
      }
    }
    return false;
  }
}
