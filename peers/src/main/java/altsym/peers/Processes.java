package altsym.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times whole processes by the wall clock. */
final class Processes {
  private static final Pattern SECONDS = Pattern.compile("\"seconds\" *: *([0-9.Ee+-]+)");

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

  /** Runs a Spark job of altsym's on one core, and returns the time from first task to last. */
  static Timing timeJob(String... command) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(command));
    words.addAll(List.of("--master=local[1]", "--json"));
    Process process =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    Matcher seconds = SECONDS.matcher(new String(process.getInputStream().readAllBytes(), UTF_8));
    if (process.waitFor() != 0 || !seconds.find()) {
      throw new IOException(String.join(" ", words) + " failed");
    }
    return new Timing(Double.parseDouble(seconds.group(1)), false);
  }

  /** Lets a command write its archive of classes, which a single timed run would else include. */
  static void prepare(String launcher, String command) throws IOException, InterruptedException {
    time(1, 60, launcher, command, "Sym(5)");
  }
}
