package altsym.internal.structure.simple;

import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * What the degree n and the order leave open for a perfect primitive group, by the theorem of O'Nan
 * and Scott. If it is almost simple, it is simple, since outer automorphism groups are soluble. So
 * it is proven simple when each other type is ruled out. Its socle would then be regular and
 * abelian, or have two factors and be the whole group, or have k ≥ 5 factors that it permutes.
 */
final class SocleTypes {
  private SocleTypes() {}

  /** A point stabiliser would be a nontrivial perfect subgroup of GL(d, p), where n = p^d. */
  static boolean mayBeAffine(int degree, BigInteger order) {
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
  static boolean mayHaveSeveralFactors(int degree, BigInteger order, int[] primes) {
    BigInteger points = BigInteger.valueOf(degree);
    if (order.equals(points.pow(2)) && SimpleOrders.name(points, primes).isPresent()) {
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
          && (power > 4 || SimpleOrders.name(root, primes).isPresent())
          && Arrays.stream(primes).filter(p -> Primes.exponent(order, p) >= factors).count() >= 3) {
        return true;
      }
    }
    return false;
  }
}
