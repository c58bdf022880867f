package altsym.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * An interpreter that answers on standard output. It is started again after it fails or overruns.
 */
final class Peer implements AutoCloseable {
  /**
   * Starts the line that holds an answer; everything else that the program prints is passed over.
   */
  static final String MARK = "@answer ";

  private static final double START_SECONDS = 120;

  private final List<String> command;
  private final String prelude;
  private @Nullable Process process;
  private BufferedReader output = new BufferedReader(Reader.nullReader());

  /** The prelude must end by printing a marked line. */
  Peer(List<String> command, String prelude) {
    this.command = command;
    this.prelude = prelude;
  }

  /** Returns PARI/GP with some definitions. */
  static Peer pari(String definitions) {
    return new Peer(
        List.of(System.getenv().getOrDefault("GP", "gp"), "-q", "-f", "-s", "1G"),
        definitions + "print(\"" + MARK + "\")");
  }

  /** Returns PARI's time for statements, the last of which must have the expected value. */
  Timing timePari(String statements, String expected, double limit)
      throws IOException, InterruptedException {
    String input =
        "start = getwalltime(); timed() = %s;\ns = timed(); print(\"%s\", getwalltime() - start, \"e-3 \", s)";
    return timeChecked(input.formatted(statements, MARK), expected, limit);
  }

  /**
   * Returns the seconds that the input prints before its result.
   *
   * @throws IllegalStateException if the result is not altsym's
   */
  Timing timeChecked(String input, String expected, double limit)
      throws IOException, InterruptedException {
    try {
      String[] answer = ask(input, limit).orElse("").split(" ", 2);
      if (answer.length < 2) {
        return Timing.FAILED;
      }
      if (!answer[1].equals(expected)) {
        throw new IllegalStateException("altsym and " + command.get(0) + " differ on " + input);
      }
      return new Timing(Double.parseDouble(answer[0]), false);
    } catch (Overrun overrun) {
      return new Timing(limit, true);
    }
  }

  /** The program ran out of time, and has been stopped. */
  static final class Overrun extends Exception {
    private static final long serialVersionUID = 1L;
  }

  /** Returns the marked line that the input prints, or nothing if the program ends first. */
  Optional<String> ask(String input, double seconds)
      throws IOException, InterruptedException, Overrun {
    Process running = process;
    if (running == null) {
      running = new ProcessBuilder(command).redirectErrorStream(true).start();
      process = running;
      output = new BufferedReader(new InputStreamReader(running.getInputStream(), UTF_8));
      if (exchange(running, prelude, START_SECONDS).isEmpty()) {
        return Optional.empty();
      }
    }
    return exchange(running, input, seconds);
  }

  /** Returns the seconds that the input prints, or a failure. */
  Timing time(String input, double limit) throws IOException, InterruptedException {
    try {
      return ask(input, limit)
          .map(seconds -> new Timing(Double.parseDouble(seconds), false))
          .orElse(Timing.FAILED);
    } catch (Overrun overrun) {
      return new Timing(limit, true);
    }
  }

  private Optional<String> exchange(Process running, String input, double seconds)
      throws IOException, InterruptedException, Overrun {
    running.getOutputStream().write((input + "\n").getBytes(UTF_8));
    running.getOutputStream().flush();
    BufferedReader lines = output;
    try {
      Optional<String> answer =
          CompletableFuture.supplyAsync(() -> markedLine(lines))
              .get(Math.round(seconds * 1e3), TimeUnit.MILLISECONDS);
      if (answer.isEmpty()) {
        close();
      }
      return answer;
    } catch (TimeoutException overrun) {
      close();
      throw new Overrun();
    } catch (ExecutionException failure) {
      throw new IOException("cannot read from " + command.get(0), failure);
    }
  }

  private static Optional<String> markedLine(BufferedReader lines) {
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.contains(MARK)) {
          return Optional.of(line.substring(line.indexOf(MARK) + MARK.length()).strip());
        }
      }
      return Optional.empty();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      process = null;
    }
  }
}
