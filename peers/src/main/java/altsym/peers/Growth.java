package altsym.peers;

import altsym.bench.Subjects.Ordered;
import altsym.bench.Workloads;
import altsym.runner.text.Text;
import altsym.structure.Method;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One column of the growth table: a method on ever larger groups, until time or memory ends. */
final class Growth {
  private static final int[] SIZES = {10, 12, 14, 17, 20, 30, 50, 70};

  /** Runs the method once or a few times. */
  interface Timer {
    Timing time(Ordered group) throws IOException, InterruptedException;
  }

  private final String name;
  private final Timer timer;
  private final List<double[]> logarithms = new ArrayList<>();
  private boolean ended;

  Growth(String name, Timer timer) {
    this.name = name;
    this.timer = timer;
  }

  /** Returns the m of a row. */
  static int size(int row) {
    return row < SIZES.length ? SIZES[row] : 100 * (row - SIZES.length + 1);
  }

  /** Returns the column of one of altsym's methods; warming up counts towards its limit. */
  static Growth of(Method method, double limit, double warmUp) {
    return new Growth(
        method.toString(),
        group -> {
          FutureTask<Timing> task =
              new FutureTask<>(
                  () -> Timing.of(Workloads.order(group.group(), method, group.order()), warmUp));
          Thread thread = new Thread(task);
          thread.start();
          try {
            // A slow case runs twice: once to warm up, and once on the clock.
            return task.get(Math.round(2e3 * limit), TimeUnit.MILLISECONDS);
          } catch (TimeoutException overrun) {
            task.cancel(true);
            thread.join();
            return new Timing(limit, true);
          } catch (ExecutionException failure) {
            if (failure.getCause() instanceof OutOfMemoryError) {
              return Timing.FAILED;
            }
            throw new IllegalStateException(failure);
          }
        });
  }

  boolean goesOn() {
    return !ended;
  }

  String measure(Ordered group) throws IOException, InterruptedException {
    if (ended) {
      return "";
    }
    Timing timing = timer.time(group);
    ended = timing.stopped() || timing.failed();
    if (!ended) {
      logarithms.add(new double[] {Math.log(group.group().degree()), Math.log(timing.seconds())});
    }
    return timing.failed() ? "out of memory" : timing.toString();
  }

  /** Gives the slope of the least-squares line through the logarithms. */
  @Override
  public String toString() {
    double mean = logarithms.stream().mapToDouble(point -> point[0]).average().orElse(0);
    double rise = logarithms.stream().mapToDouble(point -> (point[0] - mean) * point[1]).sum();
    double run = logarithms.stream().mapToDouble(point -> (point[0] - mean) * point[0]).sum();
    return name
        + (logarithms.size() < 2
            ? ": too few rows"
            : ": degree to the power " + Text.number(rise / run));
  }
}
