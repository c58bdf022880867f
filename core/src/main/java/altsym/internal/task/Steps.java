package altsym.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the log that {@code --explain} shows. Unless a caller on this thread is {@link #recording},
 * a step costs one look at a thread-local variable.
 */
public final class Steps {
  /** The work of a step, which may end in a checked exception of its own. */
  @FunctionalInterface
  public interface Body<T, X extends Exception> {
    T run() throws X;
  }

  /** Marks an exception that is an answer: the proof that there is nothing to find. */
  public interface Refutation {}

  /** One step and those inside it. Repetitions are added up, which keeps the log short. */
  public static final class Entry {
    private final List<Entry> parts = new ArrayList<>();
    private String method = "";
    private String outcome = "stopped";
    private long times = 1;
    private long nanoseconds;

    public String method() {
      return method;
    }

    public String outcome() {
      return outcome;
    }

    public long times() {
      return times;
    }

    public double seconds() {
      return nanoseconds / 1e9;
    }

    public List<Entry> parts() {
      return parts;
    }

    private void add(Entry step) {
      for (Entry earlier : parts) {
        if (earlier.method.equals(step.method) && earlier.outcome.equals(step.outcome)) {
          earlier.times += step.times;
          earlier.nanoseconds += step.nanoseconds;
          step.parts.forEach(earlier::add);
          return;
        }
      }
      parts.add(step);
    }
  }

  private static final ThreadLocal<@Nullable Entry> CURRENT = new ThreadLocal<>();

  private Steps() {}

  /** Runs a computation, whose steps become the parts of {@code log}. */
  public static <T> T recording(Entry log, Supplier<T> computation) {
    Entry outer = CURRENT.get();
    CURRENT.set(log);
    try {
      return computation.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Returns work for another thread, whose steps join the one that this thread is taking now. */
  static Runnable carried(Runnable work) {
    Entry step = CURRENT.get();
    return () -> {
      CURRENT.set(step);
      work.run();
    };
  }

  /** Runs a method that always gives an answer. */
  public static <T, X extends Exception> T run(String method, Body<T, X> body) throws X {
    return logged(method, body, answer -> "succeeded");
  }

  /** Runs a method that may give none. */
  public static <T, X extends Exception> Optional<T> attempt(
      String method, Body<Optional<T>, X> body) throws X {
    return logged(method, body, answer -> answer.isPresent() ? "succeeded" : "failed");
  }

  /** Checks a proof, and tells whether it holds. */
  public static <X extends Exception> boolean prove(String proof, Body<Boolean, X> body) throws X {
    return logged(proof, body, holds -> holds ? "proven" : "rejected");
  }

  /** Runs a proof that works out its own conclusion, and so cannot be rejected. */
  public static <T, X extends Exception> T derive(String proof, Body<T, X> body) throws X {
    return logged(proof, body, conclusion -> "proven");
  }

  /** Notes that a method was passed over, because it does not apply. */
  public static void skip(String method) {
    var unused = logged(method, () -> "not-applicable", outcome -> outcome);
  }

  /** Runs a step whose outcome is read off its answer. */
  public static <T, X extends Exception> T logged(
      String method, Body<T, X> body, Function<T, String> outcome) throws X {
    Entry outer = CURRENT.get();
    if (outer == null) {
      return body.run();
    }
    Entry step = new Entry();
    step.method = method;
    CURRENT.set(step);
    long start = System.nanoTime();
    try {
      T answer = body.run();
      step.outcome = outcome.apply(answer);
      return answer;
    } catch (Exception ending) {
      step.outcome = ending instanceof Refutation ? "refuted" : "stopped";
      throw ending;
    } finally {
      step.nanoseconds = System.nanoTime() - start;
      CURRENT.set(outer);
      // Threads that share work share the step around it, and adding also changes its parts.
      synchronized (Steps.class) {
        outer.add(step);
      }
    }
  }
}
