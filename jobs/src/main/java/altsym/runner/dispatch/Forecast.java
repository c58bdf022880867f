package altsym.runner.dispatch;

import java.util.OptionalDouble;

/**
 * Decides when an estimate of the time left is fit to be shown. The first speeds are those of code
 * that is not compiled yet, and can be ten times too low, so an estimate must first have held for a
 * while.
 */
final class Forecast {
  /**
   * How far the expected end may move, as a share of the run's length, and still count as steady.
   */
  private static final double TOLERANCE = 0.15;

  private static final double STEADY_SECONDS = 10;

  private double steadySince;
  private double expectedEnd = Double.NaN;
  private boolean trusted;

  /**
   * Returns the seconds left, if the estimate can be trusted.
   *
   * @param estimate the seconds left at present speeds, if all of those are known
   */
  OptionalDouble secondsLeft(double elapsed, OptionalDouble estimate) {
    double end = elapsed + estimate.orElse(Double.NaN);
    if (!(Math.abs(end - expectedEnd) <= TOLERANCE * expectedEnd)) {
      expectedEnd = end;
      steadySince = elapsed;
    }
    trusted |= elapsed - steadySince >= STEADY_SECONDS;
    return trusted ? estimate : OptionalDouble.empty();
  }
}
