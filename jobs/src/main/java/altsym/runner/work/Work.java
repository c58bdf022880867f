package altsym.runner.work;

import altsym.runner.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What an executor needs to compute some items of one lane.
 *
 * <p>It travels through Kryo, so it must be a record of numbers, strings, enums, byte arrays,
 * groups, and lists and records of those. Rows are records too: each component is a Parquet column,
 * and is a string, or an int, long, double or boolean, which may be null if it is boxed.
 */
public interface Work {
  /** Prepares to compute. This is outside the time limit of any item. */
  Worker open();

  /**
   * Returns the rows that stand for an item whose computation threw, or ran out of time.
   *
   * @throws RuntimeException to end the job instead
   */
  List<? extends Record> failed(long item, Failure failure);

  /** Tells whether this runs a user's code, which may never look at an interrupt. */
  default boolean mayIgnoreInterrupts() {
    return false;
  }

  /** Returns an empty tally, for a job that has too many rows to read them for its summary. */
  default Optional<Tally> tally() {
    return Optional.empty();
  }

  /**
   * Returns a thread for items: it has a deep stack, and may be left to itself if one runs away.
   */
  static Thread thread(Runnable computation) {
    Thread thread = new Thread(null, computation, "altsym-item", 64 << 20);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Ends a thread that ignores interrupts. Left alone, a loop that never ends would take a core
   * from all later items.
   */
  @SuppressWarnings({"deprecation", "removal"})
  static void stopByForce(Thread runaway) {
    try {
      runaway.stop();
    } catch (UnsupportedOperationException | NoSuchMethodError e) {
      // From Java 20 on there is no way to do it, and the thread lasts as long as its JVM.
    }
  }

  /** Computes items in increasing order, on one thread, which an interrupt must stop. */
  @FunctionalInterface
  interface Worker {
    /** Returns the rows of an item, at least one. They may not depend on the other items. */
    List<? extends Record> run(long item);
  }

  /** A small digest of rows, which is stored with their piece. */
  interface Tally {
    /** Takes a row into account. */
    void add(Record row);

    /** Returns the digest, as {@code Results.forEachTally} will give it back. */
    Record state();
  }

  /** Why an item has no answer, and how long it ran. */
  record Failure(boolean timedOut, String message, double seconds) {
    /** Returns the message for a computation that threw. */
    public static String describe(Throwable fault) {
      return fault instanceof OutOfMemoryError
          ? "out of memory; give the executors, or in local mode the driver, a larger heap"
          : Objects.requireNonNullElse(fault.getMessage(), fault.toString());
    }

    /** Returns the message for a computation that was given up. */
    public static String describe(Duration limit) {
      return "no answer within the time limit of " + Text.duration(limit.toNanos() / 1e9);
    }
  }
}
