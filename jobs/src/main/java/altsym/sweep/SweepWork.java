package altsym.sweep;

import altsym.experiment.Algorithm;
import altsym.experiment.Search;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.experiment.Experiment;
import altsym.internal.experiment.Splitting;
import altsym.recognition.Effort;
import altsym.recognition.Verdict;
import altsym.runner.work.Seeds;
import altsym.runner.work.Work;
import altsym.sweep.plugin.Faults;
import altsym.sweep.plugin.Toolbox;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs the items of one cell. Each is a function of the run's seed, the cell and its own number.
 *
 * @param searches for splitting, the number of searches in each run; else null
 */
record SweepWork(
    Toolbox toolbox,
    Subject subject,
    Cell cell,
    Budgets budgets,
    @Nullable Integer searches,
    List<String> replayOptions,
    long runSeed)
    implements Work {
  private static final Effort NO_EFFORT = new Effort(0, 0, 0);

  @Override
  public Worker open() {
    Items items = new Items();
    if (!mayIgnoreInterrupts()) {
      // A plug-in's preparation waits for the first item, whose time limit then covers it.
      items.prepare();
    }
    return number -> List.of(items.run(number));
  }

  @Override
  public boolean mayIgnoreInterrupts() {
    return !toolbox.plugins().isEmpty();
  }

  @Override
  public List<TrialRow> failed(long number, Failure failure) {
    Outcome outcome = failure.timedOut() ? Outcome.TIMEOUT : Outcome.ERROR;
    return List.of(
        new Items()
            .row(number, outcome, null, NO_EFFORT, failure.seconds(), failure.message(), null));
  }

  @Override
  public Optional<Tally> tally() {
    return Optional.of(new CellTally(cell, toolbox.algorithm(cell.algorithm()).revision()));
  }

  /**
   * Keeps what all rows share: a trial can take microseconds, against which even spelling a name
   * counts.
   */
  private final class Items {
    private final Algorithm algorithm = toolbox.algorithm(cell.algorithm());
    private final long cellSeed = cell.seed(runSeed);
    private final @Nullable Long groupSeed = cell.groupSeed(runSeed);
    private final @Nullable String plugin = toolbox.fingerprint();
    private final int last = budgets.size() - 1;
    private final LongFunction<String> replay =
        cell.replay(
            algorithm.revision(),
            List.of(budgets.option(), budgets.value(last)),
            replayOptions,
            groupSeed);
    private final Map<Verdict, String> verdicts = new EnumMap<>(Verdict.class);
    private @Nullable Experiment<?> experiment;

    Experiment<?> prepare() {
      if (experiment == null) {
        BlackBoxGroup<?> group =
            subject.build(toolbox, cell.n(), groupSeed == null ? 0 : groupSeed);
        experiment =
            new Experiment<>(
                algorithm,
                group,
                cell.projective(),
                toolbox.source(cell.source(), cell.algorithm(), searches != null),
                cell.n(),
                cell.fullBudget());
      }
      return experiment;
    }

    TrialRow run(long number) {
      try {
        return searches == null ? trial(prepare(), number) : split(prepare(), searches, number);
      } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
        if (!mayIgnoreInterrupts() || fault instanceof BadInputException) {
          throw fault;
        }
        // The author of a plug-in wants to know what was thrown, and where.
        throw new IllegalStateException(Faults.describe(fault), fault);
      }
    }

    private TrialRow trial(Experiment<?> prepared, long number) {
      long start = System.nanoTime();
      Experiment.Result result = prepared.run(Seeds.derive(cellSeed, number));
      double seconds = (System.nanoTime() - start) / 1e9;
      if (!result.succeeded()) {
        Search.Claim doubt = cell.awaitsEvent() ? null : new Search.Claim(Verdict.PROBABLY_NO, 0);
        return row(
            number,
            cell.canMiss() ? Outcome.MISS : Outcome.CORRECT,
            doubt,
            result.effort(),
            seconds,
            null,
            null);
      }
      String complaint = complaint(result.claim());
      return row(
          number,
          complaint == null ? Outcome.CORRECT : Outcome.WRONG,
          result.claim(),
          result.effort(),
          seconds,
          complaint,
          null);
    }

    private TrialRow split(Experiment<?> prepared, int count, long number) {
      long start = System.nanoTime();
      Splitting.Run run = Splitting.run(prepared, count, Seeds.derive(cellSeed, number));
      double seconds = (System.nanoTime() - start) / 1e9;
      String complaint =
          run.claims().stream()
              .map(this::complaint)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      return row(
          number,
          complaint == null ? Outcome.CORRECT : Outcome.WRONG,
          null,
          run.effort(),
          seconds,
          complaint,
          run.survivors());
    }

    /** Returns what is false about an answer, if anything. */
    private @Nullable String complaint(Search.@Nullable Claim claim) {
      Algorithm.Goal goal = algorithm.goal();
      if (goal == Algorithm.Goal.EVENT || goal == Algorithm.Goal.ALTERNATING_SUBGROUP) {
        return null;
      } else if (claim == null) {
        throw new BadInputException("the search ended without a claim, though its goal is " + goal);
      }
      return cell.agreesWith(claim)
          ? null
          : "answered %s%s, but %s%s is expected"
              .formatted(
                  claim.verdict(),
                  claim.verdict().isPositive() ? " of degree " + claim.degree() : "",
                  cell.truth(),
                  cell.trueDegree() > 0 ? " of degree " + cell.trueDegree() : "");
    }

    TrialRow row(
        long number,
        Outcome outcome,
        Search.@Nullable Claim claim,
        Effort effort,
        double seconds,
        @Nullable String message,
        @Nullable List<Integer> survivors) {
      long seed = Seeds.derive(cellSeed, number);
      return new TrialRow(
          cell.group(),
          cell.n(),
          cell.algorithm(),
          budgets.epsilon(last),
          number,
          seed,
          groupSeed,
          outcome.toString(),
          claim == null ? null : verdicts.computeIfAbsent(claim.verdict(), Verdict::toString),
          claim != null && claim.verdict().isPositive() ? claim.degree() : null,
          effort.rounds(),
          effort.randomElements(),
          effort.products(),
          seconds,
          message,
          outcome == Outcome.CORRECT ? null : replay.apply(seed),
          cell.source(),
          cell.projective(),
          algorithm.revision(),
          cell.fullBudget(),
          cell.condition(),
          plugin,
          searches,
          survivors == null
              ? null
              : survivors.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    }
  }
}
