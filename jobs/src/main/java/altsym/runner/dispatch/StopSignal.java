package altsym.runner.dispatch;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.util.ShutdownHookManager;

/** Turns Ctrl-C and SIGTERM into a request to stop, and keeps the JVM alive while it is met. */
public final class StopSignal implements AutoCloseable {
  // Hadoop's hooks run one after another. This one must precede Spark's, and the file systems'.
  private static final int PRIORITY = 100;
  private static final long PATIENCE_SECONDS = 20;

  /** A summary of many millions of rows takes minutes, and half of one would mislead. */
  private static final long FINISHING_SECONDS = 600;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Runnable hook = this::stopAndWait;
  private final Runnable lastWords;
  private volatile boolean requested;
  private volatile boolean finishing;

  /** Starts to listen. After a signal, {@code lastWords} runs when the run has stopped. */
  public StopSignal(Runnable lastWords) {
    this.lastWords = lastWords;
    ShutdownHookManager.get()
        .addShutdownHook(
            hook, PRIORITY, 2 * PATIENCE_SECONDS + FINISHING_SECONDS, TimeUnit.SECONDS);
  }

  /** Says that the work has stopped, and that only its summary remains to be written. */
  public void allowTimeToFinish() {
    finishing = true;
  }

  void check() throws InterruptedException {
    if (requested) {
      throw new InterruptedException("stopped by a signal");
    }
  }

  private void stopAndWait() {
    requested = true;
    try {
      // A run that does not stop in time is simply ended, which loses nothing that is committed.
      boolean unused =
          closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)
              || (finishing && closed.await(FINISHING_SECONDS, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    lastWords.run();
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      ShutdownHookManager.get().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is shutting down, and the hook is running.
    }
  }
}
