package altsym.internal.structure.proof;

import altsym.internal.number.Primes;
import altsym.structure.CompositionFactor;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The composition factors that follow from the order and the degree of a permutation group.
 *
 * <p><b>Statement.</b> A group whose order has at most two prime divisors is soluble, by Burnside's
 * theorem. A group of degree n ≥ 5 whose order is n! or n!/2 is S_n or A_n.
 */
public final class OrderAlone {
  private OrderAlone() {}

  /** Returns the factors, if one of the two statements applies. */
  public static Optional<List<CompositionFactor>> factors(int degree, BigInteger order) {
    List<CompositionFactor> primes = cyclic(order);
    if (primes.size() <= 2) {
      return Optional.of(primes);
    }
    // Three primes mean n ≥ 5, and then n!/2 has more than n bits; the test saves a factorial.
    if (order.bitLength() > degree) {
      CompositionFactor alternating = CompositionFactor.alternating(degree);
      if (order.mod(alternating.order()).signum() == 0) {
        int signs = order.equals(alternating.order()) ? 0 : 1;
        return Optional.of(List.of(alternating, CompositionFactor.cyclic(2).times(signs)));
      }
    }
    return Optional.empty();
  }

  /** Returns the factors of a soluble permutation group, one entry for each prime. */
  public static List<CompositionFactor> cyclic(BigInteger order) {
    List<CompositionFactor> factors = new ArrayList<>();
    BigInteger rest = order;
    for (int divisor = 2; !rest.equals(BigInteger.ONE); divisor++) {
      int exponent = Primes.exponent(rest, divisor);
      if (exponent > 0) {
        factors.add(CompositionFactor.cyclic(divisor).times(exponent));
        rest = rest.divide(BigInteger.valueOf(divisor).pow(exponent));
      }
    }
    return factors;
  }
}
