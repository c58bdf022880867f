package altsym.query;

import altsym.group.BadInputException;
import altsym.runner.store.Folder;
import altsym.runner.store.Results;
import altsym.runner.text.Text;
import altsym.sql.SqlFunctions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.util.CollectionAccumulator;

/** One statement of Spark SQL over some result folders, on the Spark that is running. */
public final class SqlQuery {
  /** What a query needs of Spark, unless the user says otherwise. */
  public static final Map<String, String> SETTINGS =
      Map.of(
          // Otherwise Spark makes a folder in the working directory, which may be a result folder.
          "spark.sql.warehouse.dir",
          Path.of(System.getProperty("java.io.tmpdir")).toUri().toString(),
          // Pieces are named one by one, and by default each would get a task to look it up.
          "spark.sql.sources.parallelPartitionDiscovery.threshold",
          "10000",
          "spark.sql.sources.parallelPartitionDiscovery.parallelism",
          "200",
          "spark.driver.maxResultSize",
          "1g");

  private static final Pattern HARMLESS =
      Pattern.compile("(?i)\\s*(DESC|DESCRIBE|SHOW|EXPLAIN)\\b");
  private static final int COMPLAINTS_SHOWN = 20;

  private final SparkSession spark = SparkSession.builder().getOrCreate();
  private final CollectionAccumulator<String> complaints =
      spark.sparkContext().collectionAccumulator();
  private final Dataset<Row> result;

  /**
   * Checks the statement, and computes nothing yet.
   *
   * @param timeout the time limit of one call of an altsym function
   * @throws BadInputException if the statement is wrong, or would change something
   */
  public SqlQuery(List<Results> runs, String statement, Duration timeout) throws IOException {
    SqlFunctions.register(spark, timeout, complaints);
    result = explaining(() -> withDistinctNames(analyse(runs, statement)));
  }

  private Dataset<Row> analyse(List<Results> runs, String statement) throws IOException {
    // A large view takes long to make, and its name is in any statement that uses it.
    String words = statement.toLowerCase(Locale.ROOT);
    boolean all = words.strip().startsWith("show");
    if (!runs.isEmpty() && (all || words.contains("rows"))) {
      Views.rows(spark, runs).createOrReplaceTempView("rows");
    }
    if (!runs.isEmpty() && (all || words.contains("summary"))) {
      Views.summary(spark, runs).createOrReplaceTempView("summary");
    }
    if (!HARMLESS.matcher(statement).lookingAt()) {
      // Spark runs a command as soon as it reads it. After these words it accepts only a query.
      spark.sql("DESCRIBE QUERY " + statement);
    }
    return spark.sql(statement);
  }

  /** A join repeats names, which neither JSON nor Parquet can. */
  private static Dataset<Row> withDistinctNames(Dataset<Row> rows) {
    String[] names = rows.columns();
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < names.length; i++) {
      String wanted = names[i];
      for (int copy = 2; !taken.add(names[i].toLowerCase(Locale.ROOT)); copy++) {
        names[i] = wanted + "_" + copy;
      }
    }
    return rows.toDF(names);
  }

  /** Runs the query, and brings its rows to the driver. */
  public ResultTable collect() throws IOException {
    return explaining(() -> new ResultTable(result));
  }

  /** Runs the query into one Parquet file, whose rows need not fit in the driver's memory. */
  public void writeParquet(Folder file) throws IOException {
    explaining(
        () -> {
          ParquetFile.write(result, file, spark.sparkContext().hadoopConfiguration());
          return file;
        });
  }

  /** Returns the first reasons for which altsym's functions gave null. */
  public List<String> complaints() {
    return complaints.value().stream().distinct().limit(COMPLAINTS_SHOWN).toList();
  }

  /** Turns Spark's exceptions, which Scala does not declare, into one line each. */
  private static <T> T explaining(Callable<T> step) throws IOException {
    try {
      return step.call();
    } catch (AnalysisException e) {
      // The places that Spark gives are those in a longer text.
      String message =
          Text.reason(e)
              .replaceFirst("\\.? ?(SQLSTATE: \\w+)?;? ?\\(?(line \\d+,? pos \\d+\\)?;?)?$", "");
      String advice =
          e instanceof ParseException ? ". It must be one query, which changes nothing" : "";
      throw new BadInputException("--sql: " + message + advice, e);
    } catch (IOException e) {
      throw e;
    } catch (Exception e) {
      if (e instanceof RuntimeException own && !(e instanceof SparkThrowable)) {
        throw own;
      }
      throw new IOException("the query failed: " + Text.reason(e), e);
    }
  }
}
