package altsym.cli;

import altsym.cli.console.Failures;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Watches over the thread that serves requests: interrupts one that takes too long, and ends the
 * process when its parent has gone. A request without a time limit costs it nothing.
 */
final class Watchdog implements AutoCloseable {
  private static final long PARENT_CHECK_MILLIS = 250;

  private final Thread server = Thread.currentThread();
  private final Optional<Long> parent = parent();
  private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1);
  private @Nullable Future<?> alarm;
  private long request;
  private boolean expired;

  Watchdog() {
    timer.setRemoveOnCancelPolicy(true);
    var unused =
        timer.scheduleWithFixedDelay(
            this::checkParent, PARENT_CHECK_MILLIS, PARENT_CHECK_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static Optional<Long> parent() {
    return ProcessHandle.current().parent().map(ProcessHandle::pid);
  }

  /** The end of the input does not show this: a pipe may close before its requests are answered. */
  private void checkParent() {
    try {
      if (!parent().equals(parent)) {
        Runtime.getRuntime().halt(Failures.OTHER);
      }
    } catch (OutOfMemoryError full) {
      // The request that filled the heap is about to fail. Thrown on, this would end the checks.
    }
  }

  /** Interrupts the server after so long, unless {@link #stop} comes first. */
  synchronized void start(double seconds) {
    long watched = request;
    alarm = timer.schedule(() -> expire(watched), (long) (seconds * 1e9), TimeUnit.NANOSECONDS);
  }

  private synchronized void expire(long watched) {
    if (watched == request) {
      expired = true;
      server.interrupt();
    }
  }

  /** Ends the watch over one request, and tells whether its time ran out. */
  synchronized boolean stop() {
    if (alarm != null) {
      alarm.cancel(false);
      alarm = null;
    }
    request++;
    boolean late = expired;
    expired = false;
    var unused = Thread.interrupted();
    return late;
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
