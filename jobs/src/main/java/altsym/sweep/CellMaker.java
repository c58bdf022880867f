package altsym.sweep;

import altsym.experiment.Algorithm;
import altsym.experiment.Search;
import altsym.experiment.Theory;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.experiment.Experiment;
import altsym.internal.experiment.Find;
import altsym.matrix.MatrixGroup;
import altsym.recognition.Verdict;
import altsym.runner.work.Work;
import altsym.sweep.plugin.Toolbox;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Works out what theory says of each cell of a sweep, and refuses those that cannot be run. */
final class CellMaker {
  /** An approximation is asked for at every budget up to this one, and at those of the sweep. */
  private static final int APPROXIMATED_BUDGETS = 32;

  private final SweepJob.Grid grid;
  private final Toolbox toolbox;
  private final Duration timeout;

  CellMaker(SweepJob.Grid grid, Duration timeout) {
    this.grid = grid;
    this.toolbox = grid.toolbox();
    this.timeout = timeout;
  }

  /**
   * Returns a cell.
   *
   * @param first whether it is the first of its group, algorithm and source, and so is tried out
   */
  Cell make(Subject subject, Algorithm algorithm, String source, int n, boolean first) {
    try {
      Search.Claim truth =
          algorithm.goal() == Algorithm.Goal.EVENT
              ? null
              : subject.truth(toolbox, algorithm.goal(), n, grid.projective());
      Verdict verdict = truth == null ? null : truth.verdict();
      Optional<BlackBoxGroup<?>> group = guarded(() -> Optional.of(subject.build(toolbox, n, 0)));
      Optional<Theory> theory =
          group.flatMap(
              built -> guarded(() -> algorithm.theory(built, n, verdict == Verdict.SYMMETRIC)));
      List<Long> budgets = grid.budgets().inRounds(theory);
      Map<Long, Double> approximations = new TreeMap<>();
      if (group.isPresent()) {
        // Only among matrices do some groups of a family have uniform elements, and others not.
        if (first || group.get() instanceof MatrixGroup) {
          tryOut(algorithm, group.get(), source, n, budgets.get(budgets.size() - 1));
        }
        guarded(() -> Optional.of(approximations(algorithm, group.get(), n, budgets)))
            .ifPresent(approximations::putAll);
      }
      Optional<Theory> rates = verdict == Verdict.NO ? Optional.of(Theory.exactly(0)) : theory;
      return new Cell(
          subject.name(),
          subject.words(),
          subject.usesSeed(toolbox),
          n,
          algorithm.name(),
          verdict,
          truth == null ? 0 : truth.degree(),
          budgets,
          rates.map(Theory::bound).orElse(null),
          rates
              .filter(known -> known.exact().isPresent())
              .map(known -> known.exact().getAsDouble())
              .orElse(null),
          source,
          grid.projective(),
          algorithm instanceof Find ? toolbox.condition() : null,
          approximations);
    } catch (BadInputException e) {
      throw new BadInputException(
          "%s on %s at n = %d: %s".formatted(algorithm.name(), subject.name(), n, e.getMessage()),
          e);
    }
  }

  private void tryOut(
      Algorithm algorithm, BlackBoxGroup<?> group, String source, int n, long budget) {
    var unused =
        guarded(
            () -> {
              new Experiment<>(
                      algorithm, group, grid.projective(), toolbox.source(source), n, budget)
                  .check(grid.searches() != null);
              return Optional.empty();
            });
  }

  private static Map<Long, Double> approximations(
      Algorithm algorithm, BlackBoxGroup<?> group, int n, List<Long> budgets) {
    Map<Long, Double> rates = new TreeMap<>();
    LongStream.concat(
            LongStream.rangeClosed(
                1, Math.min(APPROXIMATED_BUDGETS, budgets.get(budgets.size() - 1))),
            budgets.stream().mapToLong(Long::longValue))
        .distinct()
        .forEach(
            budget ->
                algorithm.approximation(group, n, budget).stream()
                    .filter(Double::isFinite)
                    .forEach(rate -> rates.put(budget, rate)));
    return rates;
  }

  /**
   * Runs what may be a plug-in's code. If that throws or runs away, the sweep goes on without its
   * answer, and the trials give the rows that tell of it. Only a refusal of the input ends the
   * sweep.
   */
  private <T> Optional<T> guarded(Supplier<Optional<T>> question) {
    if (toolbox.plugins().isEmpty()) {
      return question.get();
    }
    FutureTask<Optional<T>> task = new FutureTask<>(question::get);
    Thread thread = Work.thread(task);
    thread.start();
    try {
      return task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof BadInputException refusal) {
        throw refusal;
      }
    } catch (TimeoutException e) {
      thread.interrupt();
      Work.stopByForce(thread);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return Optional.empty();
  }
}
