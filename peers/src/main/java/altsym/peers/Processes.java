package altsym.peers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times whole processes by the wall clock. */
final class Processes {
  private Processes() {}

  /** Returns the median of some runs, or a failure if one does not exit with 0. */
  static Timing time(int runs, double limit, String... command)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>();
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      process.getOutputStream().close();
      if (!process.waitFor(Math.round(limit * 1e3), TimeUnit.MILLISECONDS)) {
        process.destroyForcibly();
        return new Timing(limit, true);
      }
      if (process.exitValue() != 0) {
        return Timing.FAILED;
      }
      times.add((System.nanoTime() - start) / 1e9);
    }
    return Timing.median(times);
  }

  /** Lets a command write its archive of classes, which a single timed run would else include. */
  static void prepare(String launcher, String command) throws IOException, InterruptedException {
    time(1, 60, launcher, command, "Sym(5)");
  }
}
