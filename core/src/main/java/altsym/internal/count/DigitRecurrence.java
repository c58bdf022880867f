package altsym.internal.count;

import altsym.internal.number.HugeIntegers;
import altsym.internal.task.Cancellation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves m c(m) = Σ c(m − l) with c(0) = 1 in fixed point, with so many digits that rounding gives
 * c(m) times its {@link Denominator} exactly. With the sum negated, the solution is (−1)^m times
 * the mean of the signs. docs/internals/counting.md has the proof.
 *
 * <p>It is schoolbook division with its loops exchanged: a few digits of every c(m), then the next
 * few. Only one remainder for each m passes from round to round, so memory is linear in the degree
 * and stays in cache. Digits may be negative or exceed the base, which saves all carries.
 *
 * <p>The row of m holds its digits and then, for each step d of a progression of lengths, the
 * running sums of the digits of m, m − d, m − 2d and so on. So a progression costs two terms. The
 * running sums may wrap around, since their differences do not.
 */
public final class DigitRecurrence {
  /** Digits in a round. Four share the loop over the lengths, and their divisions overlap. */
  private static final int LANES = 4;

  static final int BYTES_PER_DEGREE = (LANES + 2) * Long.BYTES;

  private final boolean signed;
  private final Lengths lengths;
  private final int[] steps;
  private final int width;

  /** The terms of the sum, as increasing distances back from the start of the row of m. */
  private final int[] added;

  private final int[] subtracted;
  private final int digitBits;
  private final long[] digits;
  private final long[] remainders;
  private final long[] reciprocals;

  private DigitRecurrence(Lengths lengths, boolean signed) {
    this.signed = signed;
    this.lengths = lengths;
    int degree = lengths.degree();
    List<Progression> plus = lengths.progressions();
    List<Progression> minus = List.of();
    // Most lengths are summed more cheaply as all lengths less the others.
    if (lengths.size() > degree / 2) {
      List<Progression> others = lengths.complement().progressions();
      if (others.size() + 1 < plus.size()) {
        plus = List.of(new Progression(1, degree, 1));
        minus = others;
      }
    }
    // Running sums widen every row, and the cache repays that only if they save most of the terms.
    if (lengths.size() < 2 * (plus.size() + minus.size())) {
      plus = lengths.stream().mapToObj(Progression::single).toList();
      minus = List.of();
    }
    steps =
        Stream.concat(plus.stream(), minus.stream())
            .filter(each -> each.size() > 1)
            .mapToInt(Progression::step)
            .distinct()
            .sorted()
            .toArray();
    width = LANES * (1 + steps.length);
    long cells = width * (degree + 1L);
    CountCost.requireFits(
        degree,
        CountCost.exactBytes(degree) + (cells - LANES * (degree + 1L)) * Long.BYTES,
        cells < Integer.MAX_VALUE ? Runtime.getRuntime().maxMemory() : Integer.MAX_VALUE);
    added = signed ? distances(minus, plus) : distances(plus, minus);
    subtracted = signed ? distances(plus, minus) : distances(minus, plus);
    digitBits = digitBits(lengths);
    digits = new long[(int) cells];
    remainders = new long[degree + 1];
    reciprocals = new long[degree + 1];
    for (int m = 2; m <= degree; m++) {
      reciprocals[m] = Long.MAX_VALUE / m * 2 + Long.MAX_VALUE % m * 2 / m;
    }
  }

  /** Returns the terms at which some progressions start, and those just past the end of others. */
  private int[] distances(List<Progression> starting, List<Progression> ending) {
    return IntStream.concat(
            starting.stream().mapToInt(each -> distance(each, each.first())),
            ending.stream()
                .filter(each -> each.size() > 1 && each.last() + each.step() <= lengths.degree())
                .mapToInt(each -> distance(each, each.last() + each.step())))
        .sorted()
        .toArray();
  }

  private int distance(Progression progression, int length) {
    int column = progression.size() == 1 ? 0 : 1 + Arrays.binarySearch(steps, progression.step());
    return width * length - LANES * column;
  }

  /**
   * Returns for each degree the number of permutations whose cycles have the given lengths, or if
   * {@code signed} the sum of their signs.
   */
  public static List<BigInteger> solve(
      int[] degrees, Lengths lengths, boolean signed, DoubleConsumer progress) {
    return new DigitRecurrence(lengths, signed).solve(degrees, progress);
  }

