package altsym.cli.job;

import altsym.batch.BatchJob;
import altsym.batch.Inputs;
import altsym.batch.Layout;
import altsym.batch.Query;
import altsym.cli.console.Console;
import altsym.cli.console.Progress;
import altsym.runner.spark.SparkSettings;
import altsym.runner.work.Job;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "batch",
    description = "Asks one question about each of many groups, on Spark.",
    footer = {
      "",
      "Examples:",
      "  altsym batch groups.jsonl more-groups/ --task order --out results/orders",
      "  altsym batch table.csv --column gens --name-column id --task factors --out results/factors"
    })
final class BatchCommand extends JobCommand {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Tables (CSV, Parquet, JSON Lines), files of one group each, folders, or globs.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--task",
      required = true,
      paramLabel = "TASK",
      description = "order, giant, recognise or factors.")
  private String task = "";

  @Option(
      names = "--column",
      paramLabel = "NAME",
      description = "The column of a table that holds the groups (default: group or generators).")
  private @Nullable String column;

  @Option(
      names = "--name-column",
      paramLabel = "NAME",
      description = "The column that holds their names (default: name or label).")
  private @Nullable String nameColumn;

  @Option(names = "--lines", description = "Each line of a text file is one group.")
  private boolean lines;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "Give up a group after this long (default: 600). Raise it to retry those given up.")
  private double timeout = 600;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "The largest chance of a wrong probably-no, for each group (default: 1e-6).")
  private double epsilon = 1e-6;

  @Option(
      names = "--degree",
      paramLabel = "N",
      description = "For recognise: the degree, if known.")
  private @Nullable Integer degree;

  @Option(names = "--black-box", description = "For recognise: do not look inside the elements.")
  private boolean blackBox;

  @Option(names = "--projective", description = "For recognise: work modulo scalar matrices.")
  private boolean projective;

  @Option(
      names = "--from",
      paramLabel = "FORMAT",
      description = "Read every group as this format. By default the content tells.")
  private @Nullable String format;

  @Option(
      names = "--field",
      paramLabel = "Q",
      description = "Reduce matrices of integers into GF(Q).")
  private @Nullable Integer field;

  @Override
  Job job(SparkSettings settings) throws IOException {
    Query query =
        new Query(Query.Task.named(task), epsilon, degree, blackBox, projective, format, field);
    Duration limit = timeout(timeout);
    Layout layout = new Layout(column, nameColumn, lines);
    CommandSpec command = Objects.requireNonNull(spec);
    Inputs groups;
    try (Progress progress =
        Progress.start(
            "batch",
            command.commandLine().getErr(),
            Console.of(command).terminal(),
            Progress.DELAY)) {
      progress.update(Double.NaN, "counting the groups");
      groups = new Inputs(inputs.stream().map(settings::folder).toList(), layout, out(settings));
    }
    groups.notes().forEach(this::note);
    return new BatchJob(groups, query, limit, settings.isLocal());
  }
}
