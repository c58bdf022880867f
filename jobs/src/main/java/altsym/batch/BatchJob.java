package altsym.batch;

import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Work;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A batch with one item for each group. */
public final class BatchJob implements Job {
  /** The name of the command. */
  public static final String NAME = "batch";

  private static final long BYTES_IN_A_TASK = 8 << 20;

  record Details(String task) {}

  private final Inputs inputs;
  private final Query query;
  private final Duration timeout;

  /** Makes a batch that gives up any item after {@code timeout}. */
  public BatchJob(Inputs inputs, Query query, Duration timeout) {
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
    settings.put("--timeout", "" + timeout.toMillis() / 1e3);
    settings.put("an input", inputs.description());
    return settings;
  }

  @Override
  public Map<String, String> extent() {
    return Map.of();
  }

  @Override
  public List<Lane> lanes() {
    return List.of(Lane.uniform("items", inputs.size()));
  }

  @Override
  public Record details() {
    return new Details(query.task().toString());
  }

  @Override
  public Work work(int lane, long from, long to, long seed) throws IOException {
    List<Item> items = new ArrayList<>();
    for (int index = Math.toIntExact(from); index < to; index++) {
      items.add(inputs.item(index));
    }
    return new BatchWork(query, seed, from, items);
  }

  @Override
  public long sendable(int lane, long from, long to) {
    int end = Math.toIntExact(from);
    long bytes = 0;
    while (end < to && bytes < BYTES_IN_A_TASK) {
      bytes += inputs.bytes(end++);
    }
    return end;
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
