package altsym.batch;

import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Redo;
import altsym.runner.work.Work;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A batch with one item for each group. */
public final class BatchJob implements Job {
  /** The name of the command. */
  public static final String NAME = "batch";

  private static final String TIMEOUT = "--timeout";

  /** Releases 1.0.0 and 1.1.0 did not list the inputs. */
  record Details(String task, @Nullable List<Addition> inputs) {}

  private final Inputs inputs;
  private final Query query;
  private final Duration timeout;
  private final boolean executorsAreLocal;

  /** Makes a batch for executors in this process. */
  public BatchJob(Inputs inputs, Query query, Duration timeout) {
    this(inputs, query, timeout, true);
  }

  /**
   * Makes a batch that gives up any item after {@code timeout}.
   *
   * @param executorsAreLocal whether they run in this process, and so see its files
   */
  public BatchJob(Inputs inputs, Query query, Duration timeout, boolean executorsAreLocal) {
    this.executorsAreLocal = executorsAreLocal;
    this.inputs = inputs;
    this.query = query;
    this.timeout = timeout;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new HashMap<>(query.options());
    settings.put("--task", query.task().toString());
    settings.put(TIMEOUT, "" + seconds());
    settings.putAll(inputs.layout().options());
    settings.put(Inputs.SETTING, inputs.description());
    return settings;
  }

  private double seconds() {
    return timeout.toMillis() / 1e3;
  }

  @Override
  public boolean mayFollow(String option, String storedValue) {
    return switch (option) {
      case TIMEOUT -> Double.parseDouble(storedValue) < seconds();
      case Inputs.SETTING -> inputs.continues(storedValue);
      default -> false;
    };
  }

  @Override
  public Optional<Redo<?>> redo(Map<String, String> storedSettings) {
    boolean hasMoreTime = mayFollow(TIMEOUT, storedSettings.getOrDefault(TIMEOUT, "Infinity"));
    if (!hasMoreTime && inputs.outdated().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Redo<>(
            BatchSummary.Row.class,
            row ->
                (hasMoreTime && row.status().equals(BatchSummary.TIMEOUT))
                    || inputs.outdated().contains(row.item())));
  }

  @Override
  public Map<String, String> extent() {
    return Map.of();
  }

  @Override
  public List<Lane> lanes() {
    return List.of(Lane.uniform("items", inputs.numbering().size()));
  }

  @Override
  public Record details() {
    return new Details(query.task().toString(), inputs.additions());
  }

  /** The list of an early run's inputs is worth storing even if the run has nothing left to do. */
  @Override
  public boolean hasIndependentDetails() {
    return inputs.isNewlyListed();
  }

  @Override
  public Work work(int lane, long from, long to, long seed) throws IOException {
    return new BatchWork(
        query, seed, from, inputs.numbering().excerpts(from, to, executorsAreLocal));
  }

  @Override
  public long sendable(int lane, long from, long to) {
    return inputs.numbering().endOfTask(from, to);
  }

  @Override
  public String itemName() {
    return "groups";
  }

  @Override
  public Optional<Duration> timeout() {
    return Optional.of(timeout);
  }
}
