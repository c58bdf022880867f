package altsym.cli.job;

import altsym.runner.spark.SparkSettings;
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

  SparkSettings settings() {
    return new SparkSettings(master, settings);
  }

  boolean json() {
    return json;
  }
}
