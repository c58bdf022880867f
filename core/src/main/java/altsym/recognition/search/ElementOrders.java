package altsym.recognition.search;

import altsym.group.Primes;
import altsym.recognition.rate.MissRates;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Optional;

/**
 * A census of the prime powers that divide the orders of random elements, and what it says of the
 * degree. One that is seen proves that the degree is no smaller. One that stays away makes it
 * likely that the degree is smaller; docs/recognition.md has the proof.
 *
 * <p>Certainty is measured in <em>halvings</em>: a statement at h halvings is wrong with chance at
 * most 2^−h.
 */
public final class ElementOrders<E> {
  private final Search<E> group;
  private final int bound;
  private final BitSet seen = new BitSet();

  /** The least common multiple of the odd prime powers that were seen. */
  private BigInteger oddExponent = BigInteger.ONE;

  private int least = 1;
  private long draws;

  /** The least prime power not seen, and its place among all prime powers, from 1. */
  private int missing = 2;

  private int place = 1;

  /** Starts a census for degrees up to a bound. */
  public ElementOrders(Search<E> group, int bound) {
    this.group = group;
    this.bound = bound;
  }

  /** Returns a proven lower bound on the degree. */
  int leastDegree() {
    return least;
  }

  /**
   * Draws an element, takes note of its order, and returns the involution among its powers, if any.
   *
   * @throws Refuted if a prime power above the bound divides the order
   */
  Optional<Traced<E>> drawInvolution() throws Refuted {
    draws++;
    Traced<E> element = group.random();
    int divisor = noteDivisor(element);
    if (divisor > 0) {
      Traced<E> root = group.power(element, divisor % 2 == 0 ? divisor / 2 : divisor);
      if (divisor % 2 == 0 ? group.hasOrder(root, 2) : group.isIdentity(root)) {
        return divisor % 2 == 0 ? Optional.of(root) : Optional.empty();
      }
    }
    return noteByPowers(element);
  }

  /** Draws for the census alone, to which a divisor of the order is enough. */
  private void draw() throws Refuted {
    draws++;
    Traced<E> element = group.random();
    if (noteDivisor(element) == 0) {
      noteByPowers(element);
    }
  }

  private Optional<Traced<E>> noteByPowers(Traced<E> element) throws Refuted {
    Traced<E> power = group.power(element, oddExponent);
    while (true) {
      Traced<E> before = null;
      Traced<E> rest = power;
      for (int order = 2; seen.get(order) && !group.isIdentity(rest); order *= 2) {
        before = rest;
        rest = group.square(rest);
      }
      if (group.isIdentity(rest)) {
        return Optional.ofNullable(before);
      }
      power = group.power(power, noteLargestNew(rest));
    }
  }

  /** Returns the sum of the prime powers in an order: the least degree that has room for it. */
  public static int leastDegreeFor(int order) {
    int part = order == 1 ? 0 : Primes.part(order, Primes.leastFactor(order));
    return part == 0 ? 0 : part + leastDegreeFor(order / part);
  }

  /** Notes and returns the divisor of an order that a look inside gives, or 0. That is no draw. */
  int noteDivisor(Traced<E> element) throws Refuted {
    int divisor = group.divisorOfOrder(element);
    if (divisor == 0) {
      return 0;
    }
    least = Math.max(least, within(leastDegreeFor(divisor)));
    for (int power = 2; power <= least; power = primePowerAfter(power)) {
      if (divisor % power == 0) {
        note(power);
      }
    }
    return divisor;
  }

  /** Finds the largest prime power that a power by all those seen has left in an order. */
  private int noteLargestNew(Traced<E> element) throws Refuted {
    int power = 1;
    for (Traced<E> rest = element; !group.isIdentity(rest); ) {
      power = within(primePowerAfter(power));
      rest = seen.get(power) ? rest : group.power(rest, Primes.leastFactor(power));
    }
    return note(power);
  }

  /** Notes a prime power with its divisors, and returns by what the odd exponent has grown. */
  private int note(int power) {
    int prime = Primes.leastFactor(power);
    int growth = 1;
    for (int divisor = power; divisor > 1 && !seen.get(divisor); divisor /= prime) {
      seen.set(divisor);
      growth *= prime == 2 ? 1 : prime;
    }
    oddExponent = oddExponent.multiply(BigInteger.valueOf(growth));
    least = Math.max(least, power);
    for (; seen.get(missing); place++) {
      missing = primePowerAfter(missing);
    }
    return growth;
  }

  private int within(int degree) throws Refuted {
    if (degree > bound) {
      throw new Refuted("an element has an order that no element of S_" + bound + " has");
    }
    return degree;
  }

  private static int primePowerAfter(int number) {
    int next = number + 1;
    while (Primes.part(next, Primes.leastFactor(next)) != next) {
      next++;
    }
    return next;
  }

  /** Returns the largest degree at which the missing prime power may divide no order. */
  private int largestWithoutMissing() {
    return missing % 2 == 0 ? missing + 1 : missing - 1;
  }

  /**
   * Above that degree, q divides the order of at least one element in q + 2. The j-th prime power
   * gets the share 1/j(j + 1) of the chance of error, so that all together get no more than it.
   */
  private boolean hasWaited(double halvings) {
    double share = Math.log(place * (place + 1.0)) / Math.log(2);
    double rate = (group.findsOrders() ? Search.DIVISOR_CHANCE : 1.0) / (missing + 2);
    return draws >= MissRates.roundsToHalve(1 - rate, halvings + share);
  }

  /** Draws until there is a degree, at most the bound, that the true one is unlikely to exceed. */
  public int likelyLargestDegree(double halvings) throws Refuted {
    while (largestWithoutMissing() < bound && !hasWaited(halvings)) {
      draw();
    }
    return Math.min(bound, largestWithoutMissing());
  }

  /**
   * Tells whether the degree is unlikely to reach a given one. It draws only while a prime power is
   * overdue already, which for A_n and S_n is seldom and not for long; or while one up to {@code
   * insistedOn} is missing.
   */
  public boolean rulesOut(int degree, double halvings, long insistedOn) throws Refuted {
    while (largestWithoutMissing() < degree && (hasWaited(1) || missing <= insistedOn)) {
      if (hasWaited(halvings)) {
        return true;
      }
      draw();
    }
    return false;
  }
}
