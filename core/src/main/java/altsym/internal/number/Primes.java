package altsym.internal.number;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The arithmetic of element and group orders. */
public final class Primes {
  private Primes() {}

  /** Returns the primes from {@code low} to {@code high} inclusive, by a sieve. */
  public static int[] between(int low, int high) {
    BitSet composite = new BitSet();
    for (int prime = 2; (long) prime * prime <= high; prime = composite.nextClearBit(prime + 1)) {
      for (int multiple = prime * prime; multiple <= high; multiple += prime) {
        composite.set(multiple);
      }
    }
    return IntStream.rangeClosed(Math.max(2, low), high).filter(k -> !composite.get(k)).toArray();
  }

  /** Returns the least prime that divides a number above 1. */
  public static int leastFactor(int number) {
    for (int factor = 2; factor <= number / factor; factor++) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }

  /** Returns the prime factors of a positive number in increasing order, with their repeats. */
  public static int[] factors(int number) {
    IntStream.Builder factors = IntStream.builder();
    for (int rest = number; rest > 1; ) {
      int prime = leastFactor(rest);
      factors.add(prime);
      rest /= prime;
    }
    return factors.build().toArray();
  }

  /** Returns how often a prime divides a positive number. */
  public static int exponent(BigInteger number, int prime) {
    BigInteger divisor = BigInteger.valueOf(prime);
    int exponent = 0;
    for (BigInteger rest = number; rest.mod(divisor).signum() == 0; rest = rest.divide(divisor)) {
      exponent++;
    }
    return exponent;
  }

  /** Tells whether a number is prime. */
  public static boolean isPrime(int number) {
    return number > 1 && leastFactor(number) == number;
  }

  /** Returns the largest power of {@code prime} that divides a positive number. */
  public static int part(int number, int prime) {
    int part = 1;
    while (number / part % prime == 0) {
      part *= prime;
    }
    return part;
  }

  /** Returns the least common multiple of 1 to n, which is the exponent of S_n. */
  public static BigInteger exponentOfSymmetric(int degree) {
    return product(
        IntStream.of(between(2, degree))
            .mapToObj(
                prime -> {
                  long power = prime;
                  while (power * prime <= degree) {
                    power *= prime;
                  }
                  return BigInteger.valueOf(power);
                })
            .toList());
  }

  /** Returns the least admitted n for which an order is n! or n!/2, if there is one. */
  public static OptionalInt degreeOfGiant(BigInteger order, IntPredicate admitted) {
    double logarithm = 0;
    for (int degree = 1; logarithm < order.bitLength() + 2; degree++) {
      logarithm += Math.log(degree) / Math.log(2);
      if (logarithm > order.bitLength() - 2 && admitted.test(degree)) {
        BigInteger factorial = factorial(degree);
        if (factorial.equals(order) || factorial.equals(order.shiftLeft(1))) {
          return OptionalInt.of(degree);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** Returns n!. */
  public static BigInteger factorial(int degree) {
    return range(1, degree);
  }

  /** Returns the product of the integers from first to last, which is 1 if there are none. */
  public static BigInteger range(int first, int last) {
    if (last - first < 2) {
      return BigInteger.valueOf(last > first ? (long) first * last : last == first ? first : 1);
    }
    int middle = (first + last) >>> 1;
    return HugeIntegers.multiply(range(first, middle), range(middle + 1, last));
  }

  /** Multiplies halves of equal size, which keeps a long product subquadratic. */
  public static BigInteger product(List<BigInteger> factors) {
    int half = factors.size() / 2;
    if (half == 0) {
      return factors.isEmpty() ? BigInteger.ONE : factors.get(0);
    }
    return HugeIntegers.multiply(
        product(factors.subList(0, half)), product(factors.subList(half, factors.size())));
  }
}
