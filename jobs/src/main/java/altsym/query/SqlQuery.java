package altsym.query;

import altsym.group.BadInputException;
import altsym.runner.store.Destination;
import altsym.runner.store.Results;
import altsym.runner.text.Text;
import altsym.runner.work.Monitor;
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
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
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
          // Results arrive packed, and take several times the room once they are rows.
          "spark.driver.maxResultSize",
          "" + Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4),
          // Otherwise a task that fills the heap ends the JVM, which in local mode is the driver.
          "spark.executor.killOnFatalError.depth",
          "0");

  /** Spark has no other way to say that the driver could not take a result. */
  private static final Pattern TOO_LARGE =
      Pattern.compile(
          "stage failure: (Total size of serialized results|Exception while getting task result)");

  /** Groups differ much in cost, so each core gets several small tasks. */
  private static final int TASKS_FOR_A_CORE = 8;

  private static final int COMPLAINTS_SHOWN = 20;

  private final SparkSession spark = SparkSession.builder().getOrCreate();
  private final CollectionAccumulator<String> complaints =
      spark.sparkContext().collectionAccumulator();
  private final Monitor monitor;
  private final boolean callsAltsym;
  private final Dataset<Row> result;

  /**
   * Checks the statement, and computes nothing yet.
   *
   * @param timeout the time limit of one call of an altsym function
   * @throws BadInputException if the statement is wrong, or would change something
   */
  public SqlQuery(List<Results> runs, String statement, Duration timeout, Monitor monitor)
      throws IOException {
    this.monitor = monitor;
    callsAltsym = statement.toLowerCase(Locale.ROOT).contains("altsym_");
    if (callsAltsym) {
      spreadOverAllCores();
    }
    SqlFunctions.register(spark, timeout, complaints);
    result = explaining(() -> withDistinctNames(analyse(runs, statement)));
  }

  /** Spark cuts its input by size, as if every row were cheap. */
  private void spreadOverAllCores() {
    int tasks = TASKS_FOR_A_CORE * spark.sparkContext().defaultParallelism();
    Map.of(
            "spark.sql.files.openCostInBytes", "1",
            "spark.sql.leafNodeDefaultParallelism", "" + tasks,
            "spark.sql.adaptive.coalescePartitions.minPartitionSize", "1",
            // This rule would work out a list of VALUES on one thread of the driver.
            "spark.sql.optimizer.excludedRules",
                "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation")
        .forEach(
            (key, value) -> {
              if (!spark.sparkContext().getConf().contains(key)) {
                spark.conf().set(key, value);
              }
            });
  }

  private Dataset<Row> analyse(List<Results> runs, String statement)
      throws IOException, ParseException {
    LogicalPlan plan = spark.sessionState().sqlParser().parsePlan(statement);
    ReadOnly.checkParsed(plan);
    // A large view takes long to make, and its name is in any statement that uses it.
    String words = statement.toLowerCase(Locale.ROOT);
    boolean all = plan.nodeName().startsWith("Show");
    if (!runs.isEmpty() && (all || words.contains("rows"))) {
      Views.rows(spark, runs).createOrReplaceTempView("rows");
    }
    if (!runs.isEmpty() && (all || words.contains("summary"))) {
      Views.summary(spark, runs).createOrReplaceTempView("summary");
    }
    Dataset<Row> rows = spark.sql(statement);
    ReadOnly.checkAnalysed(rows.queryExecution().analyzed());
    return rows;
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
    return running(() -> new ResultTable(result));
  }

  /** Runs the query into one Parquet file, whose rows need not fit in the driver's memory. */
  public void writeParquet(Destination file) throws IOException {
    running(
        () -> {
          ParquetFile.write(result, file, spark.sparkContext().hadoopConfiguration());
          return file;
        });
  }

  /** Returns the first reasons for which altsym's functions gave null. */
  public List<String> complaints() {
    return complaints.value().stream().distinct().limit(COMPLAINTS_SHOWN).toList();
  }

  private <T> T running(Callable<T> step) throws IOException {
    try (TaskProgress progress = new TaskProgress(spark.sparkContext(), monitor)) {
      if (callsAltsym) {
        progress.start();
      }
      return explaining(step);
    }
  }

  /** Turns Spark's exceptions, which Scala does not declare, into one line each. */
  private <T> T explaining(Callable<T> step) throws IOException {
    try {
      return step.call();
    } catch (Exception | StackOverflowError e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof StackOverflowError) {
          throw new BadInputException("--sql: the statement is nested too deeply", e);
        } else if (cause instanceof OutOfMemoryError full && spark.sparkContext().isLocal()) {
          throw full;
        }
      }
      if (e instanceof AnalysisException) {
        String message =
            Text.reason(e).replaceFirst("\\.? ?SQLSTATE: \\w+;?", "").replaceFirst(";$", "");
        String advice = e instanceof ParseException ? ". " + ReadOnly.RULE : "";
        throw new BadInputException("--sql: " + message + advice, e);
      } else if (e instanceof IOException own) {
        throw own;
      } else if (e instanceof RuntimeException own && !(e instanceof SparkThrowable)) {
        throw own;
      }
      if (TOO_LARGE.matcher(String.valueOf(e.getMessage())).find()) {
        throw new IOException(
            "the answer does not fit in the driver's memory; write it with --out FILE.parquet", e);
      }
      throw new IOException("the query failed: " + Text.reason(e), e);
    }
  }
}
