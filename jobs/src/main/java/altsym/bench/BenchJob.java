package altsym.bench;

import altsym.bench.Suite.Case;
import altsym.group.BadInputException;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Work;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Timed and checked runs of a suite, one at a time in the whole cluster. */
public final class BenchJob implements Job {
  /** The name of the command. */
  public static final String NAME = "bench";

  /**
   * What the summary compares with. It is copied, so that the report needs no other folder.
   *
   * @param baselineSeconds the baseline's times, by case and operation
   */
  record Details(@Nullable String baseline, Map<String, List<Double>> baselineSeconds) {}

  private final Suite suite;
  private final int runs;
  private final double warmUpSeconds;
  private final Details details;

  /**
   * Checks the request.
   *
   * @throws BadInputException if a number is out of range, or the baseline is no benchmark
   */
  public BenchJob(Suite suite, int runs, double warmUpSeconds, Optional<Results> baseline)
      throws IOException {
    if (runs < 1 || runs > 100_000) {
      throw new BadInputException("--runs must be from 1 to 100000, not " + runs);
    }
    this.suite = suite;
    this.runs = runs;
    this.warmUpSeconds = checkedWarmUp(warmUpSeconds);
    details = baseline.isPresent() ? detailsOf(baseline.get()) : new Details(null, Map.of());
  }

  static double checkedWarmUp(double warmUpSeconds) {
    if (!(warmUpSeconds >= 0 && warmUpSeconds <= 3600)) {
      throw new BadInputException("--warm-up must be from 0 to 3600 seconds, not " + warmUpSeconds);
    }
    return warmUpSeconds;
  }

  /** Returns the summary of any suite's results. */
  public static Summary summarise(Results results) throws IOException {
    return CliffJob.wrote(results) ? new CliffSummary(results) : new BenchSummary(results);
  }

  /** Returns the class of a suite's rows. */
  public static Class<? extends Record> rowType(Results results) {
    return CliffJob.wrote(results) ? CliffRow.class : BenchRow.class;
  }

  private static Details detailsOf(Results baseline) throws IOException {
    if (!baseline.manifest().job().equals(NAME) || CliffJob.wrote(baseline)) {
      throw new BadInputException(
          "the baseline " + baseline.folder() + " is not a benchmark of fixed cases");
    }
    Map<String, List<Double>> seconds = new LinkedHashMap<>();
    for (Measurement measurement : new BenchSummary(baseline).measurements()) {
      seconds.put(measurement.key(), measurement.seconds());
    }
    return new Details(baseline.folder().toString(), seconds);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, String> settings() {
    return Map.of("--suite", suite.toString(), "--warm-up", Double.toString(warmUpSeconds));
  }

  @Override
  public Map<String, String> extent() {
    return Map.of("--runs", Integer.toString(runs));
  }

  @Override
  public List<Lane> lanes() {
    return BenchWork.cases(suite).stream().map(each -> Lane.uniform(each.key(), runs)).toList();
  }

  @Override
  public Record details() {
    return details;
  }

  @Override
  public boolean hasIndependentDetails() {
    return true;
  }

  @Override
  public Work work(int lane, long from, long to, long seed) {
    Case timed = BenchWork.cases(suite).get(lane);
    return new BenchWork(suite, timed.name(), timed.operation(), warmUpSeconds, seed);
  }

  @Override
  public String itemName() {
    return "runs";
  }

  @Override
  public int concurrency() {
    return 1;
  }
}
