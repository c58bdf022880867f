package altsym.runner.dispatch;

import altsym.runner.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Brings the results of tasks to the one thread that submitted them. */
final class Inbox<T> {
  private final Cluster cluster;
  private final BlockingQueue<T> results = new LinkedBlockingQueue<>();
  private volatile @Nullable Throwable failure;
  private int outstanding;

  Inbox(Cluster cluster) {
    this.cluster = cluster;
  }

  void submit(List<? extends Cluster.Task<T>> tasks) {
    outstanding += tasks.size();
    cluster.submit(tasks, results::add, fault -> failure = fault);
  }

  int outstanding() {
    return outstanding;
  }

  /**
   * Returns the results that have come, after waiting a moment for one.
   *
   * @throws IOException if a task has failed for good
   */
  List<T> await() throws IOException, InterruptedException {
    Throwable fault = failure;
    List<T> arrived = new ArrayList<>();
    if (fault != null) {
      throw new IOException("a task failed: " + Text.reason(fault), fault);
    }
    T first = results.poll(200, TimeUnit.MILLISECONDS);
    if (first != null) {
      arrived.add(first);
      results.drainTo(arrived);
    }
    outstanding -= arrived.size();
    return arrived;
  }
}
