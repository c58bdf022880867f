package altsym.recognition.search;

import altsym.group.Primes;
import altsym.recognition.rate.MissRates;
import java.math.BigInteger;
import java.util.Optional;

/** What the orders of the elements seen so far say of the degree, found from powers alone. */
final class ElementOrders<E> {
  private final Search<E> group;
  private final int bound;

  /** The largest prime power that has divided an order. */
  private int least = 1;

  /** The odd part of the exponent of the symmetric group of that degree. */
  private BigInteger oddExponent = BigInteger.ONE;

  ElementOrders(Search<E> group, int bound) {
    this.group = group;
    this.bound = bound;
  }

  /** Returns a proven lower bound on the degree. */
  int leastDegree() {
    return least;
  }

  /**
   * Takes note of an element's order, and returns the involution among its powers, if there is one.
   *
   * @throws Refuted if a prime power above the bound divides the order
   */
  Optional<Traced<E>> involution(Traced<E> element) throws Refuted {
    Traced<E> power = group.power(element, oddExponent);
    Traced<E> before = null;
    for (int order = 2; order <= least && !group.isIdentity(power); order *= 2) {
      before = power;
      power = group.square(power);
    }
    if (group.isIdentity(power)) {
      return Optional.ofNullable(before);
    }
    while (!group.isIdentity(power)) {
      least = primePowerAfter(least, 2);
      if (least > bound) {
        throw new Refuted("an element has an order that no element of S_" + bound + " has");
      }
      int prime = Primes.leastFactor(least);
      power = group.power(power, prime);
      oddExponent = oddExponent.multiply(BigInteger.valueOf(prime == 2 ? 1 : prime));
    }
    return involution(element);
  }

  /**
   * Returns a degree that the true one does not exceed, with probability at least 3/4.
   *
   * <p>Let q be the next odd prime power. From degree q on, it divides the order of at least one
   * element in q + 2. The k-th such q is waited for until the chance of missing it is below 1/7k².
   */
  int likelyLargestDegree() throws Refuted {
    for (int stage = 1; ; stage++) {
      int next = primePowerAfter(least, 3);
      if (next > bound) {
        return bound;
      }
      long draws = MissRates.rounds(1 - 1.0 / (next + 2), 1.0 / 7 / stage / stage);
      for (; draws > 0 && least < next; draws--) {
        involution(group.random());
      }
      if (least < next) {
        return next - 1;
      }
    }
  }

  private static int primePowerAfter(int number, int leastPrime) {
    for (int next = number + 1; ; next++) {
      int prime = Primes.leastFactor(next);
      if (prime >= leastPrime && Primes.part(next, prime) == next) {
        return next;
      }
    }
  }
}
