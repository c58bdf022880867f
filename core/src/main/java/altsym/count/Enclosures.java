package altsym.count;

import altsym.group.BadInputException;
import altsym.internal.task.Cancellation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proven bounds on the values of {@link Proportions} and {@link Counts}, in floating point.
 *
 * <p>A degree n takes about n d operations and 16 n bytes (twice that in A_n), where the exponent
 * has d divisors up to n. The recurrence has positive terms only, and is run twice: once pushed
 * down at every step by more than rounding can add, and once pushed up. docs/internals/counting.md
 * has the proof. Every method throws {@link BadInputException} for a degree or an exponent that its
 * exact counterpart refuses as out of range.
 */
public final class Enclosures {
  /** Lower bounds below this become 0 and upper bounds stay above it, so nothing underflows. */
  private static final double FLOOR = 0x1p-960;

  private Enclosures() {}

  /** Encloses {@link Proportions#longCycle(int)}. */
  public static Interval longCycle(int degree) {
    return longCycle(new int[] {degree}).get(0);
  }

  /** Encloses {@link Proportions#longCycle(int)} for each degree. Neighbours share their work. */
  public static List<Interval> longCycle(int[] degrees) {
    return of(Target.LONG_CYCLE, degrees);
  }

  /** Encloses {@link Proportions#threeCycle(int)}. */
  public static Interval threeCycle(int degree) {
    return threeCycle(new int[] {degree}).get(0);
  }

  /** Encloses {@link Proportions#threeCycle(int)} for each degree. Neighbours share their work. */
  public static List<Interval> threeCycle(int[] degrees) {
    return of(Target.THREE_CYCLE, degrees);
  }

  /**
   * Encloses the proportion of g with g^p = 1 in S_n or A_n, for n ≥ 1. Below about 10^-289 the
   * lower bound is 0.
   */
  public static Interval proportion(int degree, long exponent, boolean alternating) {
    int[] degrees = {degree};
    BigInteger power = BigInteger.valueOf(exponent);
    if (!alternating || degree < 2) {
      return symmetric(degrees, power).get(0);
    }
    Interval even =
        exponent % 2 == 1
            ? symmetric(degrees, power).get(0)
            : even(degree, CycleLengths.of(Degrees.largest(degrees, 1), power));
    return new Interval(2 * even.low(), Math.min(1, 2 * even.high()));
  }

  private static List<Interval> of(Target target, int[] degrees) {
    List<Interval> solutions = target.byExponent(degrees, Enclosures::symmetric);
    return IntStream.range(0, degrees.length)
        .mapToObj(i -> share((double) target.centraliserOrder(degrees[i]), solutions.get(i)))
        .toList();
  }

  /** Encloses 1 / (centraliserOrder × solutions). The order is exact as a double. */
  private static Interval share(double centraliserOrder, Interval solutions) {
    return new Interval(
        Math.nextDown(1 / Math.nextUp(centraliserOrder * solutions.high())),
        Math.min(1, Math.nextUp(1 / Math.nextDown(centraliserOrder * solutions.low()))));
  }

  private static List<Interval> symmetric(int[] degrees, BigInteger exponent) {
    Cancellation.check();
    int largest = Degrees.largest(degrees, 1);
    int[] lengths = CycleLengths.of(largest, exponent);
    double slack = slack(lengths);
    // The lower bound for m is at 2m and the upper one at 2m + 1.
    double[] bounds = new double[2 * largest + 2];
    double low = 1;
    double high = 1;
    bounds[0] = low;
    bounds[1] = high;
    for (int m = 1; m <= largest; m++) {
      double lows = 0;
      double highs = 0;
      for (int i = 1; i < lengths.length && lengths[i] <= m; i++) {
        int at = 2 * (m - lengths[i]);
        lows += bounds[at];
        highs += bounds[at + 1];
      }
      // The term for length 1 comes last, because it is the one that the processor waits for.
      double reciprocal = 1.0 / m;
      low = pushDown(lows + low, reciprocal, slack);
      high = pushUp(highs + high, reciprocal, slack);
      bounds[2 * m] = low;
      bounds[2 * m + 1] = high;
    }
    return Arrays.stream(degrees)
        .mapToObj(m -> new Interval(bounds[2 * m], Math.min(1, bounds[2 * m + 1])))
        .toList();
  }

  /** Follows even and odd permutations apart, since a sum of signs would cancel. */
  private static Interval even(int degree, int[] lengths) {
    double slack = slack(lengths);
    double[][] low = new double[2][degree + 1];
    double[][] high = new double[2][degree + 1];
    low[0][0] = 1;
    high[0][0] = 1;
    for (int m = 1; m <= degree; m++) {
      Cancellation.check();
      for (int parity = 0; parity < 2; parity++) {
        double lows = 0;
        double highs = 0;
        for (int i = 0; i < lengths.length && lengths[i] <= m; i++) {
          int rest = (parity + lengths[i] - 1) % 2;
          lows += low[rest][m - lengths[i]];
          highs += high[rest][m - lengths[i]];
        }
        low[parity][m] = pushDown(lows, 1.0 / m, slack);
        high[parity][m] = pushUp(highs, 1.0 / m, slack);
      }
    }
    return new Interval(low[0][degree], high[0][degree]);
  }

  /** A step rounds at most d + 3 times, each by 2^-53 at most. Both 1 ± slack are exact. */
  private static double slack(int[] lengths) {
    return (lengths.length + 3) * 0x1p-52;
  }

  private static double pushDown(double sum, double reciprocal, double slack) {
    double value = sum * (reciprocal * (1 - slack));
    return value < FLOOR ? 0 : value;
  }

  private static double pushUp(double sum, double reciprocal, double slack) {
    return sum * (reciprocal * (1 + slack)) + FLOOR;
  }
}
