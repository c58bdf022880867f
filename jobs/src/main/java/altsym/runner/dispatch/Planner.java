package altsym.runner.dispatch;

import altsym.runner.store.Receipt;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Ranges;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Cuts the work that is left into tasks of a given duration.
 *
 * <p>A trial may take a microsecond or a minute, so every lane is first tried with a few items, and
 * from then on cut by its cost model and its measured speed. Memory is linear in the lanes.
 */
final class Planner {
  private static final int FIRST_ITEMS = 8;
  private static final int MAX_SEGMENTS = 500;

  /** A speed is trusted for this many times the work that it was measured on. */
  private static final double TRUST = 32;

  /**
   * In one turn a lane gets this share of the time that it has had, so that all advance together.
   * Each turn prepares the lane's work anew, so it is never shorter than the least.
   */
  private static final double TURN_GROWTH = 0.5;

  private static final double LEAST_TURN_SECONDS = 0.1;

  /** A speed that was measured for less time than this may be that of code not yet compiled. */
  private static final double SOUND_SECONDS = 0.05;

  private static final long TASK_BYTES = 8 << 20;

  private static final class State {
    final Lane lane;
    final Ranges unassigned;
    double unfinishedCost;
    double measuredCost;
    double measuredSeconds;
    double spentSeconds;
    long end = Long.MAX_VALUE;

    State(Lane lane, Ranges unassigned) {
      this.lane = lane;
      this.unassigned = unassigned;
      unassigned.runs().forEach(run -> unfinishedCost += lane.cost(run.from(), run.to()));
    }

    double secondsPerCost() {
      return Math.max(measuredSeconds, 1e-9) / measuredCost;
    }
  }

  private final Job job;
  private final List<State> states = new ArrayList<>();
  private final BitSet open = new BitSet();
  private final BitSet untried = new BitSet();
  private final int maxSegments;
  private int turn = -1;

  Planner(Job job, Function<String, Ranges> done) {
    this.job = job;
    this.maxSegments =
        (int) Math.max(1, Math.min(MAX_SEGMENTS, TASK_BYTES / (job.workBytes() + 1)));
    for (Lane lane : job.lanes()) {
      State state = new State(lane, lane.items().minus(done.apply(lane.key())));
      open.set(states.size(), !state.unassigned.isEmpty());
      states.add(state);
    }
    untried.or(open);
  }

  String key(Segment segment) {
    return states.get(segment.lane()).lane.key();
  }

  boolean hasWork() {
    return !open.isEmpty();
  }

  /** Returns the segments of the next task; there must be work left. */
  List<Segment> next(double seconds, int cores) {
    List<Segment> segments = new ArrayList<>();
    if (!untried.isEmpty()) {
      int lanes = Math.min(maxSegments, 1 + untried.cardinality() / (2 * cores));
      for (int i = 0; i < lanes; i++) {
        segments.add(firstItems(untried.nextSetBit(0), cores));
      }
      return segments;
    }
    double left = seconds;
    for (int lanes = open.cardinality(); lanes > 0 && left > 0; lanes--) {
      int lane = nextOpen();
      if (states.get(lane).measuredCost > 0) {
        left -= fill(lane, left, segments);
      }
    }
    return segments.isEmpty() ? List.of(firstItems(nextOpen(), cores)) : segments;
  }

  /** Takes one item at random from those that are left. */
  Optional<Segment> anyItem() {
    if (!hasWork()) {
      return Optional.empty();
    }
    RandomGenerator random = ThreadLocalRandom.current();
    int lane = open.nextSetBit(random.nextInt(open.length()));
    Ranges.Range run = states.get(lane).unassigned.first();
    long item = random.nextLong(run.from(), run.to());
    return Optional.of(take(lane, item, item + 1));
  }

  /** Lanes take turns, which keeps all their speeds up to date, and an unfinished run even. */
  private int nextOpen() {
    int following = open.nextSetBit(turn + 1);
    turn = following >= 0 ? following : open.nextSetBit(0);
    return turn;
  }

