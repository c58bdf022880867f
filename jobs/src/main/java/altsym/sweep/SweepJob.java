package altsym.sweep;

import altsym.experiment.Algorithm;
import altsym.group.BadInputException;
import altsym.internal.experiment.Sources;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Quota;
import altsym.runner.work.Ranges;
import altsym.runner.work.Work;
import altsym.sweep.plugin.Toolbox;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sweep with one lane for each cell, and one item for each trial or run of splitting. */
public final class SweepJob implements Job {
  /** The name of the command. */
  public static final String NAME = "sweep";

  /** The number of trials in a cell whose end is left to the clock or to its misses. */
  public static final long MAX_TRIALS = 10_000_000_000_000L;

  private static final int MAX_CELLS = 100_000;

  /**
   * What to try.
   *
   * @param degrees the values of n; if absent, each group's own degree
   * @param trials the number of items in each cell
   * @param projective whether matrix groups are taken modulo their scalars
   * @param untilMisses the number of misses with which a cell ends, if it does
   * @param searches for splitting, the number of searches in each run; else null
   */
  public record Grid(
      Toolbox toolbox,
      List<Subject> subjects,
      Optional<Ranges> degrees,
      List<String> algorithms,
      List<String> sources,
      boolean projective,
      Budgets budgets,
      long trials,
      @Nullable Long untilMisses,
      @Nullable Integer searches) {}

  /**
   * What the manifest keeps for the summary. Format 1 has only the epsilons and the cells.
   *
   * @param plugin the fingerprint of the plug-ins
   * @param replayOptions what every command to replay a trial ends with
   */
  record Details(
      List<Double> epsilons,
      List<Cell> cells,
      List<Long> rounds,
      @Nullable Integer searches,
      @Nullable String plugin,
      List<String> replayOptions) {
    Details {
      rounds = Objects.requireNonNullElse(rounds, List.of());
      replayOptions = Objects.requireNonNullElse(replayOptions, List.of());
    }

    Budgets budgets() {
      return new Budgets(epsilons, rounds);
    }
  }

  private final Grid grid;
  private final Duration timeout;
  private final List<Cell> cells = new ArrayList<>();
  private final List<Subject> subjects = new ArrayList<>();

  /**
   * Makes a sweep that gives up any item after {@code timeout}.
   *
   * @throws BadInputException if any cell of the grid cannot be run
   */
  public SweepJob(Grid grid, Duration timeout) {
    this.grid = grid;
    this.timeout = timeout;
    check();
    CellMaker maker = new CellMaker(grid, timeout);
    for (Subject subject : grid.subjects()) {
      for (String name : grid.algorithms()) {
        Algorithm algorithm = grid.toolbox().algorithm(name);
        long[] degrees =
            grid.degrees()
                .map(ranges -> ranges.stream().toArray())
                .orElseGet(
                    () ->
                        new long[] {
                          subject.naturalDegree(grid.toolbox(), algorithm, grid.projective())
                        });
        for (String source : grid.sources()) {
          for (long n : degrees) {
            cells.add(maker.make(subject, algorithm, source, Math.toIntExact(n), n == degrees[0]));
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

  /** Returns a cell in which no trial can miss, and which a count of misses would never end. */
  public Optional<String> cellWithoutMisses() {
    return cells.stream()
        .filter(
            cell -> Objects.equals(cell.bound(1), 0.0) || Objects.equals(cell.predicted(1), 0.0))
        .findFirst()
        .map(Cell::place);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, String> settings() {
    Budgets budgets = grid.budgets();
    Map<String, String> settings = new HashMap<>();
    settings.put(
        "--group",
        grid.subjects().stream().map(Subject::identity).sorted().collect(Collectors.joining(" ")));
    settings.put(
        "--algorithm", grid.algorithms().stream().sorted().collect(Collectors.joining(",")));
    settings.put(
        budgets.option(),
        IntStream.range(0, budgets.size())
            .mapToObj(budgets::value)
            .collect(Collectors.joining(",")));
    settings.put("--timeout", "" + timeout.toMillis() / 1e3);
    if (grid.projective()) {
      settings.put("--projective", "");
    }
    if (grid.searches() != null) {
      settings.put("--rare", "--searches " + grid.searches());
    }
    Optional.ofNullable(grid.toolbox().fingerprint())
        .ifPresent(text -> settings.put("--plugin", "of fingerprint " + text));
    Optional.ofNullable(grid.toolbox().condition())
        .map(text -> text.split(" ", 2))
        .ifPresent(option -> settings.put(option[0], option[1]));
    return settings;
  }

  @Override
  public Map<String, String> extent() {
    Map<String, String> extent = new HashMap<>(Map.of("--trials", "" + grid.trials()));
    grid.degrees().ifPresent(degrees -> extent.put("--degrees", degrees.toString()));
    extent.put("--source", String.join(",", grid.sources()));
    quota().ifPresent(quota -> extent.put("--until-misses", "" + quota.count()));
    return extent;
  }

  @Override
  public Optional<Quota> quota() {
    return Optional.ofNullable(grid.untilMisses()).map(count -> new Quota(CellTally.MISSES, count));
  }

  @Override
  public int format() {
    boolean first =
        Toolbox.FIRST_ALGORITHMS.containsAll(grid.algorithms())
            && Set.of(Sources.PRODUCT_REPLACEMENT.name(), Sources.UNIFORM.name())
                .containsAll(grid.sources())
            && grid.toolbox().plugins().isEmpty()
            && grid.budgets().rounds().isEmpty()
            && grid.untilMisses() == null
            && grid.searches() == null;
    return first ? 1 : 2;
  }

  @Override
  public List<Lane> lanes() {
    return cells.stream().map(cell -> Lane.uniform(cell.key(), grid.trials())).toList();
  }

  @Override
  public Record details() {
    return new Details(
        grid.budgets().epsilons(),
        cells,
        grid.budgets().rounds(),
        grid.searches(),
        grid.toolbox().fingerprint(),
        replayOptions());
  }

  private List<String> replayOptions() {
    List<String> words = grid.toolbox().pluginOptions();
    if (grid.searches() != null) {
      words.addAll(List.of("--rare", "--searches", "" + grid.searches()));
    }
    return words;
  }

  @Override
  public Work work(int lane, long from, long to, long seed) {
    Cell cell = cells.get(lane);
    return new SweepWork(
        grid.toolbox(),
        subjects.get(lane),
        cell,
        grid.budgets(),
        grid.searches(),
        replayOptions(),
        seed);
  }

  @Override
  public long workBytes() {
    return grid.toolbox().plugins().stream().mapToLong(plugin -> plugin.jar().length).sum();
  }

  @Override
  public String itemName() {
    return grid.searches() == null ? "trials" : "runs";
  }

  @Override
  public Optional<Duration> timeout() {
    return Optional.of(timeout);
  }
}
