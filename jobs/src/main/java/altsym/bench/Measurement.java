package altsym.bench;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All runs of one case.
 *
 * @param rows those that gave the right answer, at least one
 * @param baselineSeconds the times of the same case in the baseline, if it has any
 */
public record Measurement(List<BenchRow> rows, List<Double> baselineSeconds) {
  /** Two JVMs on one machine differ by several per cent, however many runs each makes. */
  private static final double LEAST_CHANGE = 1.15;

  /** In standard deviations of the rank sum; chance gets this far about once in 400 cases. */
  private static final double LEAST_DEVIATION = 3;

  /** How a case compares with the baseline. */
  public enum Change {
    /** There is no baseline for it. */
    NONE,
    /** Any difference is within the noise. */
    SAME,
    /** Faster, beyond the noise. */
    FASTER,
    /** Slower, beyond the noise. */
    SLOWER;

    @Override
    public String toString() {
      return this == NONE ? "" : name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the subject. */
  public String name() {
    return rows.get(0).name();
  }

  /** Returns what was asked of it. */
  public String operation() {
    return rows.get(0).operation();
  }

  String key() {
    return name() + " " + operation();
  }

  List<Double> seconds() {
    return rows.stream().map(BenchRow::seconds).toList();
  }

  /** Returns a quantile of the times; a half gives the median. */
  public double seconds(double share) {
    return quantile(seconds(), share);
  }

  private static double quantile(List<? extends Number> values, double share) {
    return Stopwatch.quantile(values.stream().mapToDouble(Number::doubleValue).toArray(), share);
  }

  /** Returns the median of a column over the runs that have it. */
  public @Nullable Long median(Function<BenchRow, @Nullable Long> column) {
    List<Long> values = rows.stream().map(column).filter(Objects::nonNull).toList();
    return values.isEmpty() ? null : Math.round(quantile(values, 0.5));
  }

  /** Returns the median time over that of the baseline. */
  public @Nullable Double ratio() {
    return baselineSeconds.isEmpty() ? null : seconds(0.5) / quantile(baselineSeconds, 0.5);
  }

  /** Flags a change that is both large and, by the Mann-Whitney test, more than chance. */
  public Change change() {
    Double ratio = ratio();
    if (ratio == null) {
      return Change.NONE;
    }
    double lead = 0;
    for (BenchRow row : rows) {
      for (double before : baselineSeconds) {
        lead += Math.signum(row.seconds() - before) / 2;
      }
    }
    double pairs = (double) rows.size() * baselineSeconds.size();
    double deviation = lead / Math.sqrt(pairs * (rows.size() + baselineSeconds.size() + 1) / 12);
    if (ratio > LEAST_CHANGE && deviation > LEAST_DEVIATION) {
      return Change.SLOWER;
    }
    return (ratio < 1 / LEAST_CHANGE && deviation < -LEAST_DEVIATION) ? Change.FASTER : Change.SAME;
  }
}
