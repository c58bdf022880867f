package altsym.cli.job;

import altsym.group.BadInputException;
import altsym.report.Reports;
import altsym.runner.spark.SparkSettings;
import altsym.runner.store.Folder;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Writes report.html and summary.csv, from one run or several, finished or not.",
    footer = {
      "",
      "Examples:",
      "  altsym report results/quickstart",
      "  altsym report results/monday results/tuesday --out results/both"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Result folders.")
  private List<String> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write one page on all the runs here. By default each gets its own.")
  private @Nullable String out;

  @Mixin private SparkOptions spark = new SparkOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    JobMonitor monitor = new JobMonitor(spec());
    SparkSettings settings = spark.settings(Map.of(), monitor);
    List<Summary> summaries = new ArrayList<>();
    for (String name : folders) {
      Results results = Results.open(settings.folder(name).located());
      summaries.add(Reports.summarise(monitor.noteDamage(results)));
    }
    List<String> written = new ArrayList<>();
    if (out == null) {
      for (Summary summary : summaries) {
        if (!summary.results().manifest().complete()
            || !summary.results().isComplete()
            || !summary.results().folder().isFile("summary.csv")) {
          summary.writeTables();
        }
        written.add(write(List.of(summary), summary.results().folder()));
      }
    } else {
      written.add(write(summaries, destination(settings.folder(out).located(), summaries)));
    }
    PrintWriter answer = spec().commandLine().getOut();
    answer.print(
        (spark.json() ? Json.write(Map.of("reports", written)) : String.join("\n", written))
            + "\n");
    answer.flush();
    return 0;
  }

  private static Folder destination(Folder folder, List<Summary> summaries) throws IOException {
    boolean isSource = summaries.stream().anyMatch(s -> s.results().folder().isSameAs(folder));
    if (!isSource
        && (folder.isFile("")
            || !folder.list("").stream().allMatch(Reports.FILE::equals)
            || !Reports.isReplaceable(folder))) {
      throw new BadInputException(folder + " holds something else; choose an empty or new folder");
    }
    return folder;
  }

  private static String write(List<Summary> summaries, Folder folder) throws IOException {
    Reports.write(summaries, folder);
    return folder + "/" + Reports.FILE;
  }

  private CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }
}
