package altsym.runner;

import altsym.internal.task.Cancellation;
import altsym.runner.work.Job;
import altsym.runner.work.Lane;
import altsym.runner.work.Work;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** A job whose item i has the value i + seed. In a troubled one, items 3, 5 and 7 misbehave. */
public record SumJob(int laneCount, long items, boolean troubled) implements Job {
  static final AtomicLong COMPUTED = new AtomicLong();

  /** Item 7 waits for this, deaf to interrupts. */
  static final Semaphore RELEASE = new Semaphore(0);

  record Row(int lane, long item, Long value, String note) {}

  record Count(long rows) {}

  record Sums(int lane, long seed, boolean troubled) implements Work {
    @Override
    public Worker open() {
      return item -> {
        COMPUTED.incrementAndGet();
        if (troubled && item == 3) {
          throw new ArithmeticException("three");
        }
        while (troubled && item == 5) {
          Cancellation.check();
          LockSupport.park();
        }
        if (troubled && item == 7) {
          RELEASE.acquireUninterruptibly();
        }
        return List.of(new Row(lane, item, item + seed, null));
      };
    }

    @Override
    public List<Row> failed(long item, Failure failure) {
      return List.of(new Row(lane, item, null, failure.timedOut() ? "timeout" : failure.message()));
    }

    @Override
    public Optional<Tally> tally() {
      return Optional.of(
          new Tally() {
            private long rows;

            @Override
            public void add(Record row) {
              rows++;
            }

            @Override
            public Record state() {
              return new Count(rows);
            }
          });
    }
  }

  public SumJob(int laneCount, long items) {
    this(laneCount, items, false);
  }

  @Override
  public String name() {
    return "sum";
  }

  @Override
  public Map<String, String> settings() {
    return troubled ? Map.of("--troubled", "") : Map.of();
  }

  @Override
  public Map<String, String> extent() {
    return Map.of("--items", "" + items);
  }

  @Override
  public List<Lane> lanes() {
    return IntStream.range(0, laneCount).mapToObj(i -> Lane.uniform("lane " + i, items)).toList();
  }

  @Override
  public Record details() {
    return new Count(items);
  }

  @Override
  public Work work(int lane, long from, long to, long seed) {
    return new Sums(lane, seed, troubled);
  }

  @Override
  public String itemName() {
    return "items";
  }

  @Override
  public Optional<Duration> timeout() {
    return troubled ? Optional.of(Duration.ofSeconds(1)) : Optional.empty();
  }
}
