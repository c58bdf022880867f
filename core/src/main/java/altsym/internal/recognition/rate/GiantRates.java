package altsym.internal.recognition.rate;

import altsym.internal.number.Primes;
import altsym.internal.perm.Jordan;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;

/** How often a uniform element of a giant gives it away. */
public final class GiantRates {
  /** Up to here a sum over all cycle types takes well under a second. */
  private static final int LARGEST_SUMMED_DEGREE = 60;

  private static final Map<Integer, Double> LONG_PRIME_CYCLES = new ConcurrentHashMap<>();

  private GiantRates() {}

  /**
   * Returns the proportion of elements with a cycle of prime length p, n/2 < p ≤ n − 3. It is the
   * same in A_n and S_n (Lemma 2.4.1 of the dissertation).
   */
  private static double longPrimeCycles(int degree) {
    return LONG_PRIME_CYCLES.computeIfAbsent(
        degree,
        n -> Arrays.stream(Primes.between(n / 2 + 1, n - 3)).mapToDouble(p -> 1.0 / p).sum());
  }

  public static MissRates classic(int degree) {
    if (degree < Jordan.LEAST_DEGREE) {
      return MissRates.EXACT;
    }
    double miss = 1 - longPrimeCycles(degree);
    return new MissRates(miss, OptionalDouble.of(miss), false);
  }

  /** A long prime cycle makes a witness, so the classical rate bounds this one. */
  public static MissRates byWitness(int degree, boolean symmetric) {
    if (degree < Jordan.LEAST_DEGREE) {
      return MissRates.EXACT;
    }
    return new MissRates(
        1 - longPrimeCycles(degree),
        degree > LARGEST_SUMMED_DEGREE
            ? OptionalDouble.empty()
            : OptionalDouble.of(1 - witnesses(new int[degree + 1], degree, degree, symmetric)),
        false);
  }

  /** Sums over the ways to cover {@code left} more points with cycles no longer than a limit. */
  private static double witnesses(int[] cycles, int left, int longest, boolean symmetric) {
    if (left == 0) {
      int degree = cycles.length - 1;
      boolean even = (degree - Arrays.stream(cycles).sum()) % 2 == 0;
      return !isWitness(cycles) ? 0 : symmetric ? 1 : even ? 2 : 0;
    }
    double sum = 0;
    for (int length = Math.min(left, longest); length > 0; length--) {
      int count = ++cycles[length];
      sum += witnesses(cycles, left - length, length, symmetric) / (length * count);
      cycles[length]--;
    }
    return sum;
  }

  private static boolean isWitness(int[] cycles) {
    for (int length = 2; length <= cycles.length - 4; length++) {
      if (cycles[length] == 1 && Primes.isPrime(length)) {
        int multiples = 0;
        for (int multiple = length; multiple < cycles.length; multiple += length) {
          multiples += cycles[multiple];
        }
        if (multiples == 1) {
          return true;
        }
      }
    }
    return false;
  }
}
