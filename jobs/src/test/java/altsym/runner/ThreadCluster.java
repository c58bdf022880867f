package altsym.runner;

import altsym.runner.dispatch.Cluster;
import altsym.runner.dispatch.Cluster.Task;
import altsym.runner.spark.Wire;
import altsym.runner.store.Folder;
import altsym.runner.store.Results;
import altsym.runner.work.Job;
import altsym.runner.work.Monitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Threads in place of Spark, for testing jobs quickly. Tasks and results do go through Kryo. */
public class ThreadCluster implements Cluster {
  private final int cores;
  private final ExecutorService threads;

  public ThreadCluster(int cores) {
    this.cores = cores;
    this.threads = Executors.newFixedThreadPool(cores);
  }

  /** Keeps the notes of a run. */
  public static final class Notes implements Monitor {
    public final List<String> lines = Collections.synchronizedList(new ArrayList<>());

    @Override
    public void note(String message) {
      lines.add(message);
    }

    @Override
    public void progress(double fraction, String status) {}

    @Override
    public void done() {}
  }

  public static Runner.Request request(Folder folder, OptionalLong seed) {
    return new Runner.Request(folder, seed, List.of("test"), "test", "threads", Optional.empty());
  }

  /** Runs a job on two threads, with the seed 1. */
  public static Results run(Job job, Path out) throws IOException, InterruptedException {
    Runner.Request request = request(Folder.open(out.toString(), Map.of()), OptionalLong.of(1));
    return new Runner(job, request, () -> new ThreadCluster(2), new Notes())
        .run(results -> results);
  }

  @SuppressWarnings("unchecked")
  static <T> T send(T value) {
    return (T) Wire.unpack(Wire.pack(value));
  }

  protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
    return send(send(task).call());
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public OptionalLong heapPerCore() {
    return OptionalLong.of(Long.MAX_VALUE);
  }

  @Override
  public <T> void submit(
      List<? extends Task<T>> tasks, Consumer<T> results, Consumer<Throwable> failure) {
    for (Task<T> task : tasks) {
      threads.execute(
          () -> {
            try {
              results.accept(execute(task));
            } catch (IOException | InterruptedException | RuntimeException e) {
              failure.accept(e);
            }
          });
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
    try {
      if (!threads.awaitTermination(1, TimeUnit.MINUTES)) {
        throw new AssertionError("a task has ignored its cancellation");
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
