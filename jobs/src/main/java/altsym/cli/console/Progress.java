package altsym.cli.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows that work goes on: as a bar on a terminal, and as an ever rarer line in a log. */
public final class Progress implements AutoCloseable {
  public static final Duration DELAY = Duration.ofSeconds(2);

  private static final int WIDTH = 24;
  private static final long FRAME_MILLIS = 200;
  private static final long LONGEST_PAUSE_MILLIS = 300_000;

  private final String task;
  private final PrintWriter notes;
  private final boolean terminal;
  private final long start = System.nanoTime();
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile double done;
  private volatile @Nullable String givenStatus;
  private int drawn;

  private Progress(String task, PrintWriter notes, boolean terminal) {
    this.task = task;
    this.notes = notes;
    this.terminal = terminal;
  }

  /** Starts a display that stays silent for the given time. */
  public static Progress start(String task, PrintWriter notes, boolean terminal, Duration delay) {
    Progress progress = new Progress(task, notes, terminal);
    Thread thread = new Thread(() -> progress.repeat(delay.toMillis()), "progress");
    thread.setDaemon(true);
    thread.start();
    return progress;
  }

  /** Returns a display that only passes notes on, and needs no thread. */
  public static Progress silent(PrintWriter notes) {
    return new Progress("", notes, false);
  }

  /** Tells whether standard error is a terminal; Java itself knows that only of the other two. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  public static boolean errorIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return System.console() != null;
    }
  }

  /** Sets the share of the work that is done. Until then only the time is shown. */
  public void update(double share) {
    done = share;
  }

  /** Sets the share, or NaN if it is not known, and words for the stage that the work is in. */
  public void update(double share, String status) {
    givenStatus = status;
    done = share;
  }

  /** Prints a line without mixing it with the bar. */
  public synchronized void note(String line) {
    erase();
    notes.println(line);
  }

  private void repeat(long delayMillis) {
    try {
      long pause = delayMillis;
      for (int frame = 0; !closed.await(pause, TimeUnit.MILLISECONDS); frame++) {
        show(frame);
        pause = terminal ? FRAME_MILLIS : Math.min(2 * pause + 6000, LONGEST_PAUSE_MILLIS);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void show(int frame) {
    if (closed.getCount() == 0) {
      return;
    }
    double share = done;
    String status = status(share);
    if (terminal) {
      redraw(task + " [" + bar(share, frame) + "] " + status);
    } else {
      notes.println(task + ": " + status);
    }
  }

  private String status(double share) {
    String given = givenStatus;
    double seconds = (System.nanoTime() - start) / 1e9;
    if (given != null) {
      return Double.isNaN(share)
          ? String.format(Locale.ROOT, "%s, after %.0f s", given, seconds)
          : (int) (100 * share) + "% " + given;
    }
    return share > 0
        ? String.format(
            Locale.ROOT,
            "%.0f%% after %.0f s, about %.0f s left",
            100 * share,
            seconds,
            seconds * (1 - share) / share)
        : String.format(Locale.ROOT, "working for %.0f s", seconds);
  }

  /** Where the share is unknown, a short block runs to and fro. */
  private static String bar(double share, int frame) {
    int length = share > 0 ? (int) (Math.min(1, share) * WIDTH) : 3;
    int room = WIDTH - length;
    int offset = share > 0 ? 0 : room - Math.abs(frame % (2 * room) - room);
    return " ".repeat(offset) + "=".repeat(length) + " ".repeat(room - offset);
  }

  private void redraw(String line) {
    notes.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    notes.flush();
    drawn = line.length();
  }

  /** Ends the display, and erases the bar. */
  @Override
  public synchronized void close() {
    closed.countDown();
    erase();
  }

  private void erase() {
    if (drawn > 0) {
      redraw("");
    }
  }
}