  private List<BigInteger> solve(int[] degrees, DoubleConsumer progress) {
    List<Denominator> denominators =
        IntStream.of(degrees).mapToObj(degree -> Denominator.of(degree, lengths)).toList();
    long[][] expansions = new long[degrees.length][];
    Arrays.setAll(expansions, i -> new long[LANES * rounds(denominators.get(i))]);
    int rounds = denominators.stream().mapToInt(this::rounds).max().orElse(0);
    for (int round = 0; round < rounds; round++) {
      Cancellation.check();
      long integerPart = round == 0 ? 1 : 0;
      digits[0] = integerPart;
      digits[width] = !lengths.contains(1) ? 0 : signed ? -integerPart : integerPart;
      extendRunningSums(0);
      extendRunningSums(width);
      nextDigits();
      for (int i = 0; i < degrees.length; i++) {
        if (LANES * round < expansions[i].length) {
          System.arraycopy(digits, width * degrees[i], expansions[i], LANES * round, LANES);
        }
      }
      progress.accept((round + 1.0) / rounds);
    }
    List<BigInteger> counts = new ArrayList<>();
    for (int i = 0; i < degrees.length; i++) {
      long[] expansion = expansions[i];
      BigInteger halves =
          HugeIntegers.multiply(value(expansion, 0, expansion.length), denominators.get(i).value())
              .shiftRight(digitBits * (expansion.length - 1) - 1);
      BigInteger count =
          HugeIntegers.multiply(
              halves.add(BigInteger.ONE).shiftRight(1), denominators.get(i).cofactor());
      counts.add(signed && degrees[i] % 2 == 1 ? count.negate() : count);
    }
    return counts;
  }

  /** The error of c(m) is below 2m units of the last digit, and must end below 1/2. */
  private int rounds(Denominator denominator) {
    int fractionDigits = (denominator.value().bitLength() + Integer.SIZE + 2) / digitBits + 1;
    return fractionDigits / LANES + 1;
  }

  private void nextDigits() {
    long[] digits = this.digits;
    for (int m = 2; m < remainders.length; m++) {
      int row = width * m;
      long first = 0;
      long second = 0;
      long third = 0;
      long fourth = 0;
      for (int i = 0; i < added.length && added[i] <= row; i++) {
        int at = row - added[i];
        first += digits[at];
        second += digits[at + 1];
        third += digits[at + 2];
        fourth += digits[at + 3];
      }
      for (int i = 0; i < subtracted.length && subtracted[i] <= row; i++) {
        int at = row - subtracted[i];
        first -= digits[at];
        second -= digits[at + 1];
        third -= digits[at + 2];
        fourth -= digits[at + 3];
      }
      long remainder = divide(m, row, remainders[m], first);
      remainder = divide(m, row + 1, remainder, second);
      remainder = divide(m, row + 2, remainder, third);
      remainders[m] = divide(m, row + 3, remainder, fourth);
      extendRunningSums(row);
    }
  }

  private void extendRunningSums(int row) {
    for (int i = 0; i < steps.length; i++) {
      int at = row + LANES * (i + 1);
      int before = at - width * steps[i];
      if (before < 0) {
        System.arraycopy(digits, row, digits, at, LANES);
      } else {
        digits[at] = digits[row] + digits[before];
        digits[at + 1] = digits[row + 1] + digits[before + 1];
        digits[at + 2] = digits[row + 2] + digits[before + 2];
        digits[at + 3] = digits[row + 3] + digits[before + 3];
      }
    }
  }

  /** Stores one digit and returns the remainder, which is less than 1.5 m in absolute value. */
  private long divide(int m, int at, long remainder, long sum) {
    long dividend = (remainder << digitBits) + sum;
    long quotient = Math.multiplyHigh(dividend, reciprocals[m]);
    digits[at] = quotient;
    return dividend - quotient * m;
  }

  /**
   * Returns the widest digit for which no dividend reaches 2^62. Sizes are in units of the base.
   */
  private static int digitBits(Lengths lengths) {
    double largestDigit = 1;
    double allDigits = 1;
    double largestDividend = 1;
    int terms = 0;
    for (int m = 1; m <= lengths.degree(); m++) {
      terms += lengths.contains(m) ? 1 : 0;
      // 2 in place of 1.5 covers the error of the quotient and the rounding of these doubles.
      largestDividend = 2.0 * m + Math.min(terms * largestDigit, allDigits);
      largestDigit = Math.max(largestDigit, largestDividend / m);
      allDigits += largestDividend / m;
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
