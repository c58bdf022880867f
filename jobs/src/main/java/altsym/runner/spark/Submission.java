package altsym.runner.spark;

import altsym.runner.dispatch.Cluster.Task;
import altsym.runner.text.Text;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.InterruptibleIterator;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction2;

/**
 * Some tasks, run as one Spark job. Spark's Java API gives a job's results only when its last task
 * has ended, so they come back through an accumulator, which the driver merges task by task.
 *
 * <p>When one task has failed too often Spark ends the whole job, and the others are sent again.
 */
final class Submission<T> implements Runnable {
  /** A task or its result, or else why it has none. */
  private record Numbered(int number, @Nullable Object content, @Nullable String fault) {}

  private static final int ROUNDS = 3;

  // Spark says this in no other way. It does not count executors that were pre-empted.
  private static final Pattern LOSS =
      Pattern.compile(
          "Task (\\d+) in stage \\S+ failed \\d+ times, .*?ExecutorLostFailure \\(.*?\\)(?: Reason: (.*))?");

  private final JavaSparkContext context;
  private final BooleanSupplier stopped;
  private final Map<Integer, Task<T>> unfinished = new ConcurrentSkipListMap<>();
  private final Chute chute = new Chute(this::receive);
  private final Consumer<T> results;
  private final Consumer<Throwable> failure;

  Submission(
      JavaSparkContext context,
      BooleanSupplier stopped,
      List<? extends Task<T>> tasks,
      Consumer<T> results,
      Consumer<Throwable> failure) {
    this.context = context;
    this.stopped = stopped;
    this.results = results;
    this.failure = failure;
    tasks.forEach(task -> unfinished.put(unfinished.size(), task));
  }

  @Override
  public void run() {
    for (int round = 1; !unfinished.isEmpty(); ) {
      List<Integer> numbers = List.copyOf(unfinished.keySet());
      try {
        runJob(numbers);
      } catch (Exception | OutOfMemoryError e) {
        // Scala throws checked exceptions without declaring them.
        Matcher loss = LOSS.matcher(String.valueOf(e.getMessage()));
        if (stopped.getAsBoolean()) {
          failure.accept(
              new IOException("the master does not answer, or has ended the application", e));
          return;
        } else if (loss.find()) {
          Task<T> task = unfinished.remove(numbers.get(Integer.parseInt(loss.group(1))));
          if (task != null) {
            results.accept(task.lost(Objects.requireNonNullElse(loss.group(2), "no reason given")));
          }
        } else if (round++ == ROUNDS) {
          failure.accept(e);
          return;
        }
      }
    }
  }

  private void runJob(List<Integer> numbers) throws IOException {
    List<byte[]> packed = new ArrayList<>();
    numbers.forEach(n -> packed.add(Wire.pack(new Numbered(n, unfinished.get(n), null))));
    if (!chute.isRegistered()) {
      context.sc().register(chute);
    }
    context.setInterruptOnCancel(true);
    context
        .sc()
        .runJob(
            context.parallelize(packed, packed.size()).rdd(),
            new Call<>(chute),
            ClassTag$.MODULE$.<Boolean>apply(Boolean.class));
    if (!unfinished.isEmpty()) {
      throw new IOException("the result of a task could not be read");
    }
  }

  @SuppressWarnings("unchecked") // A Task<T> gives a T.
  private void receive(byte[] bytes) {
    Numbered result = (Numbered) Wire.unpack(bytes);
    if (unfinished.remove(result.number()) == null) {
      return;
    }
    if (result.content() == null) {
      failure.accept(new IOException(result.fault()));
    } else {
      results.accept((T) result.content());
    }
  }

  /**
   * Runs the one task of a partition. Spark's own {@code foreach} wraps its argument in lambdas,
   * and then parses three of its largest class files for each job, to see what they capture.
   *
   * @param <I> Scala's iterator over the partition, a type that this jar must not name
   */
  private static final class Call<I> extends AbstractFunction2<TaskContext, I, Boolean>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Chute chute;

    Call(Chute chute) {
      this.chute = chute;
    }

    @Override
    public Boolean apply(TaskContext unused, I partition) {
      call((byte[]) ((InterruptibleIterator<?>) partition).next());
      return true;
    }

    private void call(byte[] bytes) {
      Numbered task = (Numbered) Wire.unpack(bytes);
      try {
        Object result = ((Task<?>) Objects.requireNonNull(task.content())).call();
        chute.add(Wire.pack(new Numbered(task.number(), result, null)));
      } catch (IOException | RuntimeException e) {
        // It would fail in the same way anywhere else, so Spark is not to try again.
        chute.add(Wire.pack(new Numbered(task.number(), null, Text.reason(e))));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the task was cancelled");
      }
    }
  }

  /** Holds the result of one task on an executor, and passes every result on at the driver. */
  private static final class Chute extends AccumulatorV2<byte[], byte[]> {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Consumer<byte[]> receiver;
    private volatile byte[] held = {};

    Chute(@Nullable Consumer<byte[]> receiver) {
      this.receiver = receiver;
    }

    @Override
    public void add(byte[] result) {
      held = result;
    }

    @Override
    public void merge(AccumulatorV2<byte[], byte[]> other) {
      if (!other.isZero()) {
        Objects.requireNonNull(receiver).accept(other.value());
      }
    }

    @Override
    public byte[] value() {
      return held;
    }

    @Override
    public boolean isZero() {
      return held.length == 0;
    }

    @Override
    public void reset() {
      held = new byte[0];
    }

    @Override
    public Chute copy() {
      Chute copy = new Chute(null);
      copy.add(held);
      return copy;
    }
  }
}
