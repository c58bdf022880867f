package altsym.runner.spark;

import altsym.group.BadInputException;
import altsym.runner.dispatch.Cluster;
import altsym.runner.text.Text;
import altsym.runner.work.Monitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A running Spark application. One JVM can have one at a time.
 *
 * <p>Spark 3.5 is built with Scala 2.12 and Spark 4 with 2.13, whose collections differ. One jar
 * serves both because nothing here passes or takes a Scala collection.
 */
public final class Session implements Cluster {
  private final SparkSettings settings;
  private final JavaSparkContext context;
  private final Executors executors = Executors.current();
  private volatile boolean closed;

  private Session(SparkSettings settings, SparkContext context) {
    this.settings = settings;
    this.context = new JavaSparkContext(context);
  }

  /**
   * Starts Spark, unless it is running.
   *
   * @throws BadInputException if Spark refuses the master or a setting
   * @throws UncheckedIOException if the master cannot be reached
   */
  public static Session start(SparkSettings settings, Monitor monitor) {
    Session session;
    try {
      session = new Session(settings, SparkContext.getOrCreate(settings.conf()));
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      String message = "cannot start Spark on " + settings.master() + ": ";
      if (settings.master().startsWith("spark://") && e instanceof IllegalStateException) {
        String cause = message + "the master does not answer, or has refused the application";
        throw new UncheckedIOException(cause, new IOException(cause, e));
      }
      throw new BadInputException(message + Text.reason(e), e);
    }
    session.executors.reportTo(monitor);
    return session;
  }

  @Override
  public int cores() {
    return Math.max(1, executors.cores().stream().mapToInt(settings::slots).sum());
  }

  @Override
  public OptionalLong heapPerCore() {
    return settings.isLocal()
        ? OptionalLong.of(settings.heapPerCore())
        : executors.cores().stream().mapToLong(settings::heapPerCore).min();
  }

  @Override
  public <T> void submit(
      List<? extends Task<T>> tasks, Consumer<T> results, Consumer<Throwable> failure) {
    Thread thread =
        new Thread(
            new Submission<>(
                context, () -> closed || context.sc().isStopped(), tasks, results, failure),
            "altsym-job");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() {
    executors.reportTo(null);
    closed = true;
    if (!context.sc().isStopped()) {
      context.cancelAllJobs();
    }
    context.stop();
  }
}
