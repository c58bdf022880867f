package altsym.sweep;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.procedure.Procedure;
import altsym.internal.recognition.rate.MissRates;
import altsym.matrix.MatrixGroup;
import altsym.recognition.Verdict;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Ranges;
import altsym.runner.work.Work;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A sweep with one lane for each cell, and one item for each trial. */
public final class SweepJob implements Job {
  /** The name of the command. */
  public static final String NAME = "sweep";

  private static final int MAX_CELLS = 100_000;
  private static final long MAX_TRIALS = 10_000_000_000_000L;

  /**
   * What to try.
   *
   * @param degrees the values of n; if absent, each group's own degree
   * @param trials the number of trials in each cell
   * @param projective whether matrix groups are taken modulo their scalars
   */
  public record Grid(
      List<Subject> subjects,
      Optional<Ranges> degrees,
      List<Procedure> algorithms,
      List<Double> epsilons,
      long trials,
      List<ElementSource> sources,
      boolean projective) {
    /** Asks for product replacement, on the groups as they are. */
    public Grid(
        List<Subject> subjects,
        Optional<Ranges> degrees,
        List<Procedure> algorithms,
        List<Double> epsilons,
        long trials) {
      this(
          subjects,
          degrees,
          algorithms,
          epsilons,
          trials,
          List.of(ElementSource.PRODUCT_REPLACEMENT),
          false);
    }
  }

  /** The epsilons are in decreasing order. */
  record Details(List<Double> epsilons, List<Cell> cells) {}

  private final Grid grid;
  private final Duration timeout;
  private final List<Double> epsilons;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Subject> subjects = new ArrayList<>();

  /**
   * Makes a sweep that gives up any trial after {@code timeout}.
   *
   * @throws BadInputException if any cell of the grid cannot be run
   */
  public SweepJob(Grid grid, Duration timeout) {
    this.grid = grid;
    this.timeout = timeout;
    this.epsilons = grid.epsilons().stream().distinct().sorted(Comparator.reverseOrder()).toList();
    check();
    for (Subject subject : grid.subjects()) {
      for (Procedure algorithm : grid.algorithms()) {
        long[] degrees =
            grid.degrees()
                .map(ranges -> ranges.stream().toArray())
                .orElseGet(() -> new long[] {subject.naturalDegree(algorithm, grid.projective())});
        for (ElementSource source : grid.sources()) {
          for (long n : degrees) {
            cells.add(cell(subject, algorithm, source, Math.toIntExact(n)));
            subjects.add(subject);
          }
        }
      }
    }
  }

  private void check() {
    if (grid.trials() < 1 || grid.trials() > MAX_TRIALS) {
      throw new BadInputException("--trials must be from 1 to 10^13, not " + grid.trials());
    }
    for (double epsilon : epsilons) {
      if (!(epsilon > 0 && epsilon < 1)) {
        throw new BadInputException("--epsilon must lie strictly between 0 and 1, not " + epsilon);
      }
    }
    if (grid.subjects().stream().map(Subject::name).distinct().count() < grid.subjects().size()) {
      throw new BadInputException("--group names one group twice");
    }
    long count =
        grid.degrees().map(Ranges::size).orElse(1L)
            * grid.subjects().size()
            * grid.algorithms().size()
            * grid.sources().size();
    if (count > MAX_CELLS) {
      throw new BadInputException(
          "the groups, degrees, algorithms and sources make "
              + count
              + " cells, and a sweep may have "
              + MAX_CELLS);
    }
  }

  private Cell cell(Subject subject, Procedure algorithm, ElementSource source, int n) {
    Verdict truth = subject.truth(algorithm, n, grid.projective());
    BlackBoxGroup<?> group = subject.build(n, 0);
    MissRates rates;
    try {
      rates = algorithm.rates(group, n, truth == Verdict.SYMMETRIC);
      if (group instanceof MatrixGroup) {
        // Only among matrices are there groups without uniform elements.
        var unused = source.trials(group, grid.projective(), algorithm, n, epsilons.get(0));
      }
    } catch (BadInputException e) {
      throw new BadInputException(subject.name() + " at n = " + n + ": " + e.getMessage(), e);
    }
    // A group that is not one cannot be missed.
    OptionalDouble predicted = truth.isPositive() ? rates.predicted(1) : OptionalDouble.of(0);
    return new Cell(
        subject.name(),
        subject.words(),
        subject.usesSeed(),
        n,
        algorithm,
        truth,
        subject.trueDegree(algorithm, n, grid.projective()),
        epsilons.stream().map(rates::budget).toList(),
        truth.isPositive() ? rates.bound(1) : 0,
        predicted.isPresent() ? predicted.getAsDouble() : null,
        source,
        grid.projective());
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings =
        new HashMap<>(
            Map.of(
                "--group",
                grid.subjects().stream()
                    .map(Subject::identity)
                    .sorted()
                    .collect(Collectors.joining(" ")),
                "--algorithm",
                grid.algorithms().stream()
                    .map(Procedure::toString)
                    .sorted()
                    .collect(Collectors.joining(",")),
                "--epsilon",
                epsilons.stream().map(String::valueOf).collect(Collectors.joining(",")),
                "--timeout",
                "" + timeout.toMillis() / 1e3));
    if (grid.projective()) {
      settings.put("--projective", "");
    }
    return settings;
  }

  @Override
  public Map<String, String> extent() {
    Map<String, String> extent = new HashMap<>(Map.of("--trials", "" + grid.trials()));
    grid.degrees().ifPresent(degrees -> extent.put("--degrees", degrees.toString()));
    extent.put(
        "--source",
        grid.sources().stream().map(ElementSource::toString).collect(Collectors.joining(",")));
    return extent;
  }

  @Override
  public List<Lane> lanes() {
    return cells.stream().map(cell -> Lane.uniform(cell.key(), grid.trials())).toList();
  }

  @Override
  public Record details() {
    return new Details(epsilons, cells);
  }

  @Override
  public Work work(int lane, long from, long to, long seed) {
    return SweepWork.of(
        subjects.get(lane), cells.get(lane), epsilons.get(epsilons.size() - 1), seed);
  }

  @Override
  public String itemName() {
    return "trials";
  }

  @Override
  public Optional<Duration> timeout() {
    return Optional.of(timeout);
  }
}
