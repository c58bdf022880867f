package altsym.runner.dispatch;

import altsym.runner.store.Folder;
import altsym.runner.store.Ledger;
import altsym.runner.store.Manifest;
import altsym.runner.store.Needs;
import altsym.runner.store.Receipt;
import altsym.runner.store.WriterLock;
import altsym.runner.text.Text;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Monitor;
import altsym.runner.work.Work;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the cluster supplied with tasks, and commits their pieces. Tasks are submitted as others
 * end, not in rounds, so no core waits for a slow one, and the driver holds two tasks for each
 * core.
 */
public final class Dispatcher {
  private static final double SHORTEST_TASK_SECONDS = 0.4;
  private static final double EARLY_TASK_SECONDS = 3;
  private static final double LONGEST_TASK_SECONDS = 60;
  private static final double LONGEST_COMMIT_DELAY_SECONDS = 10;

  /** HDFS allows 2^20 entries in a folder. See {@link #stretch}. */
  private static final double FILES_PER_DOUBLING = 100_000;

  /** Up to here two tasks often share an executor, and it costs little to leave the rest idle. */
  private static final int FEW_CORES = 64;

  /** How long the tasks in hand are waited for, once the time limit has passed. */
  private static final double GRACE_SECONDS = 3;

  /** If so many items kill their executors before any is computed, the items are not to blame. */
  private static final int HOPELESS_ITEMS = 4;

  /** The result folder, as the holder of its lock sees it. */
  public record Store(Folder folder, WriterLock lock, Ledger ledger, Manifest manifest) {}

  private final Job job;
  private final Store store;
  private final Cluster cluster;
  private final Monitor monitor;
  private final Planner planner;
  private final Suspects suspects = new Suspects();
  private final Inbox<PieceTask.Outcome> inbox;
  private final List<Receipt> uncommitted = new ArrayList<>();
  private final long start = System.nanoTime();
  private final long total;
  private final double limitSeconds;
  private final Needs needs;
  private final Forecast forecast = new Forecast();
  private @Nullable Segment computed;
  private double lastCommit;

