package altsym.runner.store;

import altsym.runner.work.Quota;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** The items that a run needs: all those of its lanes, or fewer once a {@link Quota} is met. */
public final class Needs {
  /** The parts of one lane that had events, up to the one that meets the quota. */
  private static final class Events {
    final TreeMap<Long, Long> countByEnd = new TreeMap<>();
    long total;
  }

  private final Manifest manifest;
  private final Ledger ledger;
  private final Map<String, Events> events = new HashMap<>();

  /** Takes account of all that the ledger holds. */
  public Needs(Manifest manifest, Ledger ledger) throws IOException {
    this.manifest = manifest;
    this.ledger = ledger;
    if (manifest.quota() != null) {
      ledger.forEach(piece -> piece.parts().forEach(this::add));
    }
  }

  /** Takes account of a new part. */
  public void add(Receipt.Part part) {
    Quota quota = manifest.quota();
    long count =
        quota == null || part.tally() == null ? 0 : part.tally().at(quota.pointer()).asLong();
    if (quota == null || count == 0) {
      return;
    }
    Events lane = events.computeIfAbsent(part.lane(), key -> new Events());
    lane.countByEnd.put(part.to(), count);
    lane.total += count;
    while (lane.total - lane.countByEnd.lastEntry().getValue() >= quota.count()) {
      lane.total -= lane.countByEnd.pollLastEntry().getValue();
    }
  }

  /**
   * Returns an item from which on a lane needs none. Items before it that are still missing can
   * only bring it forward.
   */
  public long end(String lane) {
    Quota quota = manifest.quota();
    Events seen = events.get(lane);
    return quota != null && seen != null && seen.total >= quota.count()
        ? seen.countByEnd.lastKey()
        : Long.MAX_VALUE;
  }

  /** Tells whether the ledger has every item that is needed. */
  public boolean areMet() {
    return manifest.lanes().stream()
        .allMatch(
            lane -> !lane.items().minus(ledger.done(lane.key())).overlaps(0, end(lane.key())));
  }
}
