package altsym.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.bench.Measurement.Change;
import altsym.bench.Subjects.Giant;
import altsym.bench.Subjects.Ordered;
import altsym.group.BadInputException;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import altsym.report.Reports;
import altsym.runner.Tables;
import altsym.runner.ThreadCluster;
import altsym.runner.store.Results;
import altsym.structure.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
  @TempDir private Path scratch;

  @Test
  void runsASuiteAndComparesItWithAnother() throws Exception {
    Results first =
        ThreadCluster.run(new BenchJob(Suite.COUNTS, 2, 0, Optional.empty()), scratch.resolve("a"));
    ThreadCluster.run(new BenchJob(Suite.COUNTS, 3, 0, Optional.empty()), scratch.resolve("b"));
    // A finished run takes a baseline afterwards.
    Results second =
        ThreadCluster.run(
            new BenchJob(Suite.COUNTS, 3, 0, Optional.of(first)), scratch.resolve("b"));
    BenchSummary summary = new BenchSummary(second);
    summary.writeTables();
    Reports.write(List.of(summary), second.folder());
    assertEquals(Optional.empty(), summary.fault());
    List<Map<String, String>> rows = Tables.read(scratch.resolve("b/summary.csv"));
    assertEquals(Suite.COUNTS.cases().size(), rows.size());
    assertEquals("n=1000,p=999", rows.get(0).get("case"));
    for (Map<String, String> row : rows) {
      assertEquals("3", row.get("runs"));
      // Five runs cannot differ by three standard deviations, whatever their times.
      assertEquals("same", row.get("change"));
    }
    assertTrue(Files.readString(scratch.resolve("b/report.html")).contains("0 slower, 0 faster"));
  }

  @Test
  void everyCaseOfTheMainSuitesPassesItsCheck() {
    for (Suite.Case each : Suite.ALL.cases()) {
      assertTrue(Stopwatch.time(each.workload().get(), 1).right(), each.key());
    }
  }

  @Test
  void theSymmetriesHaveTheirOrders() {
    for (Suite.Case each : Suite.SYMMETRIES.cases()) {
      if (each.operation().equals("factors")
          && !each.name().matches("tree-1000000|weyl.*|lamp.*|.*-12")) {
        assertTrue(Stopwatch.time(each.workload().get(), 1).right(), each.key());
      }
    }
  }

  @Test
  void aWrongAnswerFailsTheCheck() {
    Ordered wreath = Subjects.wreath(3, 4);
    Workload order = Workloads.order(wreath.group(), Method.AUTO, wreath.order().shiftLeft(1));
    assertFalse(Stopwatch.time(order, 1).right());
    Giant giant = Subjects.giant("Sym(9)");
    Workload recognition =
        Workloads.recognition(giant.group(), 9, Verdict.ALTERNATING, RecognitionOptions.defaults());
    assertFalse(Stopwatch.time(recognition, 1).right());
  }

  private static Change change(double factor, double noise) {
    SplittableRandom random = new SplittableRandom(1);
    List<BenchRow> rows =
        random
            .doubles(15, 1, 1 + noise)
            .mapToObj(
                time -> new BenchRow("g", "order", 0, 0, factor * time, null, null, null, null))
            .toList();
    return new Measurement(rows, random.doubles(15, 1, 1 + noise).boxed().toList()).change();
  }

  @Test
  void flagsOnlyChangesThatAreLargeAndBeyondTheNoise() {
    assertEquals(Change.SLOWER, change(1.3, 0.1));
    assertEquals(Change.FASTER, change(0.7, 0.1));
    assertEquals(Change.SAME, change(1.05, 0.001));
    assertEquals(Change.SAME, change(1.3, 10));
  }

  @Test
  void refusesBadRequests() {
    assertThrows(BadInputException.class, () -> Suite.named("everything"));
    assertThrows(BadInputException.class, () -> new BenchJob(Suite.COUNTS, 0, 1, Optional.empty()));
  }
}
