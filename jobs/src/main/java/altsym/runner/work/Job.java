package altsym.runner.work;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A job as the driver sees it. Its constructor checks the request, before any work or writing. */
public interface Job {
  /** Returns the name of the command. */
  String name();

  /** Returns, by option, the values that must be the same for a run to continue an earlier one. */
  Map<String, String> settings();

  /** Returns, by option, the values that a later run may raise. They explain {@link #lanes}. */
  Map<String, String> extent();

  /** Tells whether this job may continue a run that stored another value of one of its settings. */
  default boolean mayFollow(String option, String storedValue) {
    return false;
  }

  /** Returns which rows of a run with the stored settings are to be done again, if any. */
  default Optional<Redo<?>> redo(Map<String, String> storedSettings) {
    return Optional.empty();
  }

  /** Returns all the work, in the order of the results. */
  List<Lane> lanes();

  /** Returns what the summary needs beside the rows, as a record that the manifest keeps. */
  Record details();

  /** Tells whether the details say nothing of the rows, so that a finished run takes new ones. */
  default boolean hasIndependentDetails() {
    return false;
  }

  /** Returns what an executor needs for the items from {@code from} up to {@code to} of a lane. */
  Work work(int lane, long from, long to, long seed) throws IOException;

  /** Returns the word for the items, such as {@code trials}. */
  String itemName();

  /** Returns the time after which one item is given up. */
  default Optional<Duration> timeout() {
    return Optional.empty();
  }

  /** Returns the rule by which the lanes end before their last items, if there is one. */
  default Optional<Quota> quota() {
    return Optional.empty();
  }

  /** Returns the first format of result folders whose readers all understand this run. */
  default int format() {
    return 1;
  }

  /** Returns how many bytes the {@link #work} for even one item takes, if that is many. */
  default long workBytes() {
    return 0;
  }

  /** Returns how many tasks may run at once, in the whole cluster. */
  default int concurrency() {
    return Integer.MAX_VALUE;
  }

  /**
   * Returns an end in {@code from + 1 .. to} for which the {@link #work} is small enough to send.
   */
  default long sendable(int lane, long from, long to) {
    return to;
  }

  /**
   * Checks that executors with so much heap for each core can do the work.
   *
   * @throws altsym.group.BadInputException if they cannot
   */
  default void checkMemory(long bytesPerCore) {}
}
