package altsym.cli.job;

import altsym.runner.spark.Session;
import altsym.runner.spark.SparkSettings;
import altsym.runner.work.Monitor;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every Spark command takes. */
final class SparkOptions {
  @Option(
      names = "--master",
      order = 91,
      paramLabel = "URL",
      description = "The Spark master (default: spark-submit's, or else local[*]).")
  private @Nullable String master;

  @Option(
      names = "--conf",
      order = 92,
      paramLabel = "KEY=VALUE",
      description = "A setting of Spark; may be repeated.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--json", order = 100, description = "Print one JSON object.")
  private boolean json;

  SparkSettings settings(Map<String, String> defaults, Monitor monitor) {
    SparkSettings spark = new SparkSettings(master, settings, defaults);
    if (SparkCommands.isInsideYarn()) {
      // YARN fails a driver that does not start Spark within 100 seconds, even one with no work.
      Session.start(spark, monitor);
    }
    return spark;
  }

  boolean json() {
    return json;
  }
}
