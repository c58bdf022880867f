package altsym.internal.experiment.recognition;

import altsym.experiment.Algorithm;
import altsym.experiment.ElementSource;
import altsym.experiment.Search;
import altsym.experiment.Theory;
import altsym.experiment.Trial;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.recognition.Verdict;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Runs the built-in algorithms for tests, as a sweep does. */
public final class Runs {
  private Runs() {}

  /** What a trial did. A miss has the verdict "probably no", and a mere event "alternating". */
  public record Run(Verdict verdict, int degree, long rounds, long draws, long products) {}

  private record Mixed<E>(ProductReplacement<E> elements) implements ElementSource.Elements<E> {
    @Override
    public E next() {
      return elements.next();
    }

    @Override
    public Optional<ElementSource.Elements<E>> copy(
        BlackBoxGroup<E> group, RandomGenerator random) {
      return Optional.of(new Mixed<>(elements.copy(group, random)));
    }
  }

  static <E> ElementSource.Prepared<E> productReplacement() {
    return new ElementSource.Prepared<>() {
      @Override
      public ElementSource.Elements<E> start(
          BlackBoxGroup<E> group, int degree, RandomGenerator random) {
        return new Mixed<>(new ProductReplacement<>(group, random, degree));
      }

      @Override
      public boolean isStandard() {
        return true;
      }
    };
  }

  static Algorithm named(String name) {
    return RecognitionAlgorithms.all().stream()
        .filter(algorithm -> algorithm.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  public static Theory theory(String name, BlackBoxGroup<?> group, int n, boolean symmetric) {
    return named(name).theory(group, n, symmetric).orElseThrow();
  }

  public static <E> Run run(String name, BlackBoxGroup<E> group, int n, long budget, long seed) {
    Trial<E> trial = new Trial<>(group, n, budget, productReplacement(), seed);
    return finish(named(name).start(trial), trial, 0);
  }

  /** Runs the rounds after those that are done. */
  static Run finish(Search search, Trial<?> trial, long done) {
    for (long round = done + 1; round <= trial.budget(); round++) {
      if (search.round()) {
        Search.Claim claim = search.claim().orElse(new Search.Claim(Verdict.ALTERNATING, 0));
        return new Run(claim.verdict(), claim.degree(), round, trial.draws(), trial.products());
      }
    }
    return new Run(Verdict.PROBABLY_NO, 0, trial.budget(), trial.draws(), trial.products());
  }
}
