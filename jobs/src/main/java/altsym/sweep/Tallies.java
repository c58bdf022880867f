package altsym.sweep;

import altsym.runner.store.Results;
import altsym.runner.work.Quota;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Gathers the tally of each cell from a result folder.
 *
 * <p>Only an unbroken run of trials from number 0 on counts. Trials that succeed are quick, so
 * those that an interrupted run has finished beyond a gap are no fair sample. Under {@code
 * --until-misses} the run ends with the trial of the last miss that was asked for.
 */
final class Tallies {
  private final Results results;
  private final Map<String, Cell> cells = new LinkedHashMap<>();

  /** A cell that was begun by one revision of its algorithm and finished by another has two. */
  private final Map<String, TreeMap<Integer, CellTally>> byLane = new HashMap<>();

  private Tallies(Results results, List<Cell> cells) {
    this.results = results;
    cells.forEach(cell -> this.cells.put(cell.key(), cell));
  }

  /** Returns the tallies that have trials, in the order of the cells. */
  static List<CellTally> of(Results results, SweepJob.Details details) throws IOException {
    Tallies tallies = new Tallies(results, details.cells());
    Quota quota = results.manifest().quota();
    if (details.searches() != null) {
      tallies.addRuns(details.searches());
    } else if (quota != null) {
      tallies.addUntil(quota.count());
    } else {
      tallies.addParts(Map.of());
    }
    return tallies.inOrder();
  }

  /**
   * Returns tallies of all the parts that have a wrong answer, whether or not their trials count.
   */
  static List<CellTally> withWrongAnswers(Results results, SweepJob.Details details)
      throws IOException {
    Tallies tallies = new Tallies(results, details.cells());
    results.forEachTally(
        CellTally.State.class,
        (part, state) -> {
          if (state.outcomes().containsKey(Outcome.WRONG)) {
            tallies.tally(part.lane(), state.revision()).merge(state);
          }
        });
    return tallies.inOrder();
  }

  private List<CellTally> inOrder() {
    return cells.keySet().stream()
        .flatMap(key -> byLane.getOrDefault(key, new TreeMap<>()).values().stream())
        .toList();
  }

  private CellTally tally(String lane, int revision) {
    return byLane
        .computeIfAbsent(lane, unused -> new TreeMap<>())
        .computeIfAbsent(
            revision, unused -> new CellTally(Objects.requireNonNull(cells.get(lane)), revision));
  }

  /**
   * Adds the stored tallies of the parts before the first gap, and before a lane's end if it has
   * one.
   */
  private void addParts(Map<String, Long> ends) throws IOException {
    results.forEachTally(
        CellTally.State.class,
        (part, state) -> {
          if (part.to() <= ends.getOrDefault(part.lane(), results.firstGap(part.lane()))) {
            tally(part.lane(), state.revision()).merge(state);
          }
        });
  }

  /** Reads the rows of only one part of each lane: that in which the last miss falls. */
  private void addUntil(long misses) throws IOException {
    Map<String, TreeMap<Long, Long>> missesByStart = new HashMap<>();
    results.forEachTally(
        CellTally.State.class,
        (part, state) -> {
          if (part.to() <= results.firstGap(part.lane())
              && state.outcomes().containsKey(Outcome.MISS)) {
            missesByStart
                .computeIfAbsent(part.lane(), unused -> new TreeMap<>())
                .put(part.from(), state.outcomes().get(Outcome.MISS));
          }
        });
    Map<String, Long> lastParts = new HashMap<>();
    Map<String, Long> wanted = new HashMap<>();
    missesByStart.forEach(
        (lane, parts) -> {
          long left = misses;
          for (Map.Entry<Long, Long> part : parts.entrySet()) {
            if (part.getValue() >= left) {
              lastParts.put(lane, part.getKey());
              wanted.put(lane, left);
              return;
            }
            left -= part.getValue();
          }
        });
    addParts(lastParts);
    results.forEachRowOfParts(
        lastParts,
        TrialRow.class,
        row -> {
          String lane = row.lane();
          if (wanted.getOrDefault(lane, 0L) > 0) {
            CellTally tally = tally(lane, row.revision());
            tally.add(row);
            if (Outcome.of(row.outcome()) == Outcome.MISS
                && wanted.merge(lane, -1L, Long::sum) == 0) {
              tally.endByLastMiss();
            }
          }
        });
  }

  /**
   * Runs of splitting are few. Their rows are read in order, so that rounding is always the same.
   */
  private void addRuns(int searches) throws IOException {
    results.forEachRow(
        TrialRow.class,
        row -> {
          if (row.trial() < results.firstGap(row.lane())) {
            tally(row.lane(), row.revision()).addRun(row, searches);
          }
        });
  }
}
