package altsym.internal.task;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shares independent tasks among the cores that no other caller is using. Unlike a parallel stream
 * it passes an interrupt on to its helpers, so that {@link Cancellation} stops them too.
 */
public final class Cores {
  /** As many as the common pool has, so that one setting limits all of altsym's threads. */
  private static final Semaphore SPARE =
      new Semaphore(
          Integer.getInteger(
              "java.util.concurrent.ForkJoinPool.common.parallelism",
              Runtime.getRuntime().availableProcessors() - 1));

  /** Work that has taken this long on one core is worth a thread. */
  private static final long PATIENCE_NANOS = 5_000_000;

  private Cores() {}

  /** Returns the results of the tasks numbered 0 to {@code count - 1}, in that order. */
  public static <T> List<T> map(int count, IntFunction<T> task) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    BooleanSupplier step =
        () -> {
          int index = fault.get() == null ? next.getAndIncrement() : count;
          if (index < count) {
            Cancellation.check();
            results.set(index, task.apply(index));
          }
          return index < count;
        };
    List<Thread> helpers = new ArrayList<>();
    try {
      long start = System.nanoTime();
      while (step.getAsBoolean()) {
        while (count - next.get() > helpers.size() + 1
            && System.nanoTime() - start > PATIENCE_NANOS
            && SPARE.tryAcquire()) {
          helpers.add(helper(step, fault));
        }
      }
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      Cancellation.check();
    } finally {
      helpers.forEach(Thread::interrupt);
    }
    if (fault.get() instanceof RuntimeException exception) {
      throw exception;
    } else if (fault.get() instanceof Error error) {
      throw error;
    }
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static Thread helper(BooleanSupplier step, AtomicReference<@Nullable Throwable> fault) {
    Thread helper =
        new Thread(
            Steps.carried(
                () -> {
                  try {
                    while (step.getAsBoolean()) {
                      Cancellation.check();
                    }
                  } catch (RuntimeException | Error thrown) {
                    fault.compareAndSet(null, thrown);
                  } finally {
                    SPARE.release();
                  }
                }),
            "altsym-helper");
    helper.setDaemon(true);
    helper.start();
    return helper;
  }
}
