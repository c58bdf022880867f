package altsym.internal.experiment;

import altsym.experiment.Algorithm;
import altsym.experiment.ElementSource;
import altsym.experiment.Search;
import altsym.experiment.Trial;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.task.Cancellation;
import altsym.matrix.ProjectiveGroup;
import altsym.recognition.Effort;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm, a group and a source of elements, prepared for trials on one thread.
 *
 * <p>A trial is a function of its seed, and the beginning of the same trial with a larger budget.
 * So the round in which it succeeded gives its outcome at every smaller budget.
 *
 * @param <E> the type of the group's elements
 */
public final class Experiment<E> {
  /**
   * How a trial ended.
   *
   * @param succeeded false if the budget ran out
   * @param claim the answer, if the algorithm gave one
   */
  public record Result(boolean succeeded, Search.@Nullable Claim claim, Effort effort) {}

  private final Algorithm algorithm;
  private final BlackBoxGroup<E> group;
  private final ElementSource.Prepared<E> source;
  private final int n;
  private final long budget;

  /**
   * Does the work that all trials share.
   *
   * @param projective whether a matrix group is taken modulo its scalars
   * @throws BadInputException if the algorithm or the source refuses the group
   */
  public Experiment(
      Algorithm algorithm,
      BlackBoxGroup<E> group,
      boolean projective,
      ElementSource source,
      int n,
      long budget) {
    this.group = projective ? ProjectiveGroup.of(group) : group;
    this.algorithm = algorithm.prepare(this.group, n);
    this.source = source.prepare(group);
    this.n = n;
    this.budget = budget;
  }

  /** Runs one trial. */
  public Result run(long seed) {
    Trial<E> trial = trial(seed);
    Search search = algorithm.start(trial);
    long rounds = 0;
    boolean succeeded = false;
    while (!succeeded && rounds < budget) {
      Cancellation.check();
      rounds++;
      succeeded = search.round();
    }
    return new Result(
        succeeded,
        succeeded ? search.claim().orElse(null) : null,
        new Effort(rounds, trial.draws(), trial.products()));
  }

  /**
   * Begins a trial, to see whether the algorithm takes the group.
   *
   * @param copies whether the search and its source must also allow copies
   * @throws BadInputException if they do not
   */
  public void check(boolean copies) {
    Trial<E> trial = trial(0);
    Search search = algorithm.start(trial);
    if (copies) {
      var unusedElement = trial.next();
      var unusedCopy = new Running<>(trial, search).copy(0);
    }
  }

  /** A search between two rounds, with the trial from which it draws. */
  record Running<E>(Trial<E> trial, Search search) {
    Running<E> copy(long seed) {
      Trial<E> other =
          trial
              .copy(seed)
              .orElseThrow(() -> uncopyable("source's elements", "ElementSource.Elements"));
      return new Running<>(
          other,
          search.copy(other).orElseThrow(() -> uncopyable("algorithm's searches", "Search")));
    }

    private static BadInputException uncopyable(String things, String type) {
      return new BadInputException(
          "--rare needs copies of the " + things + "; implement " + type + ".copy");
    }
  }

  Running<E> start(long seed) {
    Trial<E> trial = trial(seed);
    return new Running<>(trial, algorithm.start(trial));
  }

  long budget() {
    return budget;
  }

  private Trial<E> trial(long seed) {
    return new Trial<>(group, n, budget, source, seed);
  }
}
