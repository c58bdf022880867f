package altsym.explain;

import altsym.internal.task.Steps;
import java.util.List;
import java.util.function.Supplier;

/**
 * An answer, with the steps that led to it.
 *
 * <pre>{@code
 * Explained<BigInteger> order = Explained.of(() -> Altsym.analyse(group).order());
 * order.steps().forEach(System.out::println);
 * }</pre>
 *
 * @param <T> the type of the answer
 */
public record Explained<T>(T answer, List<Step> steps) {
  /** Copies the list. */
  public Explained {
    steps = List.copyOf(steps);
  }

  /** Runs a computation, and records the steps that altsym takes for it, on any of its threads. */
  public static <T> Explained<T> of(Supplier<T> computation) {
    Steps.Entry log = new Steps.Entry();
    T answer = Steps.recording(log, computation);
    return new Explained<>(answer, steps(log));
  }

  private static List<Step> steps(Steps.Entry log) {
    return log.parts().stream()
        .map(
            part ->
                new Step(part.method(), part.outcome(), part.times(), part.seconds(), steps(part)))
        .toList();
  }
}
