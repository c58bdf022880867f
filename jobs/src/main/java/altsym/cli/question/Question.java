package altsym.cli.question;

import altsym.cli.console.Answer;
import altsym.cli.console.Arguments;
import altsym.cli.console.Console;
import altsym.cli.console.Progress;
import altsym.explain.Explained;
import altsym.explain.Step;
import altsym.format.Certificate;
import altsym.format.GroupInput;
import altsym.format.Source;
import altsym.group.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * A command that runs on one machine: its common options, its clock, its seed and its output.
 *
 * <p>A server calls one instance again and again. Picocli resets the options in between, so a
 * subclass must have no other fields.
 */
public abstract class Question implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Option(names = "--json", order = 100, description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--seed",
      order = 101,
      paramLabel = "S",
      description = "Repeat a run exactly. By default a seed is drawn, and reported.")
  private @Nullable Long givenSeed;

  @Option(
      names = "--epsilon",
      order = 102,
      paramLabel = "E",
      description = "The largest chance of a wrong probably-no (default: 1e-6).")
  private double epsilon = 1e-6;

  @Option(
      names = "--explain",
      order = 103,
      description = "Also list the methods that were tried, and the proof that was checked.")
  private boolean explain;

  private @Nullable Long usedSeed;
  private @Nullable Progress progress;
  private @Nullable Map<String, @Nullable Object> input;
  private long nanoseconds;

  /** Reads the input and computes the answer, with the computation inside {@link #timed}. */
  protected abstract Answer answer() throws IOException;

  @Override
  public final Integer call() throws IOException {
    if (!(epsilon > 0 && epsilon < 1)) {
      throw new BadInputException("--epsilon must lie strictly between 0 and 1, not " + epsilon);
    }
    usedSeed = null;
    input = null;
    nanoseconds = 0;
    Answer answer;
    try (Progress display =
        console().server()
            ? Progress.silent(notes())
            : Progress.start(name(), notes(), console().terminal(), Progress.DELAY)) {
      progress = display;
      answer = explain ? explainedAnswer() : answer();
    }
    PrintWriter out = spec().commandLine().getOut();
    if (json) {
      if (input != null) {
        answer.key("input", input);
      }
      if (usedSeed != null) {
        answer.key("seed", usedSeed.toString());
      }
      answer.key("seconds", BigDecimal.valueOf(nanoseconds / 1000, 6)).printJson(out);
    } else {
      answer.printPlain(out);
    }
    out.flush();
    if (!json && givenSeed == null && usedSeed != null) {
      notes().println("seed: " + usedSeed);
    }
    return answer.status();
  }

  private Answer explainedAnswer() {
    Explained<Answer> explained =
        Explained.of(
            () -> {
              try {
                return answer();
              } catch (IOException fault) {
                throw new UncheckedIOException(fault.getMessage(), fault);
              }
            });
    // A command such as orbits has one method and no choice, so the command itself is the step.
    Step direct = new Step(name(), "succeeded", 1, nanoseconds / 1e9, List.of());
    Explanation.addTo(
        explained.answer(), explained.steps().isEmpty() ? List.of(direct) : explained.steps());
    return explained.answer();
  }

  /** Runs a computation, and counts its time towards {@code seconds}. */
  protected final <T> T timed(Supplier<T> computation) {
    long start = System.nanoTime();
    T result = computation.get();
    nanoseconds += System.nanoTime() - start;
    return result;
  }

  /** Returns the run's seed. It is reported only if this has been called. */
  protected final long seed() {
    if (usedSeed == null) {
      usedSeed = givenSeed != null ? givenSeed : ThreadLocalRandom.current().nextLong(1L << 48);
    }
    return usedSeed;
  }

  /**
   * Makes an earlier run's seed this run's too, if it has none yet, and tells whether the two now
   * agree. What that run computed may then be used, and the reported seed still repeats the answer.
   */
  protected final boolean adoptSeed(long earlier) {
    if (givenSeed == null && usedSeed == null) {
      usedSeed = earlier;
    }
    return seed() == earlier;
  }

  /** Returns what an earlier request has left. With --explain the work is done anew, to be seen. */
  protected final <T> Optional<T> recall(Class<T> type, Predicate<T> test) {
    return explain ? Optional.empty() : console().recent().find(type, test);
  }

  /** Leaves something for later requests to {@link #recall}. */
  protected final <T> T remember(T item) {
    console().recent().add(item);
    return item;
  }

  private record Checked(String text, Certificate<?> certificate) {}

  /** Reads and checks a certificate, unless a recent request had the same one. */
  protected final Certificate<?> certificate(Source source) {
    String text = source.text();
    return recall(Checked.class, earlier -> earlier.text().equals(text))
        .orElseGet(
            () ->
                remember(new Checked(text, Certificate.read(Source.literal(source.name(), text)))))
        .certificate();
  }

  /** Returns the text of a new certificate, which later requests then need not check. */
  protected final String certificateText(Certificate<?> certificate) {
    return remember(new Checked(certificate.toJson(), certificate)).text();
  }

  protected final double epsilon() {
    return epsilon;
  }

  protected final void reportProgress(double share) {
    Objects.requireNonNull(progress).update(share);
  }

  protected final void reportProgress(double share, String status) {
    Objects.requireNonNull(progress).update(share, status);
  }

  /** Tells the user something on standard error while the answer is being found. */
  protected final void note(String note) {
    Objects.requireNonNull(progress).note("note: " + note);
  }

  /** Records what was read: as keys for --json, and else as a line on standard error. */
  final void reportInput(Map<String, @Nullable Object> keys, @Nullable String line) {
    input = keys;
    if (!json && line != null) {
      Objects.requireNonNull(progress).note(line);
    }
  }

  protected final PrintWriter notes() {
    return spec().commandLine().getErr();
  }

  protected final Arguments arguments() {
    return console().arguments();
  }

  /** Reads elements against a group's points or field; one that does not fit is empty. */
  protected final <E> List<Optional<E>> elements(GroupInput<E> input, List<String> texts) {
    return input.elements(arguments().sources(texts), this::note);
  }

  protected final String name() {
    return spec().name();
  }

  private CommandSpec spec() {
    return Objects.requireNonNull(spec);
  }

  private Console console() {
    return Console.of(spec());
  }
}
