package altsym.sweep;

import altsym.runner.work.Work;
import altsym.sweep.plugin.Toolbox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * All that a summary needs of one cell's trials by one revision of its algorithm. Tallies merge in
 * any order to the same counts.
 */
public final class CellTally implements Work.Tally {
  /**
   * A trial that failed, at least at the smallest budget.
   *
   * @param rounds the round of its success, if it is a miss only at a smaller budget; else 0
   */
  record Example(Outcome outcome, long trial, long rounds, @Nullable String message) {}

  /**
   * The stored form.
   *
   * @param successes how many trials found the group in each round
   * @param revision that of the algorithm; release 1.0.0 stored none, and ran revision 1
   */
  record State(
      Map<Outcome, Long> outcomes,
      Map<Long, Long> successes,
      long rounds,
      long randomElements,
      long products,
      double seconds,
      List<Example> examples,
      int revision) {
    State {
      revision = Math.max(1, revision);
    }
  }

  /** Where a stored state has its number of misses. */
  static final String MISSES = "/outcomes/MISS";

  static final int EXAMPLES = 50;

  // A miss at the full budget comes before one that a larger budget mends.
  private static final Comparator<Example> GRAVEST_FIRST =
      Comparator.comparing(Example::outcome)
          .thenComparing(example -> example.rounds() > 0)
          .thenComparingLong(Example::trial);

  private final Cell cell;
  private final int revision;
  private final Map<Outcome, Long> outcomes = new EnumMap<>(Outcome.class);
  private final TreeMap<Long, Long> successes = new TreeMap<>();
  private final TreeSet<Example> examples = new TreeSet<>(GRAVEST_FIRST);
  private long rounds;
  private long randomElements;
  private long products;
  private double seconds;
  private boolean endedByLastMiss;
  private @Nullable SplitRuns split;

  CellTally(Cell cell, int revision) {
    this.revision = revision;
    this.cell = cell;
  }

  @Override
  public void add(Record record) {
    TrialRow row = (TrialRow) record;
    Outcome outcome = Outcome.of(row.outcome());
    outcomes.merge(outcome, 1L, Long::sum);
    if (outcome != Outcome.ERROR && outcome != Outcome.TIMEOUT) {
      rounds += row.rounds();
      randomElements += row.randomElements();
      products += row.products();
      seconds += row.seconds();
    }
    if (outcome != Outcome.CORRECT) {
      keep(new Example(outcome, row.trial(), 0, row.message()));
    } else if (cell.canMiss() && row.searches() == null) {
      long round = Math.min(row.rounds(), cell.fullBudget());
      successes.merge(round, 1L, Long::sum);
      if (round > cell.budgets().get(0)) {
        keep(new Example(Outcome.MISS, row.trial(), round, null));
      }
    }
  }

  /** Adds the row of a run of splitting. */
  void addRun(TrialRow row, int searches) {
    add(row);
    if (split == null) {
      split = new SplitRuns(searches);
    }
    String survivors = row.survivors();
    if (survivors == null) {
      split.addFailure();
    } else {
      split.add(Arrays.stream(survivors.split(" ", -1)).mapToInt(Integer::parseInt).toArray());
    }
  }

  /**
   * Says that the trials ended because the last of them was a miss, which changes the intervals.
   */
  void endByLastMiss() {
    endedByLastMiss = true;
  }

  private void keep(Example example) {
    if (examples.size() < EXAMPLES || GRAVEST_FIRST.compare(example, examples.last()) < 0) {
      examples.add(example);
      if (examples.size() > EXAMPLES) {
        examples.pollLast();
      }
    }
  }

  void merge(State other) {
    other.outcomes().forEach((outcome, count) -> outcomes.merge(outcome, count, Long::sum));
    other.successes().forEach((round, count) -> successes.merge(round, count, Long::sum));
    other.examples().forEach(this::keep);
    rounds += other.rounds();
    randomElements += other.randomElements();
    products += other.products();
    seconds += other.seconds();
  }

  @Override
  public Record state() {
    return new State(
        outcomes, successes, rounds, randomElements, products, seconds, examples(), revision);
  }

