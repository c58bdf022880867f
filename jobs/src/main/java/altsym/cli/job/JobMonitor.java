package altsym.cli.job;

import altsym.cli.console.Console;
import altsym.cli.console.Progress;
import altsym.runner.store.Results;
import altsym.runner.work.Monitor;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Shows a job's notes and progress on standard error, and times its work. */
final class JobMonitor implements Monitor {
  private final String job;
  private final PrintWriter notes;
  private final boolean terminal;
  private @Nullable Progress display;
  private long start;
  private double seconds;

  JobMonitor(CommandSpec command) {
    this.job = command.name();
    this.notes = command.commandLine().getErr();
    this.terminal = Console.of(command).terminal();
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

  /** Names the files that a reader of some results leaves out, and returns the results. */
  Results noteDamage(Results results) {
    for (String file : results.damage()) {
      note(results.folder() + "/" + file + " is missing or damaged, and left out");
    }
    return results;
  }

  /** Returns the time from the first task to the last. */
  synchronized double seconds() {
    return seconds;
  }
}
