package altsym.runner.dispatch;

import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** Cores that run tasks. */
public interface Cluster extends AutoCloseable {
  /**
   * A computation for one core. Like its result, it is a record that can travel as {@link Work}.
   */
  interface Task<T> {
    /** Computes the result. It may be called again elsewhere, also at the same time. */
    T call() throws IOException, InterruptedException;

    /** Returns what stands for the result when executor after executor has died under the task. */
    T lost(String reason);
  }

  /** Returns how many tasks can run at once just now; at least 1. */
  int cores();

  /**
   * Returns the least heap that a running task can count on; nothing while there is no executor.
   */
  OptionalLong heapPerCore();

  /**
   * Starts tasks, and returns at once.
   *
   * @param results gets the result of each task once, on any thread
   * @param failure gets the reason if a task cannot be finished even by trying again
   */
  <T> void submit(List<? extends Task<T>> tasks, Consumer<T> results, Consumer<Throwable> failure);

  /** Stops all tasks. */
  @Override
  void close();
}
