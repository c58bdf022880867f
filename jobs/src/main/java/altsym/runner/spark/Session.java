package altsym.runner.spark;

import altsym.group.BadInputException;
import altsym.runner.dispatch.Cluster;
import altsym.runner.text.Text;
import altsym.runner.work.Monitor;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import scala.Function1;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** A running Spark application. One JVM can have one at a time. */
public final class Session implements Cluster {
  private final JavaSparkContext context;
  private final boolean local;
  private volatile boolean closing;

  private Session(JavaSparkContext context, boolean local) {
    this.context = context;
    this.local = local;
  }

  /**
   * Starts Spark.
   *
   * @throws BadInputException if Spark refuses the master or a setting
   * @throws UncheckedIOException if the master cannot be reached
   */
  public static Session start(SparkSettings settings, Monitor monitor) {
    Session session;
    try {
      session = new Session(new JavaSparkContext(settings.conf()), settings.isLocal());
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      String message = "cannot start Spark on " + settings.master() + ": ";
      if (settings.master().startsWith("spark://") && e instanceof IllegalStateException) {
        String cause = message + "the master does not answer, or has refused the application";
        throw new UncheckedIOException(cause, new IOException(cause, e));
      }
      throw new BadInputException(message + Text.reason(e), e);
    }
    session.context.sc().addSparkListener(session.new LossListener(monitor));
    return session;
  }

  @Override
  public int cores() {
    try {
      return Math.max(1, context.defaultParallelism());
    } catch (IllegalStateException stopped) {
      // The tasks fail too, and give the reason.
      return 1;
    }
  }

  @Override
  public boolean hasExecutors() {
    // The driver is listed as one.
    return local || context.sc().statusTracker().getExecutorInfos().length > 1;
  }

  @Override
  public <T> void submit(
      List<? extends Task<T>> tasks, Consumer<T> results, Consumer<Throwable> failure) {
    try {
      startJob(tasks, results, failure);
    } catch (IllegalStateException stopped) {
      failure.accept(
          new IOException("the master does not answer, or has ended the application", stopped));
    }
  }

  @SuppressWarnings("unchecked") // A Task<T> gives a T.
  private <T> void startJob(
      List<? extends Task<T>> tasks, Consumer<T> results, Consumer<Throwable> failure) {
    List<Parcel> parcels = tasks.stream().map(Parcel::new).toList();
    List<Object> partitions = IntStream.range(0, tasks.size()).mapToObj(i -> (Object) i).toList();
    context.sc().setInterruptOnCancel(true);
    FutureAction<BoxedUnit> job =
        context
            .sc()
            .submitJob(
                context.parallelize(parcels, parcels.size()).rdd(),
                new Call(),
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, parcel) -> {
                  results.accept((T) parcel.content());
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        outcome -> {
          if (outcome.isFailure()) {
            failure.accept(outcome.failed().get());
          }
          return BoxedUnit.UNIT;
        },
        ExecutionContext.fromExecutor(Runnable::run));
  }

  @Override
  public void close() {
    closing = true;
    if (!context.sc().isStopped()) {
      context.cancelAllJobs();
    }
    context.stop();
  }

  private static final class Call implements Function1<Iterator<Parcel>, Parcel>, Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public Parcel apply(Iterator<Parcel> partition) {
      try {
        return new Parcel(Objects.requireNonNull(((Task<?>) partition.next().content()).call()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the task was cancelled");
      }
    }
  }

  private final class LossListener extends SparkListener {
    private final Monitor monitor;

    LossListener(Monitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
      if (!closing) {
        monitor.note(
            "executor %s is gone (%s); its unfinished pieces are done again"
                .formatted(event.executorId(), event.reason().lines().findFirst().orElse("")));
      }
    }
  }
}
