package altsym.sweep;

import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.procedure.Trial;
import altsym.recognition.Effort;
import altsym.recognition.Verdict;
import altsym.runner.work.Seeds;
import altsym.runner.work.Work;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs trials of one cell. A trial is a function of the run's seed, the cell and its own number.
 */
record SweepWork(
    Subject subject, Cell cell, double epsilon, long cellSeed, @Nullable Long groupSeed)
    implements Work {
  static SweepWork of(Subject subject, Cell cell, double epsilon, long runSeed) {
    return new SweepWork(subject, cell, epsilon, cell.seed(runSeed), cell.groupSeed(runSeed));
  }

  @Override
  public Worker open() {
    BlackBoxGroup<?> group = subject.build(cell.n(), groupSeed == null ? 0 : groupSeed);
    // A trial can take a few microseconds, against which even spelling a name counts.
    String algorithm = cell.algorithm().toString();
    Map<Verdict, String> verdicts = new EnumMap<>(Verdict.class);
    String source = cell.source().toString();
    int revision = cell.algorithm().revision();
    LongFunction<Trial> trials =
        cell.source().trials(group, cell.projective(), cell.algorithm(), cell.n(), epsilon);
    return number -> {
      long seed = Seeds.derive(cellSeed, number);
      long start = System.nanoTime();
      Trial trial = trials.apply(seed);
      double seconds = (System.nanoTime() - start) / 1e9;
      Outcome outcome = cell.judge(trial);
      Effort effort = trial.effort();
      return List.of(
          new TrialRow(
              cell.group(),
              cell.n(),
              algorithm,
              epsilon,
              number,
              seed,
              groupSeed,
              outcome.toString(),
              verdicts.computeIfAbsent(trial.verdict(), Verdict::toString),
              trial.verdict().isPositive() ? trial.degree() : null,
              effort.rounds(),
              effort.randomElements(),
              effort.products(),
              seconds,
              outcome == Outcome.WRONG ? complaint(trial) : null,
              outcome == Outcome.CORRECT ? null : cell.replay(revision, epsilon, seed, groupSeed),
              source,
              cell.projective(),
              revision));
    };
  }

  private String complaint(Trial trial) {
    return "answered %s%s, but %s%s is expected"
        .formatted(
            trial.verdict(),
            trial.verdict().isPositive() ? " of degree " + trial.degree() : "",
            cell.truth(),
            cell.trueDegree() > 0 ? " of degree " + cell.trueDegree() : "");
  }

  @Override
  public List<TrialRow> failed(long number, Failure failure) {
    long seed = Seeds.derive(cellSeed, number);
    Outcome outcome = failure.timedOut() ? Outcome.TIMEOUT : Outcome.ERROR;
    return List.of(
        new TrialRow(
            cell.group(),
            cell.n(),
            cell.algorithm().toString(),
            epsilon,
            number,
            seed,
            groupSeed,
            outcome.toString(),
            null,
            null,
            0,
            0,
            0,
            failure.seconds(),
            failure.message(),
            cell.replay(cell.algorithm().revision(), epsilon, seed, groupSeed),
            cell.source().toString(),
            cell.projective(),
            cell.algorithm().revision()));
  }

  @Override
  public Optional<Tally> tally() {
    return Optional.of(new CellTally(cell, cell.algorithm().revision()));
  }
}
