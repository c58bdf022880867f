package altsym.peers;

import altsym.bench.Stopwatch;
import altsym.bench.Stopwatch.Lap;
import altsym.bench.Workload;
import altsym.runner.text.Text;
import java.util.ArrayList;
import java.util.List;

/**
 * How long something took.
 *
 * @param seconds infinite if it failed
 * @param stopped whether it was given up then, so that the time is a lower bound
 */
record Timing(double seconds, boolean stopped) {
  static final Timing FAILED = new Timing(Double.POSITIVE_INFINITY, false);

  private static final int MOST_RUNS = 41;

  /**
   * Returns the median of warm runs of altsym: 41, or as many as fit in twice the warm-up.
   *
   * @throws IllegalStateException if an answer is wrong
   */
  static Timing of(Workload workload, double warmUpSeconds) {
    Stopwatch.warmUp(workload, warmUpSeconds);
    List<Double> times = new ArrayList<>();
    for (double total = 0; times.size() < MOST_RUNS && total < 2 * warmUpSeconds; ) {
      Lap lap = Stopwatch.time(workload, times.size());
      if (!lap.right()) {
        throw new IllegalStateException("altsym gave a wrong answer, with seed " + times.size());
      }
      times.add(lap.seconds());
      total += lap.seconds();
    }
    return median(times);
  }

  static Timing median(List<Double> times) {
    return new Timing(Stopwatch.quantile(times.stream().mapToDouble(x -> x).toArray(), 0.5), false);
  }

  /** Returns the time of one of so many repetitions. */
  Timing each(int repetitions) {
    return new Timing(seconds / repetitions, stopped);
  }

  boolean failed() {
    return Double.isInfinite(seconds);
  }

  Timing orFaster(Timing other) {
    return other.seconds < seconds ? other : this;
  }

  /** Returns how many times as long this took as another. */
  String over(Timing other) {
    return failed() ? "-" : (stopped ? ">" : "") + Text.number(seconds / other.seconds);
  }

  /** Returns the time in milliseconds. */
  @Override
  public String toString() {
    return over(new Timing(1e-3, false));
  }
}
