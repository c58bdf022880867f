package altsym.count;

import altsym.group.BadInputException;
import altsym.internal.count.BoundRecurrence;
import altsym.internal.count.Degrees;
import altsym.internal.count.LengthSet;
import altsym.internal.task.Cancellation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proven bounds on the values of {@link Proportions} and {@link Counts}, in floating point.
 *
 * <p>A degree n takes about n d operations and at most 32 n bytes, where the exponent has d
 * divisors up to n. The recurrence has positive terms only, and is run twice: once pushed down at
 * every step by more than rounding can add, and once pushed up. docs/internals/counting.md has the
 * proof. Every method throws {@link BadInputException} for a degree or an exponent that its exact
 * counterpart refuses as out of range.
 */
public final class Enclosures {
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
    return CycleCondition.exponent(Long.toString(exponent)).enclosure(degree, alternating);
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

  /**
   * Runs {@link BoundRecurrence} without its parities and ranges, which an odd exponent does not
   * need. A table of the two proportions spends nearly all its time in this loop.
   */
  private static List<Interval> symmetric(int[] degrees, BigInteger exponent) {
    Cancellation.check();
    int largest = Degrees.largest(degrees, 1);
    int[] lengths = new LengthSet.Divisors(exponent).upTo(largest).stream().toArray();
    double slack = BoundRecurrence.slack(lengths.length);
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
      low = BoundRecurrence.pushDown(lows + low, reciprocal, slack);
      high = BoundRecurrence.pushUp(highs + high, reciprocal, slack);
      bounds[2 * m] = low;
      bounds[2 * m + 1] = high;
    }
    return Arrays.stream(degrees)
        .mapToObj(m -> new Interval(bounds[2 * m], Math.min(1, bounds[2 * m + 1])))
        .toList();
  }
}
