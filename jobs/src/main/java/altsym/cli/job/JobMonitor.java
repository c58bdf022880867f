package altsym.cli.job;

import altsym.cli.console.Progress;
import altsym.runner.work.Monitor;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;

/** Shows a job's notes and progress on standard error, and times its work. */
final class JobMonitor implements Monitor {
  private final String job;
  private final PrintWriter notes;
  private final boolean terminal;
  private @Nullable Progress display;
  private long start;
  private double seconds;

  JobMonitor(String job, PrintWriter notes, boolean terminal) {
    this.job = job;
    this.notes = notes;
    this.terminal = terminal;
  }

  @Override
  public synchronized void note(String message) {
    if (display == null) {
      notes.println("altsym: " + message);
    } else {
      display.note("altsym: " + message);
    }
  }

  @Override
  public synchronized void progress(double fraction, String status) {
    if (display == null) {
      start = System.nanoTime();
      display = Progress.start(job, notes, terminal, Progress.DELAY);
    }
    display.update(fraction, status);
  }

  @Override
  public synchronized void done() {
    if (display != null) {
      seconds = (System.nanoTime() - start) / 1e9;
      display.close();
      display = null;
    }
  }

  /** Returns the time from the first task to the last. */
  synchronized double seconds() {
    return seconds;
  }
}
