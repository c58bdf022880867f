package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import altsym.internal.number.Primes;
import altsym.perm.Images;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * <b>Statement.</b> If S_n has an element whose order is divisible by powers q_1, …, q_k of
 * distinct primes, then q_1 + … + q_k ≤ n.
 *
 * <p>For each q_i divides the length of some cycle, and a product of numbers above 1 is at least
 * their sum. So an order whose sum exceeds N rules out A_n and S_n for every n ≤ N.
 */
public final class OrderBound {
  private OrderBound() {}

  /** Returns the sum of the prime powers in an order: the least degree that has room for it. */
  public static int leastDegree(int order) {
    if (order == 1) {
      return 0;
    }
    int part = Primes.part(order, Primes.leastFactor(order));
    return part + leastDegree(order / part);
  }

  /**
   * Returns that sum for an element's order.
   *
   * @param parts powers of distinct primes, whose product the order is known to divide
   */
  public static <E> int leastDegree(BlackBoxGroup<E> group, E element, int[] parts) {
    if (group.isIdentity(element)) {
      return 0;
    }
    if (parts.length > 1) {
      int[] low = Arrays.copyOf(parts, parts.length / 2);
      int[] high = Arrays.copyOfRange(parts, low.length, parts.length);
      return leastDegree(group, group.power(element, Images.leastCommonMultiple(high)), low)
          + leastDegree(group, group.power(element, Images.leastCommonMultiple(low)), high);
    }
    int prime = Primes.leastFactor(parts[0]);
    int order = prime;
    for (E rest = element; order < parts[0]; order *= prime) {
      rest = group.power(rest, prime);
      if (group.isIdentity(rest)) {
        break;
      }
    }
    return order;
  }

  /**
   * Returns the largest prime power that divides the order of g and is not yet known, or nothing if
   * it exceeds a bound.
   *
   * @param rest g to the power of the least common multiple of the known ones, which must not be 1
   * @param known holds for a prime power only if it does for those that divide it
   */
  public static <E> OptionalInt largestNewPrimePower(
      BlackBoxGroup<E> group, E rest, IntPredicate known, int bound) {
    E left = rest;
    for (int power = 2; power <= bound; power = primePowerAfter(power)) {
      if (!known.test(power)) {
        left = group.power(left, Primes.leastFactor(power));
        if (group.isIdentity(left)) {
          return OptionalInt.of(power);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the least prime power above a positive number. */
  public static int primePowerAfter(int number) {
    int next = number + 1;
    while (Primes.part(next, Primes.leastFactor(next)) != next) {
      next++;
    }
    return next;
  }
}
