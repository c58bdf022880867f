package altsym.cli.job;

import altsym.bench.BenchJob;
import altsym.bench.Suite;
import altsym.runner.spark.SparkSettings;
import altsym.runner.store.Results;
import altsym.runner.work.Job;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description = "Times a suite of questions and checks their answers, on Spark.",
    footer = {
      "",
      "Example:",
      "  altsym bench --suite orders --baseline results/monday --out results/tuesday"
    })
final class BenchCommand extends JobCommand {
  @Option(
      names = "--suite",
      paramLabel = "NAME",
      description =
          "recognition, orders, counts, all three (all, the default), large or symmetries.")
  private String suite = "all";

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Timed runs of each case (default: 15).")
  private int runs = 15;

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

  @Override
  Job job(SparkSettings settings) throws IOException, InterruptedException {
    Optional<Results> earlier =
        baseline == null ? Optional.empty() : Optional.of(Results.open(settings.folder(baseline)));
    return new BenchJob(Suite.named(suite), runs, warmUp, earlier);
  }
}
