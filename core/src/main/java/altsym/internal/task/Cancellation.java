package altsym.internal.task;

import java.util.concurrent.CancellationException;

/** Lets a long computation be stopped by interrupting its thread. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Returns unless this thread has been interrupted. Every loop that can run for long calls it.
   *
   * @throws CancellationException if it has; the interrupt flag stays set
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the computation was interrupted");
    }
  }
}