  private Segment firstItems(int lane, int cores) {
    Ranges unassigned = states.get(lane).unassigned;
    Ranges.Range run = unassigned.first();
    long items = Math.min(FIRST_ITEMS, 1 + run.size() / (4L * cores));
    return take(lane, run.from(), job.sendable(lane, run.from(), run.from() + items));
  }

  /** Adds segments of one lane, and returns the seconds used; all of them if the task is full. */
  private double fill(int lane, double seconds, List<Segment> segments) {
    State state = states.get(lane);
    double affordable = seconds / state.secondsPerCost();
    double budget = Math.min(affordable, TRUST * state.measuredCost);
    if (open.nextSetBit(0) != open.length() - 1) {
      double turnSeconds = Math.max(LEAST_TURN_SECONDS, TURN_GROWTH * state.spentSeconds);
      budget = Math.min(budget, turnSeconds / state.secondsPerCost());
    }
    double spent = 0;
    while (open.get(lane)) {
      Ranges.Range run = state.unassigned.first();
      if (segments.size() == maxSegments
          || (!segments.isEmpty()
              && spent + state.lane.cost(run.from(), run.from() + 1) > affordable)) {
        return seconds;
      }
      long wanted = Math.min(run.to(), state.lane.reach(run.from(), budget - spent));
      long end = job.sendable(lane, run.from(), wanted);
      segments.add(take(lane, run.from(), end));
      spent += state.lane.cost(run.from(), end);
      if (end < wanted) {
        return seconds;
      } else if (end < run.to() || spent >= budget) {
        break;
      }
    }
    return spent * state.secondsPerCost();
  }

  private Segment take(int lane, long from, long to) {
    Ranges unassigned = states.get(lane).unassigned;
    unassigned.remove(from, to);
    open.set(lane, !unassigned.isEmpty());
    untried.clear(lane);
    return new Segment(lane, from, to);
  }

  /** Learns from what a task did, and takes back what it did not do. */
  void finish(List<Segment> asked, List<Receipt.Part> parts) {
    for (int i = 0; i < asked.size(); i++) {
      Segment segment = asked.get(i);
      State state = states.get(segment.lane());
      long reached = i < parts.size() ? parts.get(i).to() : segment.from();
      if (i < parts.size()) {
        // Older measurements fade, since the first ones are of code that is not compiled yet.
        double cost = state.lane.cost(segment.from(), reached);
        double kept = state.measuredCost / (state.measuredCost + 2 * cost);
        state.measuredCost = state.measuredCost * kept + cost;
        state.measuredSeconds = state.measuredSeconds * kept + parts.get(i).seconds();
        state.spentSeconds += parts.get(i).seconds();
        state.unfinishedCost -= cost;
      }
      if (reached < Math.min(segment.to(), state.end)) {
        state.unassigned.add(reached, Math.min(segment.to(), state.end));
        open.set(segment.lane());
        untried.set(segment.lane(), state.measuredCost == 0);
      }
    }
  }

  /** Drops the items of a lane from {@code end} on. */
  void cut(int lane, long end) {
    State state = states.get(lane);
    if (end < state.end) {
      state.end = end;
      state.unassigned.remove(end, Long.MAX_VALUE);
      open.set(lane, !state.unassigned.isEmpty());
      untried.and(open);
      state.unfinishedCost =
          state.unassigned.runs().stream()
              .mapToDouble(run -> state.lane.cost(run.from(), run.to()))
              .sum();
    }
  }

  /** Tells whether the speed of every unfinished lane has been measured for long enough. */
  boolean hasTimedAll() {
    return states.stream()
        .allMatch(state -> state.spentSeconds >= SOUND_SECONDS || state.unfinishedCost <= 0);
  }

  /** Returns the time that one core would need for all unfinished items, once it can be guessed. */
  OptionalDouble secondsLeft() {
    double seconds = 0;
    int measured = 0;
    int unmeasured = 0;
    for (State state : states) {
      if (state.measuredCost > 0) {
        seconds += Math.max(0, state.unfinishedCost) * state.secondsPerCost();
        measured++;
      } else if (state.unfinishedCost > 0) {
        unmeasured++;
      }
    }
    return measured == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(seconds * (measured + unmeasured) / measured);
  }
}
