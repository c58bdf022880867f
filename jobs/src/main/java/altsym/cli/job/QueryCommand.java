package altsym.cli.job;

import altsym.query.ResultTable;
import altsym.query.SqlQuery;
import altsym.runner.dispatch.Inspection;
import altsym.runner.spark.Session;
import altsym.runner.spark.SparkSettings;
import altsym.runner.store.Destination;
import altsym.runner.store.Folder;
import altsym.runner.store.Manifest;
import altsym.runner.store.Results;
import altsym.runner.text.CsvWriter;
import altsym.runner.text.Json;
import java.io.IOException;
import java.time.Duration;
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
    name = "query",
    description = "Runs Spark SQL over result folders, finished or not.",
    footer = {
      "",
      "The views are rows and summary. The functions altsym_order, altsym_recognise, altsym_giant and",
      "altsym_factors take a group, altsym_ask a task and a group, and altsym_count, altsym_count_alt,",
      "altsym_proportion and altsym_proportion_alt a degree and an exponent or a condition on cycles.",
      "",
      "Examples:",
      "  altsym query results/quickstart --sql 'SELECT n, avg(products) FROM rows GROUP BY n'",
      "  altsym query --sql 'SELECT name, altsym_order(group) FROM json.`groups.jsonl`' --out orders.csv"
    })
final class QueryCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(arity = "0..*", paramLabel = "DIR", description = "Result folders.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--sql", required = true, paramLabel = "TEXT", description = "The query.")
  private String statement = "";

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the rows here: as Parquet if the name ends in .parquet, or else as CSV.")
  private @Nullable String out;

  @Option(names = "--force", description = "Replace FILE if it exists.")
  private boolean force;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up one call of an altsym function after this long (default: 600).")
  private double timeout = 600;

  @Mixin private SparkOptions spark = new SparkOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandSpec command = Objects.requireNonNull(spec);
    JobMonitor monitor = new JobMonitor(command);
    SparkSettings settings = spark.settings(SqlQuery.SETTINGS, monitor);
    Duration limit = JobCommand.timeout(timeout);
    List<Folder> folders = new ArrayList<>();
    for (String name : names) {
      Folder folder = settings.folder(name).located();
      Manifest.of(folder);
      if (folders.stream().noneMatch(folder::isSameAs)) {
        folders.add(folder);
      }
    }
    Destination file = out == null ? null : new Destination(settings.folder(out).located(), force);
    try (Session session = Session.start(settings, monitor)) {
      List<Results> runs = new ArrayList<>();
      for (Folder folder : folders) {
        runs.add(monitor.noteDamage(Results.open(folder, Inspection.on(() -> session, folder))));
      }
      SqlQuery query = new SqlQuery(runs, statement, limit, monitor);
      command.commandLine().getOut().print(file == null ? show(query) : save(query, file));
      command.commandLine().getOut().flush();
      query.complaints().forEach(monitor::note);
    }
    return 0;
  }

  private String show(SqlQuery query) throws IOException {
    ResultTable table = query.collect();
    return spark.json() ? Json.write(table.json()) + "\n" : table.text();
  }

  private String save(SqlQuery query, Destination file) throws IOException {
    if (file.toString().matches("(?is).*\\.parquet")) {
      query.writeParquet(file);
    } else {
      ResultTable table = query.collect();
      file.write(stream -> CsvWriter.write(table::writeTo, stream));
    }
    return (spark.json() ? Json.write(Map.of("out", file.toString())) : file) + "\n";
  }
}
