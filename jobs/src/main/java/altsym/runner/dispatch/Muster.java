package altsym.runner.dispatch;

import altsym.runner.work.Monitor;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;

/** A task that does nothing. Under dynamic allocation no executor comes until some task waits. */
public record Muster() implements Cluster.Task<Boolean> {
  private static final long PATIENCE_SECONDS = 60;

  /** Waits for the first executor, and returns the heap that it has for each core. */
  public static long heapPerCore(Cluster cluster, StopSignal stop, Monitor monitor)
      throws IOException, InterruptedException {
    OptionalLong heap = cluster.heapPerCore();
    Inbox<Boolean> inbox = new Inbox<>(cluster);
    long start = System.nanoTime();
    for (boolean warned = false; heap.isEmpty(); heap = cluster.heapPerCore()) {
      stop.check();
      if (inbox.outstanding() == 0) {
        inbox.submit(List.of(new Muster()));
      }
      inbox.await();
      if (!warned && TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) > PATIENCE_SECONDS) {
        warned = true;
        monitor.note("no executor has started yet; has a worker spark.executor.memory to spare?");
      }
    }
    return heap.getAsLong();
  }

  @Override
  public Boolean call() {
    return true;
  }

  @Override
  public Boolean lost(String reason) {
    return false;
  }
}