  List<Example> examples() {
    return new ArrayList<>(examples);
  }

  /** Returns the cell. */
  public Cell cell() {
    return cell;
  }

  int revision() {
    return revision;
  }

  /** Returns the algorithm for people, with whatever tells its trials from the usual ones. */
  String method() {
    return cell.algorithm()
        + (cell.condition() == null ? "" : " " + cell.condition())
        + (revision == Toolbox.builtInRevision(cell.algorithm()) ? "" : ", revision " + revision)
        + (cell.projective() ? ", projective" : "")
        + (cell.hasUsualSource() ? "" : ", " + cell.source());
  }

  /** Returns a name that the cells of one group and method share. */
  public String family() {
    return method() + " on " + cell.group();
  }

  /** Returns the number of trials or runs, whatever their outcome. */
  public long trials() {
    return outcomes.values().stream().mapToLong(Long::longValue).sum();
  }

  /** Returns the number of trials with an outcome, at the full budget. */
  public long count(Outcome outcome) {
    return outcomes.getOrDefault(outcome, 0L);
  }

  /** Returns the number of trials that gave no answer, through a fault or the time limit. */
  public long errors() {
    return count(Outcome.ERROR) + count(Outcome.TIMEOUT);
  }

  /** Returns how many trials would have missed with a budget from 1 to the full one. */
  public long misses(long budget) {
    long late = successes.tailMap(budget, false).values().stream().mapToLong(Long::longValue).sum();
    return count(Outcome.MISS) + late;
  }

  /** Tells whether the rates come from splitting, where no misses are counted. */
  public boolean isSplit() {
    return split != null;
  }

  /** Tells whether the number of trials was fixed in advance, and all of them answered. */
  boolean isBinomial() {
    return split == null && !endedByLastMiss && errors() == 0;
  }

  /** Returns the name of the law behind the intervals. */
  String estimator() {
    return split != null ? "splitting" : endedByLastMiss ? "negative-binomial" : "binomial";
  }

  /**
   * Tells whether every trial answered, and the effort was enough for an interval at this budget.
   */
  public boolean isReliable(long budget) {
    return errors() == 0 && !lacksEffort(budget);
  }

  boolean lacksEffort(long budget) {
    return split != null && cell.canMiss() && !split.isReliable(budget);
  }

  /** Returns the miss rate at a budget, with its 95% interval; there must be a trial. */
  public Rate rate(long budget) {
    return rate(budget, Rate.ERROR_RATE);
  }

  /** The interval allows for the trials without an answer, any of which might have missed. */
  Rate rate(long budget, double errorRate) {
    Rate rate = rateOfAnswers(budget, errorRate);
    if (errors() == 0 || split != null || !cell.canMiss()) {
      return rate;
    }
    double high = Rate.of(misses(budget) + errors(), trials(), errorRate).high();
    return new Rate(rate.value(), rate.low(), Math.max(rate.high(), high));
  }

  private Rate rateOfAnswers(long budget, double errorRate) {
    if (split != null) {
      return cell.canMiss() ? split.rate(budget, errorRate) : new Rate(0, 0, 0);
    } else if (!endedByLastMiss) {
      return Rate.of(misses(budget), trials(), errorRate);
    }
    long last = count(Outcome.MISS);
    if (budget >= cell.fullBudget() || last == trials()) {
      return Rate.untilLast(last, trials(), errorRate);
    }
    // Given the number of the other trials, that of the late successes among them is binomial.
    Rate both =
        Rate.untilLast(last, trials(), errorRate / 2)
            .orElse(Rate.of(misses(budget) - last, trials() - last, errorRate / 2));
    return new Rate((double) misses(budget) / trials(), both.low(), both.high());
  }

  /** The mean cost of a trial that gave an answer, at the full budget. */
  public record Cost(double rounds, double randomElements, double products, double seconds) {}

  /** Returns the mean cost, or null if no trial gave an answer. */
  public @Nullable Cost cost() {
    double answers = (double) (trials() - errors());
    return answers == 0
        ? null
        : new Cost(
            rounds / answers, randomElements / answers, products / answers, seconds / answers);
  }
}
