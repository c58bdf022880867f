package altsym.bench;

import altsym.group.BadInputException;
import altsym.runner.store.Results;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Work;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The search for cliffs: groups that take far longer than others of their size. */
public final class CliffJob implements Job {
  /** The name of the suite. */
  public static final String SUITE = "cliffs";

  record Details(double timeoutSeconds) {}

  private static final int LEAST_POINTS = 100;
  private static final int MOST_POINTS = 100_000;

  /** The summary ranks all groups in the driver's memory. */
  private static final int MOST_GROUPS = 200_000;

  /** Time to build a group, and to notice an interrupt, before the runner gives the item up. */
  private static final Duration GRACE = Duration.ofMinutes(1);

  /** On a busy machine the clock may run so many times as fast as a question's processor time. */
  private static final int CROWDING = 20;

  private final int groups;
  private final int points;
  private final Duration limit;
  private final double warmUpSeconds;

  /**
   * Checks the request.
   *
   * @throws BadInputException if a number is out of range
   */
  public CliffJob(int groups, int points, Duration limit, double warmUpSeconds) {
    if (groups < 1 || groups > MOST_GROUPS) {
      throw new BadInputException("--groups must be from 1 to " + MOST_GROUPS + ", not " + groups);
    }
    if (points < LEAST_POINTS || points > MOST_POINTS) {
      throw new BadInputException(
          "--points must be from " + LEAST_POINTS + " to " + MOST_POINTS + ", not " + points);
    }
    this.groups = groups;
    this.points = points;
    this.limit = limit;
    this.warmUpSeconds = BenchJob.checkedWarmUp(warmUpSeconds);
  }

  static boolean wrote(Results results) {
    return SUITE.equals(results.manifest().settings().get("--suite"));
  }

  @Override
  public String name() {
    return BenchJob.NAME;
  }

  @Override
  public int format() {
    return 2;
  }

  @Override
  public Map<String, String> settings() {
    return Map.of("--suite", SUITE, "--points", "" + points, "--timeout", "" + seconds());
  }

  private double seconds() {
    return limit.toMillis() / 1e3;
  }

  @Override
  public Map<String, String> extent() {
    return Map.of("--groups", Integer.toString(groups));
  }

  @Override
  public List<Lane> lanes() {
    return List.of(Lane.uniform(SUITE, 2L * groups));
  }

  @Override
  public Record details() {
    return new Details(seconds());
  }

  @Override
  public Work work(int lane, long from, long to, long seed) {
    return new CliffWork(points, limit.toMillis(), warmUpSeconds, seed);
  }

  @Override
  public String itemName() {
    return "questions";
  }

  @Override
  public Optional<Duration> timeout() {
    return Optional.of(limit.multipliedBy(CROWDING).plus(GRACE));
  }
}