  public Dispatcher(
      Job job, Store store, Cluster cluster, Monitor monitor, Optional<Duration> timeLimit)
      throws IOException {
    this.job = job;
    this.store = store;
    this.cluster = cluster;
    this.monitor = monitor;
    this.planner = new Planner(job, store.ledger()::done);
    this.inbox = new Inbox<>(cluster);
    this.total = store.manifest().items();
    this.limitSeconds =
        timeLimit.map(limit -> limit.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
    this.needs = new Needs(store.manifest(), store.ledger());
    List<Lane> lanes = store.manifest().lanes();
    for (int lane = 0; lane < lanes.size(); lane++) {
      planner.cut(lane, needs.end(lanes.get(lane).key()));
    }
    computed = computedEarlier(store);
  }

  /**
   * Returns an item of an earlier run, to serve as a control. One that was given up would be
   * useless, and is alone in its piece; if all are alone, each run draws another.
   */
  private static @Nullable Segment computedEarlier(Store store) throws IOException {
    List<Receipt.Part> inCompany = new ArrayList<>();
    List<Receipt.Part> alone = new ArrayList<>();
    store
        .ledger()
        .forEach(
            piece -> {
              Receipt.Part part = piece.parts().get(0);
              if (inCompany.isEmpty()) {
                (piece.parts().size() > 1 || part.to() - part.from() > 1 ? inCompany : alone)
                    .add(part);
              }
            });
    List<Receipt.Part> parts = inCompany.isEmpty() ? alone : inCompany;
    if (parts.isEmpty()) {
      return null;
    }
    Receipt.Part part = parts.get(ThreadLocalRandom.current().nextInt(parts.size()));
    int lane = store.manifest().lanes().stream().map(Lane::key).toList().indexOf(part.lane());
    return lane < 0 ? null : new Segment(lane, part.from(), part.from() + 1);
  }

  /**
   * Works until all is done or the time is up. However it ends, what has arrived is committed if
   * that can be done.
   */
  public void run(StopSignal stop) throws IOException, InterruptedException {
    try {
      while (goesOn()) {
        stop.check();
        int cores = Math.min(cluster.cores(), job.concurrency());
        OptionalDouble secondsLeft = planner.secondsLeft();
        if (elapsed() < limitSeconds) {
          supply(cores, secondsLeft);
        }
        showProgress(cores, secondsLeft);
        for (PieceTask.Outcome outcome : inbox.await()) {
          settle(outcome);
        }
        // Long runs commit several pieces together, which keeps their journal short.
        double delay = Math.min(elapsed() / 100, LONGEST_COMMIT_DELAY_SECONDS);
        if (elapsed() - lastCommit >= delay * stretch(store.ledger().commitCount())) {
          commit();
        }
      }
    } finally {
      monitor.done();
      commit();
    }
    if (inbox.outstanding() > 0) {
      monitor.note(
          Text.count(inbox.outstanding(), "task")
              + " had not ended in time; an item that takes longer than --for is never finished");
    }
  }

  private boolean goesOn() throws IOException {
    if (elapsed() >= limitSeconds) {
      return inbox.outstanding() > 0 && elapsed() < limitSeconds + GRACE_SECONDS;
    }
    boolean hasWork = planner.hasWork() || suspects.hasItems() || inbox.outstanding() > 0;
    List<PieceTask.Loss> lost = suspects.lostInTrial();
    if (computed == null && lost.size() >= (hasWork ? HOPELESS_ITEMS : 1)) {
      throw dying("under every item that was tried", lost.get(0));
    }
    return hasWork || !lost.isEmpty();
  }

  private static IOException dying(String when, PieceTask.Loss loss) {
    return new IOException(
        "the executors keep dying %s, so no item has been marked as failed for it (%s). Look at their logs and their memory"
            .formatted(when, loss.reason().strip()));
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  private void supply(int cores, OptionalDouble secondsLeft) throws IOException {
    double seconds = taskSeconds(elapsed(), secondsLeft, cores, store.ledger().pieceCount());
    // Two tasks wait for each core, and each may take twice its time.
    seconds = Math.min(seconds, Math.max(SHORTEST_TASK_SECONDS, (limitSeconds - elapsed()) / 4));
    boolean alone = suspects.isTrying() && cores <= FEW_CORES;
    if (!alone || inbox.outstanding() == 0) {
      Optional<List<Segment>> inquiry = suspects.nextInquiry(computed, planner::anyItem);
      if (inquiry.isPresent()) {
        inbox.submit(List.of(task(inquiry.get(), seconds)));
      }
    }
    int room = Math.min(2 * cores, job.concurrency()) - inbox.outstanding();
    if (alone || room < Math.max(1, cores / 8)) {
      return;
    }
    List<PieceTask> tasks = new ArrayList<>();
    while (tasks.size() < room) {
      Optional<List<Segment>> part = suspects.nextPart();
      if (part.isEmpty() && !planner.hasWork()) {
        break;
      }
      tasks.add(task(part.isPresent() ? part.get() : planner.next(seconds, cores), seconds));
    }
    if (!tasks.isEmpty()) {
      inbox.submit(tasks);
    }
  }

  /**
   * Tasks lengthen as the run does, so that a kill loses a small share of it, and shorten towards
   * the end, so that all cores finish together.
   */
  static double taskSeconds(double elapsed, OptionalDouble secondsLeft, int cores, int pieces) {
    double longest = Math.min(LONGEST_TASK_SECONDS, Math.max(EARLY_TASK_SECONDS, elapsed / 20));
    return Math.min(
        longest * stretch(pieces),
        Math.max(SHORTEST_TASK_SECONDS, secondsLeft.orElse(0) / (6 * cores)));
  }

  /**
   * Returns how much longer to wait for the next file of a folder that has so many. Their number
   * then grows only with the logarithm of the time.
   */
  private static double stretch(int files) {
    return Math.pow(2, Math.floor(files / FILES_PER_DOUBLING));
  }

  private PieceTask task(List<Segment> segments, double seconds) throws IOException {
    List<PieceTask.Share> shares = new ArrayList<>();
    for (Segment segment : segments) {
      Work work = job.work(segment.lane(), segment.from(), segment.to(), store.manifest().seed());
      shares.add(new PieceTask.Share(segment, planner.key(segment), work));
    }
    return new PieceTask(
        store.folder().address(),
        store.lock().file(),
        shares,
        (long) (2e9 * seconds),
        job.timeout().map(Duration::toNanos).orElse(Long.MAX_VALUE));
  }

  private void settle(PieceTask.Outcome outcome) throws IOException, InterruptedException {
    boolean wasControl = suspects.ended(outcome);
    if (wasControl && outcome instanceof PieceTask.Loss loss) {
      throw dying("even under an item that they have computed before", loss);
    } else if (wasControl) {
      for (PieceTask.Loss loss : suspects.lostInTrial()) {
        giveUp(loss);
      }
      suspects.lostInTrial().clear();
    } else if (outcome instanceof PieceTask.Delivery delivery) {
      accept(delivery);
      Segment first = delivery.asked().get(0);
      computed = new Segment(first.lane(), first.from(), first.from() + 1);
    }
  }

  private void giveUp(PieceTask.Loss loss) throws IOException, InterruptedException {
    String message =
        "it kept killing its executor, perhaps for lack of memory: " + loss.reason().strip();
    Segment item = loss.asked().get(0);
    String lane = job.lanes().size() == 1 ? "" : " of " + planner.key(item);
    monitor.note("item " + item.from() + lane + " is given up, since " + message);
    accept(task(loss.asked(), 0).givenUp(message).call());
  }

  private void accept(PieceTask.Delivery delivery) throws IOException {
    if (delivery.unwritten().length > 0) {
      store.lock().check();
      store.folder().write(delivery.receipt().path(), delivery.unwritten());
    }
    planner.finish(delivery.asked(), delivery.receipt().parts());
    List<Receipt.Part> parts = delivery.receipt().parts();
    for (int i = 0; i < parts.size(); i++) {
      needs.add(parts.get(i));
      planner.cut(delivery.asked().get(i).lane(), needs.end(parts.get(i).lane()));
    }
    uncommitted.add(delivery.receipt());
  }

  private void commit() throws IOException {
    if (!uncommitted.isEmpty()) {
      store.lock().check();
      store.ledger().commit(uncommitted);
      uncommitted.clear();
      lastCommit = elapsed();
    }
  }

  private void showProgress(int cores, OptionalDouble secondsLeft) {
    long done = store.ledger().items();
    String status = "(" + Text.count(done) + " " + job.itemName() + ")";
    // Under a quota nobody knows how many items are left.
    boolean known = secondsLeft.isPresent() && job.quota().isEmpty() && planner.hasTimedAll();
    OptionalDouble left =
        forecast.secondsLeft(
            elapsed(),
            known ? OptionalDouble.of(secondsLeft.getAsDouble() / cores) : OptionalDouble.empty());
    double spent = store.ledger().seconds();
    double fraction =
        left.isPresent() ? spent / (spent + left.getAsDouble() * cores) : (double) done / total;
    double clock = Math.max(0, limitSeconds - elapsed());
    if (left.orElse(Double.POSITIVE_INFINITY) < clock) {
      status += ", about " + Text.duration(Math.max(1, Math.ceil(left.getAsDouble()))) + " left";
    } else if (Double.isFinite(clock)) {
      status += ", at most " + Text.duration(Math.max(1, Math.ceil(clock))) + " left";
    }
    monitor.progress(Math.max(fraction, Math.min(1, elapsed() / limitSeconds)), status);
  }
}
