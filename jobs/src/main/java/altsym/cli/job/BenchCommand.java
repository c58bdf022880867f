package altsym.cli.job;

import altsym.bench.BenchJob;
import altsym.bench.CliffJob;
import altsym.bench.Suite;
import altsym.group.BadInputException;
import altsym.runner.spark.SparkSettings;
import altsym.runner.store.Results;
import altsym.runner.work.Job;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Times a suite of questions and checks their answers, on Spark.",
    footer = {
      "",
      "Examples:",
      "  altsym bench --suite cliffs --groups 3000 --timeout 10 --out results/cliffs",
      "  altsym bench --suite orders --baseline results/monday --out results/tuesday"
    })
final class BenchCommand extends JobCommand {
  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description =
          "recognition, orders, counts, all three (all, the default), large, symmetries or cliffs.")
  private String suite = "all";

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Timed runs of each case (default: 15).")
  private @Nullable Integer runs;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Untimed runs before each case, for so long (default: 1).")
  private double warmUp = 1;

  @Option(
      names = "--baseline",
      paramLabel = "DIR",
      description = "An earlier benchmark; changes beyond the noise are flagged.")
  private @Nullable String baseline;

  @Option(
      names = "--groups",
      paramLabel = "N",
      description = "For cliffs: how many random groups, each at two sizes (default: 200).")
  private @Nullable Integer groups;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "For cliffs: the most points of a group (default: 10000).")
  private @Nullable Integer points;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For cliffs: the limit on processor time (default: 10).")
  private @Nullable Double seconds;

  @Override
  Job job(SparkSettings settings) throws IOException, InterruptedException {
    if (suite.equalsIgnoreCase(CliffJob.SUITE)) {
      if (runs != null || baseline != null) {
        throw new BadInputException("--runs and --baseline cannot go with --suite cliffs");
      }
      return new CliffJob(
          Objects.requireNonNullElse(groups, 200),
          Objects.requireNonNullElse(points, 10_000),
          timeout(Objects.requireNonNullElse(seconds, 10.0)),
          warmUp);
    }
    if (groups != null || points != null || seconds != null) {
      throw new BadInputException("--groups, --points and --timeout need --suite cliffs");
    }
    Optional<Results> earlier =
        baseline == null ? Optional.empty() : Optional.of(Results.open(settings.folder(baseline)));
    return new BenchJob(Suite.named(suite), Objects.requireNonNullElse(runs, 15), warmUp, earlier);
  }
}
