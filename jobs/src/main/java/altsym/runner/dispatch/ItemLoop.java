package altsym.runner.dispatch;

import altsym.runner.store.PieceWriter;
import altsym.runner.store.Receipt;
import altsym.runner.text.Json;
import altsym.runner.work.Work;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Computes the items of a task on a thread of their own, while the task's thread watches the time.
 *
 * <p>When an item runs too long its thread is interrupted and disowned, and a new one goes on with
 * the next item. So even a computation that ignores the interrupt holds up nothing. All state is
 * guarded by this object, and only the thread in {@link #computing} may advance it.
 */
final class ItemLoop {
  record Output(PieceWriter writer, List<Receipt.Part> parts) {}

  private static final long PIECE_BYTES = 24 << 20;
  private static final long GRACE_MILLIS = 2000;

  private final List<PieceTask.Share> shares;
  private final long sliceNanos;
  private final long timeoutNanos;
  private final List<Receipt.Part> parts = new ArrayList<>();
  private @Nullable PieceWriter writer;
  private @Nullable Thread computing;
  private @Nullable Throwable fault;
  private boolean finished;
  private long taskNanos;

  // The share in hand, which is number parts.size().
  private long item;
  private long rows;
  private long shareNanos;
  private Optional<Work.Tally> tally = Optional.empty();
  private boolean itemRunning;
  private long itemStart;

  ItemLoop(List<PieceTask.Share> shares, long sliceNanos, long timeoutNanos) {
    this.shares = shares;
    this.sliceNanos = sliceNanos;
    this.timeoutNanos = timeoutNanos;
  }

  /** Returns the rows of one item at least. */
  synchronized Output run() throws IOException, InterruptedException {
    beginShare();
    try {
      while (!finished) {
        long left = itemRunning ? timeoutNanos - (System.nanoTime() - itemStart) : timeoutNanos;
        if (computing == null) {
          computing = Work.thread(this::compute);
          computing.start();
        } else if (left > 0) {
          TimeUnit.NANOSECONDS.timedWait(this, left);
        } else {
          giveUpItem(computing);
        }
      }
    } finally {
      if (computing != null) {
        computing.interrupt();
        computing = null;
      }
    }
    if (fault != null) {
      throw new IOException(Work.Failure.describe(fault), fault);
    }
    return new Output(Objects.requireNonNull(writer), parts);
  }

  private void giveUpItem(Thread runaway) throws IOException, InterruptedException {
    computing = null;
    runaway.interrupt();
    String message = Work.Failure.describe(Duration.ofNanos(timeoutNanos));
    Work.Failure failure = new Work.Failure(true, message, (System.nanoTime() - itemStart) / 1e9);
    Work work = share().work();
    store(work.failed(item, failure));
    // Its memory should be free before the next item starts.
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS);
    while (runaway.isAlive() && System.nanoTime() - deadline < 0) {
      wait(1);
    }
    if (runaway.isAlive() && work.mayIgnoreInterrupts()) {
      Work.stopByForce(runaway);
    }
  }

  private void compute() {
    try {
      while (true) {
        PieceTask.Share share;
        synchronized (this) {
          if (finished || !isOwner()) {
            return;
          }
          share = share();
        }
        computeShare(share);
      }
    } catch (IOException | RuntimeException | Error e) {
      synchronized (this) {
        if (isOwner()) {
          fault = e;
          finished = true;
          notifyAll();
        }
      }
    }
  }

  private void computeShare(PieceTask.Share share) throws IOException {
    Work.Worker worker = open(share.work());
    long next;
    synchronized (this) {
      next = beginItem();
    }
    while (true) {
      List<? extends Record> answer = attempt(share.work(), worker, next);
      synchronized (this) {
        if (!isOwner() || !store(answer)) {
          return;
        }
        next = beginItem();
      }
    }
  }

  /** A group that does not fit in the heap is the failure of each of its items. */
  private static Work.Worker open(Work work) {
    try {
      return work.open();
    } catch (OutOfMemoryError full) {
      return item -> {
        throw full;
      };
    }
  }

  private List<? extends Record> attempt(Work work, Work.Worker worker, long number) {
    try {
      return worker.run(number);
    } catch (Throwable e) {
      double seconds;
      synchronized (this) {
        seconds = (System.nanoTime() - itemStart) / 1e9;
      }
      return work.failed(number, new Work.Failure(false, Work.Failure.describe(e), seconds));
    }
  }

  private boolean isOwner() {
    return Thread.currentThread().equals(computing);
  }

  private PieceTask.Share share() {
    return shares.get(parts.size());
  }

  private void beginShare() {
    item = share().segment().from();
    rows = 0;
    shareNanos = 0;
    tally = share().work().tally();
  }

  private long beginItem() {
    itemRunning = true;
    itemStart = System.nanoTime();
    return item;
  }

  /** Keeps the rows of the item in hand, and tells whether its share goes on. */
  private boolean store(List<? extends Record> answer) throws IOException {
    itemRunning = false;
    long setUp = 0;
    if (writer == null) {
      long before = System.nanoTime();
      writer = new PieceWriter(answer.get(0).getClass());
      setUp = System.nanoTime() - before;
    }
    for (Record row : answer) {
      writer.write(row);
      if (tally.isPresent()) {
        tally.get().add(row);
      }
    }
    long nanos = System.nanoTime() - itemStart - setUp;
    shareNanos += nanos;
    taskNanos += nanos;
    rows += answer.size();
    item++;
    boolean spent = taskNanos >= sliceNanos || writer.size() >= PIECE_BYTES;
    if (item < share().segment().to() && !spent) {
      return true;
    }
    parts.add(
        new Receipt.Part(
            share().key(),
            share().segment().from(),
            item,
            rows,
            shareNanos / 1e9,
            tally.map(digest -> Json.tree(digest.state())).orElse(null)));
    finished = spent || parts.size() == shares.size();
    if (finished) {
      notifyAll();
    } else {
      beginShare();
    }
    return false;
  }
}
