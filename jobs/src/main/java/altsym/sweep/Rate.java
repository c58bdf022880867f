package altsym.sweep;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** A measured rate with its confidence interval. */
public record Rate(double value, double low, double high) {
  static final double ERROR_RATE = 0.05;

  /**
   * Returns the Clopper-Pearson interval. Commons Statistics has it only for fewer than 2^31
   * trials.
   */
  static Rate of(long events, long trials, double errorRate) {
    double hits = (double) events;
    double rest = (double) (trials - events);
    return new Rate(
        hits / trials,
        events == 0
            ? 0
            : BetaDistribution.of(hits, rest + 1).inverseCumulativeProbability(errorRate / 2),
        rest == 0
            ? 1
            : BetaDistribution.of(hits + 1, rest).inverseSurvivalProbability(errorRate / 2));
  }

  /**
   * Returns the exact interval for trials that went on until the last of their events, whose number
   * has the negative binomial law. More trials were needed just if fewer events fell among the
   * others.
   */
  static Rate untilLast(long events, long trials, double errorRate) {
    double high = trials == events ? 1 : of(events - 1, trials - 1, errorRate).high();
    return new Rate((double) events / trials, of(events, trials, errorRate).low(), high);
  }

  /** Returns the interval for this event or, failing that, another one with the given rate. */
  Rate orElse(Rate other) {
    return new Rate(
        value + (1 - value) * other.value,
        low + (1 - low) * other.low,
        high + (1 - high) * other.high);
  }
}
