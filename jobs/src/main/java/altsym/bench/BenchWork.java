package altsym.bench;

import altsym.bench.Stopwatch.Lap;
import altsym.bench.Suite.Case;
import altsym.runner.work.Seeds;
import altsym.runner.work.Work;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Runs of one case. An executor builds the group for itself, and warms up once for each case. */
record BenchWork(Suite suite, String name, String operation, double warmUpSeconds, long seed)
    implements Work {
  private static final Map<Suite, List<Case>> CASES = new ConcurrentHashMap<>();
  private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

  static List<Case> cases(Suite suite) {
    return CASES.computeIfAbsent(suite, Suite::cases);
  }

  @Override
  public Worker open() {
    Case found =
        cases(suite).stream()
            .filter(each -> each.name().equals(name) && each.operation().equals(operation))
            .findFirst()
            .orElseThrow();
    Workload workload = found.workload().get();
    Stopwatch.warmUp(workload, WARM.add(found.key()) ? warmUpSeconds : 0);
    return run -> {
      Lap lap = Stopwatch.time(workload, seedOf(run));
      return List.of(
          new BenchRow(
              name,
              operation,
              run,
              seedOf(run),
              lap.seconds(),
              lap.products(),
              lap.allocatedBytes(),
              run == 0 ? Stopwatch.retainedBytes(workload) : null,
              lap.right() ? null : "the answer is wrong"));
    };
  }

  private long seedOf(long run) {
    return Seeds.derive(Seeds.derive(seed, name + " " + operation), run);
  }

  @Override
  public List<BenchRow> failed(long run, Failure failure) {
    return List.of(
        new BenchRow(
            name,
            operation,
            run,
            seedOf(run),
            failure.seconds(),
            null,
            null,
            null,
            failure.message()));
  }
}
