package altsym.bench;

import altsym.Altsym;
import altsym.bench.Subjects.Ordered;
import altsym.explain.Explained;
import altsym.explain.Step;
import altsym.family.GroupExpression;
import altsym.family.Truth;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.matrix.MatrixGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.runner.work.Work;
import altsym.structure.Method;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds random groups, and times and checks one question about each. */
record CliffWork(int points, long limitMillis, double warmUpSeconds, long seed) implements Work {
  private record Outcome(String status, @Nullable String message) {}

  /** Groups of this size run through the same code as large ones, in a few milliseconds. */
  private static final int WARM_UP_POINTS = 400;

  private static final AtomicBoolean WARM = new AtomicBoolean();

  @Override
  public Worker open() {
    long start = System.nanoTime();
    if (!WARM.getAndSet(true)) {
      for (long item = 0; System.nanoTime() - start < warmUpSeconds * 1e9; item++) {
        run(item, CliffCase.of(~seed, item, WARM_UP_POINTS));
      }
    }
    return item -> List.of(run(item, CliffCase.of(seed, item, points)));
  }

  /**
   * The limit is kept here, since the runner's own would lose the steps that were taken. It is on
   * processor time, so that a busy machine makes no cliffs.
   */
  CliffRow run(long item, CliffCase asked) {
    BlackBoxGroup<?> group = GroupExpression.parse(asked.expression()).build(0, asked.seed());
    Workload workload = workload(asked, group);
    long entries = entries(group);
    FutureTask<CliffRow> task = new FutureTask<>(() -> timed(item, asked, workload, entries));
    Thread thread = Work.thread(task);
    thread.start();
    try {
      long start = System.nanoTime();
      for (long left = limitMillis; left > 0 && thread.isAlive(); ) {
        thread.join(left);
        left = limitMillis - Math.round(1e3 * cpuSeconds(thread, start));
      }
      thread.interrupt();
      return task.get();
    } catch (InterruptedException stopped) {
      thread.interrupt();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException fault) {
      throw new IllegalStateException(Failure.describe(fault), fault);
    }
  }

  private static CliffRow timed(long item, CliffCase asked, Workload workload, long entries) {
    long start = System.nanoTime();
    Explained<Outcome> explained = Explained.of(() -> ask(workload, asked.seed()));
    double seconds = (System.nanoTime() - start) / 1e9;
    double cpu = cpuSeconds(Thread.currentThread(), start);
    String method = costliest(explained.steps(), seconds);
    return row(item, asked, entries, seconds, cpu, method, explained.answer());
  }

  /**
   * Returns all the processor time of a thread, or if the JVM cannot tell, the time since a start.
   */
  private static double cpuSeconds(Thread thread, long start) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long nanos = threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) : -1;
    return (nanos < 0 ? System.nanoTime() - start : nanos) / 1e9;
  }

  private static Outcome ask(Workload workload, long seed) {
    try {
      return Stopwatch.time(workload, seed).right()
          ? new Outcome("ok", null)
          : new Outcome("wrong", "the answer is wrong");
    } catch (CancellationException stopped) {
      return new Outcome("timeout", null);
    } catch (BadInputException refusal) {
      return new Outcome("refused", refusal.getMessage());
    }
  }

  private static Workload workload(CliffCase asked, BlackBoxGroup<?> group) {
    BigInteger order = asked.member().order().get();
    if (group instanceof PermutationGroup permutations) {
      return asked.question().equals("order")
          ? Workloads.order(permutations, Method.AUTO, order)
          : Workloads.factors(new Ordered(asked.kind(), permutations, order));
    }
    if (asked.question().equals("order")) {
      return seed ->
          () -> {
            BigInteger found = Altsym.analyse((MatrixGroup) group, seed).order();
            return new Workload.Answer(found, null, () -> found.equals(order));
          };
    }
    Truth truth = GroupExpression.parse(asked.expression()).truth(0);
    return seed ->
        () -> {
          Recognition<?> found =
              Altsym.recognise(group, RecognitionOptions.defaults().withSeed(seed));
          return new Workload.Answer(found, null, () -> agrees(found, truth));
        };
  }

  private static boolean agrees(Recognition<?> found, Truth truth) {
    return found
        .isomorphism()
        .map(
            map ->
                map.degree() == truth.degree()
                    && found.verdict().name().equals(truth.kind().name()))
        .orElse(truth.kind() == Truth.Kind.NEITHER);
  }

  private static long entries(BlackBoxGroup<?> group) {
    if (group instanceof MatrixGroup matrices) {
      return (long) matrices.dimension() * matrices.dimension() * group.generators().size();
    }
    return ((PermutationGroup) group)
        .generators().stream()
            .mapToLong(g -> IntStream.range(0, g.degree()).filter(x -> g.image(x) != x).count())
            .sum();
  }

  /** Returns the step with most time of its own, added up over all places with the same parent. */
  static String costliest(List<Step> steps, double seconds) {
    Map<String, Double> own = new TreeMap<>();
    own.put("no named step", seconds - addOwnTimes("", steps, own));
    return Collections.max(own.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static double addOwnTimes(String parent, List<Step> steps, Map<String, Double> own) {
    double total = 0;
    for (Step step : steps) {
      double inner = addOwnTimes(step.method() + " > ", step.steps(), own);
      own.merge(parent + step.method(), step.seconds() - inner, Double::sum);
      total += step.seconds();
    }
    return total;
  }

  @Override
  public List<CliffRow> failed(long item, Failure failure) {
    Outcome outcome = new Outcome(failure.timedOut() ? "timeout" : "error", failure.message());
    return List.of(
        row(
            item,
            CliffCase.of(seed, item, points),
            0,
            failure.seconds(),
            failure.seconds(),
            "unknown",
            outcome));
  }

  private static CliffRow row(
      long item,
      CliffCase asked,
      long entries,
      double seconds,
      double cpuSeconds,
      String method,
      Outcome outcome) {
    return new CliffRow(
        item,
        asked.kind(),
        asked.question(),
        asked.dense() ? "dense" : "sparse",
        (int) asked.member().degree(),
        entries,
        seconds,
        cpuSeconds,
        method,
        outcome.status(),
        outcome.message(),
        asked.replay());
  }
}
