package altsym.sweep;

import org.apache.commons.statistics.distribution.BetaDistribution;

/** A measured rate with its Clopper-Pearson interval. */
public record Rate(double value, double low, double high) {
  static final double ERROR_RATE = 0.05;

  /** Commons Statistics has this interval ready-made, but only for fewer than 2^31 trials. */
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
}
