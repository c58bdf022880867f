package altsym.runner.dispatch;

import altsym.runner.store.Folder;
import altsym.runner.store.Ledger;
import altsym.runner.store.Manifest;
import altsym.runner.store.Receipt;
import altsym.runner.store.WriterLock;
import altsym.runner.text.Text;
import altsym.runner.work.Job;
import altsym.runner.work.Monitor;
import altsym.runner.work.Work;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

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

  /** Until each core has worked this long, the speed is that of code not yet compiled. */
  private static final double WARM_UP_SECONDS = 1;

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
  private final double secondsFound;
  private double lastCommit;

  public Dispatcher(Job job, Store store, Cluster cluster, Monitor monitor) {
    this.job = job;
    this.store = store;
    this.cluster = cluster;
    this.monitor = monitor;
    this.planner = new Planner(job, store.ledger()::done);
    this.inbox = new Inbox<>(cluster);
    this.secondsFound = store.ledger().seconds();
    this.total = store.manifest().items();
  }

  /** Does all the work. However it ends, what has arrived is committed if that can be done. */
  public void run(StopSignal stop) throws IOException, InterruptedException {
    try {
      while (planner.hasWork() || !suspects.isEmpty() || inbox.outstanding() > 0) {
        stop.check();
        int cores = Math.min(cluster.cores(), job.concurrency());
        OptionalDouble secondsLeft = planner.secondsLeft();
        supply(cores, secondsLeft);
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
  }

  private double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  private void supply(int cores, OptionalDouble secondsLeft) throws IOException {
    double seconds = taskSeconds(elapsed(), secondsLeft, cores, store.ledger().pieceCount());
    boolean alone = suspects.isTrying() && cores <= FEW_CORES;
    if (!alone || inbox.outstanding() == 0) {
      Optional<List<Segment>> trial = suspects.nextTrial();
      if (trial.isPresent()) {
        inbox.submit(List.of(task(trial.get(), seconds)));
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
      tasks.add(task(part.orElseGet(() -> planner.next(seconds, cores)), seconds));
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
    boolean wasTrial = suspects.ended(outcome.asked());
    if (outcome instanceof PieceTask.Delivery delivery) {
      accept(delivery);
    } else if (wasTrial) {
      String message =
          "it kept killing its executor, perhaps for lack of memory: "
              + ((PieceTask.Loss) outcome).reason().strip();
      Segment item = outcome.asked().get(0);
      String lane = job.lanes().size() == 1 ? "" : " of " + planner.key(item);
      monitor.note("item " + item.from() + lane + " is given up, since " + message);
      accept(task(outcome.asked(), 0).givenUp(message).call());
    } else {
      suspects.add(outcome.asked());
    }
  }

  private void accept(PieceTask.Delivery delivery) throws IOException {
    if (delivery.unwritten().length > 0) {
      store.lock().check();
      store.folder().write(delivery.receipt().path(), delivery.unwritten());
    }
    planner.finish(delivery.asked(), delivery.receipt().parts());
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
    double fraction = (double) done / total;
    double spent = store.ledger().seconds();
    if (secondsLeft.isPresent() && spent - secondsFound >= WARM_UP_SECONDS * cores) {
      // A lane whose first item has still not ended may be far slower than all the others.
      boolean timed = planner.hasTimedAll();
      if (timed) {
        fraction = spent / (spent + secondsLeft.getAsDouble());
      }
      String left = Text.duration(Math.max(1, Math.ceil(secondsLeft.getAsDouble() / cores)));
      status += (timed ? ", about " : ", at least ") + left + " left";
    }
    monitor.progress(fraction, status);
  }
}
