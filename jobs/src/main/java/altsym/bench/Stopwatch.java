package altsym.bench;

import altsym.bench.Workload.Answer;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Measures runs of a workload on the calling thread. */
public final class Stopwatch {
  private Stopwatch() {}

  /**
   * One run.
   *
   * @param seconds by the wall clock, garbage collection included
   * @param allocatedBytes by the calling thread, or null where the JVM does not count them
   */
  public record Lap(
      double seconds, @Nullable Long products, @Nullable Long allocatedBytes, boolean right) {}

  /** Times one run, and checks its answer afterwards. */
  public static Lap time(Workload workload, long seed) {
    Supplier<Answer> timed = workload.prepare(seed);
    long bytesBefore = allocatedBytes();
    long start = System.nanoTime();
    Answer answer = timed.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    Long bytes = bytesBefore < 0 ? null : allocatedBytes() - bytesBefore;
    return new Lap(seconds, answer.products(), bytes, answer.isRight().getAsBoolean());
  }

  private static long allocatedBytes() {
    return ManagementFactory.getThreadMXBean() instanceof com.sun.management.ThreadMXBean threads
        ? threads.getCurrentThreadAllocatedBytes()
        : -1;
  }

  /** Runs the workload for about so long, and at least once, so that it is compiled. */
  public static void warmUp(Workload workload, double seconds) {
    long start = System.nanoTime();
    long seed = -1;
    do {
      time(workload, seed--);
    } while (System.nanoTime() - start < seconds * 1e9);
  }

  /** Returns how much heap one answer keeps alive: a median, since other threads allocate too. */
  static long retainedBytes(Workload workload) {
    return Math.round(
        quantile(DoubleStream.generate(() -> growthOfHeap(workload)).limit(3).toArray(), 0.5));
  }

  private static double growthOfHeap(Workload workload) {
    Supplier<Answer> timed = workload.prepare(0);
    long before = liveBytes();
    Answer answer = timed.get();
    try {
      return (double) Math.max(0, liveBytes() - before);
    } finally {
      Reference.reachabilityFence(answer);
      Reference.reachabilityFence(timed);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  /** Returns the value that a given share of some values, at least one, lies below. */
  public static double quantile(double[] values, double share) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double place = share * (sorted.length - 1);
    return (sorted[(int) Math.floor(place)] + sorted[(int) Math.ceil(place)]) / 2;
  }
}
