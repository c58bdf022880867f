package altsym.count;

import altsym.internal.number.HugeIntegers;
import altsym.internal.number.Primes;
import altsym.internal.task.Cancellation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/**
 * Solves m c(m) = Σ ±c(m − l) with c(0) = c(1) = 1 in fixed point, with so many digits that
 * rounding m! c(m) gives that integer exactly. docs/internals/counting.md has the proof.
 *
 * <p>It is schoolbook division with its loops exchanged: a few digits of every c(m), then the next
 * few. Only one remainder for each m passes from round to round, so memory is linear in the degree
 * and stays in cache. Digits may be negative or exceed the base, which saves all carries.
 */
final class DigitRecurrence {
  /** Digits in a round. Four share the loop over the lengths, and their divisions overlap. */
  private static final int LANES = 4;

  static final int BYTES_PER_DEGREE = (LANES + 2) * Long.BYTES;

  private final int[] added;
  private final int[] subtracted;
  private final int digitBits;
  private final long[] digits;
  private final long[] remainders;
  private final long[] reciprocals;

  private DigitRecurrence(int degree, int[] lengths, boolean signed) {
    added = Arrays.stream(lengths).filter(length -> !signed || length % 2 == 1).toArray();
    subtracted = Arrays.stream(lengths).filter(length -> signed && length % 2 == 0).toArray();
    digitBits = digitBits(degree, lengths);
    digits = new long[LANES * (degree + 1)];
    remainders = new long[degree + 1];
    reciprocals = new long[degree + 1];
    for (int m = 2; m <= degree; m++) {
      reciprocals[m] = Long.MAX_VALUE / m * 2 + Long.MAX_VALUE % m * 2 / m;
    }
  }

  /**
   * Returns for each degree the number of permutations whose cycles have the given lengths, or if
   * {@code signed} the sum of their signs.
   */
  static List<BigInteger> solve(
      int[] degrees, int[] lengths, boolean signed, DoubleConsumer progress) {
    return new DigitRecurrence(Degrees.largest(degrees, 1), lengths, signed)
        .solve(degrees, progress);
  }

  private List<BigInteger> solve(int[] degrees, DoubleConsumer progress) {
    int rounds = rounds(remainders.length - 1);
    long[][] expansions = new long[degrees.length][];
    Arrays.setAll(expansions, i -> new long[LANES * rounds(degrees[i])]);
    for (int round = 0; round < rounds; round++) {
      Cancellation.check();
      long integerPart = round == 0 ? 1 : 0;
      digits[0] = integerPart;
      digits[LANES] = integerPart;
      nextDigits();
      for (int i = 0; i < degrees.length; i++) {
        if (LANES * round < expansions[i].length) {
          System.arraycopy(digits, LANES * degrees[i], expansions[i], LANES * round, LANES);
        }
      }
      progress.accept((round + 1.0) / rounds);
    }
    List<BigInteger> counts = new ArrayList<>();
    for (int i = 0; i < degrees.length; i++) {
      long[] expansion = expansions[i];
      BigInteger scaled = value(expansion, 0, expansion.length);
      BigInteger halves =
          HugeIntegers.multiply(scaled, Primes.factorial(degrees[i]))
              .shiftRight(digitBits * (expansion.length - 1) - 1);
      counts.add(halves.add(BigInteger.ONE).shiftRight(1));
    }
    return counts;
  }

  /** The error of c(m) is below 2m units of the last digit, and m! times it must be below 1/2. */
  private int rounds(int degree) {
    long bits = Degrees.factorialBits(degree) + Integer.SIZE + 2;
    long fractionDigits = bits / digitBits + 1;
    return Math.toIntExact(fractionDigits / LANES + 1);
  }

  private void nextDigits() {
    long[] digits = this.digits;
    for (int m = 2; m < remainders.length; m++) {
      long first = 0;
      long second = 0;
      long third = 0;
      long fourth = 0;
      for (int i = 0; i < added.length && added[i] <= m; i++) {
        int at = LANES * (m - added[i]);
        first += digits[at];
        second += digits[at + 1];
        third += digits[at + 2];
        fourth += digits[at + 3];
      }
      for (int i = 0; i < subtracted.length && subtracted[i] <= m; i++) {
        int at = LANES * (m - subtracted[i]);
        first -= digits[at];
        second -= digits[at + 1];
        third -= digits[at + 2];
        fourth -= digits[at + 3];
      }
      long remainder = divide(m, 0, remainders[m], first);
      remainder = divide(m, 1, remainder, second);
      remainder = divide(m, 2, remainder, third);
      remainders[m] = divide(m, 3, remainder, fourth);
    }
  }

  /** Stores one digit and returns the remainder, which is less than 1.5 m in absolute value. */
  private long divide(int m, int lane, long remainder, long sum) {
    long dividend = (remainder << digitBits) + sum;
    long quotient = Math.multiplyHigh(dividend, reciprocals[m]);
    digits[LANES * m + lane] = quotient;
    return dividend - quotient * m;
  }

  /**
   * Returns the widest digit for which no dividend reaches 2^62. Sizes are in units of the base.
   */
  private static int digitBits(int degree, int[] lengths) {
    double largestDigit = 1;
    double largestDividend = 1;
    int terms = 0;
    for (int m = 1; m <= degree; m++) {
      if (terms < lengths.length && lengths[terms] == m) {
        terms++;
      }
      // 2 in place of 1.5 covers the error of the quotient and the rounding of these doubles.
      largestDividend = 2.0 * m + terms * largestDigit;
      largestDigit = Math.max(largestDigit, largestDividend / m);
    }
    return 61 - Math.getExponent(largestDividend);
  }

  private BigInteger value(long[] expansion, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(expansion[from]);
    }
    int middle = (from + to) >>> 1;
    return value(expansion, from, middle)
        .shiftLeft(digitBits * (to - middle))
        .add(value(expansion, middle, to));
  }
}
