package altsym.count;

import altsym.internal.count.Degrees;
import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** The two cycle types that recognition looks for, and the exponents by which it filters. */
enum Target {
  /** A cycle on n or n − 1 points, whichever is odd (Lemma 3.7.12). */
  LONG_CYCLE,
  /** A 3-cycle beside the longest cycle whose length is prime to 6 (Lemma 3.7.13). */
  THREE_CYCLE;

  static final int LEAST_DEGREE = 5;

  private int cycleLength(int degree) {
    int length = this == LONG_CYCLE ? degree : degree - 3;
    while (length % 2 == 0 || (this == THREE_CYCLE && length % 3 == 0)) {
      length--;
    }
    return length;
  }

  BigInteger exponent(int degree) {
    return BigInteger.valueOf((this == LONG_CYCLE ? 1L : 3L) * cycleLength(degree));
  }

  /** Returns the order of the centraliser: one permutation in that many has the cycle type. */
  long centraliserOrder(int degree) {
    int length = cycleLength(degree);
    if (this == LONG_CYCLE) {
      return length;
    }
    // At degrees 5 to 7 the "long cycle" has length 1, so it is one more fixed point.
    int fixedPoints = length == 1 ? degree - 3 : degree - 3 - length;
    return 3L * length * Primes.factorial(fixedPoints).longValueExact();
  }

  /** Solves each run of degrees that share an exponent at once, and joins the results. */
  <T> List<T> byExponent(int[] degrees, BiFunction<int[], BigInteger, List<T>> solver) {
    Degrees.largest(degrees, LEAST_DEGREE);
    List<T> results = new ArrayList<>();
    while (results.size() < degrees.length) {
      int start = results.size();
      int end = start + 1;
      while (end < degrees.length && cycleLength(degrees[end]) == cycleLength(degrees[start])) {
        end++;
      }
      results.addAll(
          solver.apply(Arrays.copyOfRange(degrees, start, end), exponent(degrees[start])));
    }
    return results;
  }
}
