package altsym.runner.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.runner.SumJob;
import altsym.runner.store.Receipt;
import altsym.runner.work.Job;
import altsym.runner.work.Ranges;
import altsym.table.TableJob;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** Runs the planner against a simulated cluster, whose clock is only a number. */
class PlannerTest {
  private record Running(double end, List<Segment> asked, List<Receipt.Part> parts) {}

  private record Outcome(double efficiency, long tasks) {}

  private static Outcome simulate(Job job, int cores, ToDoubleFunction<Segment> cost) {
    Planner planner = new Planner(job, key -> new Ranges());
    PriorityQueue<Running> running = new PriorityQueue<>(Comparator.comparingDouble(Running::end));
    Map<String, Ranges> done = new HashMap<>();
    double now = 0;
    double busy = 0;
    long tasks = 0;
    while (planner.hasWork() || !running.isEmpty()) {
      while (planner.hasWork() && running.size() < cores) {
        List<Segment> asked =
            planner.next(
                Dispatcher.taskSeconds(now, planner.secondsLeft(), cores, (int) tasks), cores);
        List<Receipt.Part> parts = new ArrayList<>();
        double seconds = 0;
        for (Segment segment : asked) {
          seconds += cost.applyAsDouble(segment);
          parts.add(
              new Receipt.Part(
                  planner.key(segment),
                  segment.from(),
                  segment.to(),
                  0,
                  cost.applyAsDouble(segment),
                  null));
        }
        busy += seconds;
        tasks++;
        // Every task also costs a twentieth of a second in Spark.
        running.add(new Running(now + seconds + 0.05, asked, parts));
      }
      Running next = running.remove();
      now = next.end();
      planner.finish(next.asked(), next.parts());
      for (Receipt.Part part : next.parts()) {
        Ranges items = done.computeIfAbsent(part.lane(), key -> new Ranges());
        assertFalse(items.overlaps(part.from(), part.to()));
        items.add(part.from(), part.to());
      }
    }
    job.lanes()
        .forEach(lane -> assertEquals(lane.items().toString(), done.get(lane.key()).toString()));
    return new Outcome(busy / (now * cores), tasks);
  }

  @Test
  void tenBillionUnequalTrialsKeepAThousandCoresBusy() {
    Outcome outcome =
        simulate(
            new SumJob(50, 200_000_000),
            1000,
            s -> (s.to() - s.from()) * 1e-6 * (1 + s.lane() * s.lane()));
    assertTrue(outcome.efficiency() > 0.98 && outcome.tasks() < 300_000, outcome::toString);
  }

  @Test
  void weekOnAThousandCoresFitsInOneFolderOfHdfs() {
    Outcome outcome =
        simulate(new SumJob(2, 30_000_000_000L), 1000, s -> (s.to() - s.from()) * 0.01);
    assertTrue(outcome.efficiency() > 0.98 && outcome.tasks() < 800_000, outcome::toString);
  }

  @Test
  void tableIsBalancedThoughItsCostOutgrowsTheModel() {
    Outcome outcome =
        simulate(
            TableJob.proportions(Ranges.of(5, 20_001), false),
            16,
            s -> 1e-10 * (Math.pow((double) s.to(), 3.2) - Math.pow((double) s.from(), 3.2)));
    assertTrue(outcome.efficiency() > 0.95, outcome::toString);
  }

  @Test
  void whatATaskHandsBackIsPlannedAgain() {
    Planner planner = new Planner(new SumJob(6, 30), key -> Ranges.of(10, 20));
    List<String> done = new ArrayList<>();
    while (planner.hasWork()) {
      List<Segment> asked = planner.next(1, 1);
      Segment first = asked.get(0);
      done.add(first.lane() + " " + first.from());
      planner.finish(
          asked, List.of(new Receipt.Part("", first.from(), first.from() + 1, 1, 1e-3, null)));
    }
    assertEquals(6 * 20, done.size());
    assertEquals(6 * 20, done.stream().distinct().count());
    assertEquals(0, planner.secondsLeft().orElseThrow(), 1e-9);
  }
}
