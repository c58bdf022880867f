package altsym.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.bench.RandomFamily.Member;
import altsym.explain.Step;
import altsym.family.GroupExpression;
import altsym.group.BadInputException;
import altsym.perm.PermutationGroup;
import altsym.report.Reports;
import altsym.runner.Samples;
import altsym.runner.Tables;
import altsym.runner.ThreadCluster;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliffTest {
  private static final Duration LONG = Duration.ofMinutes(5);

  @TempDir private Path out;

  @Test
  void aSearchIsExtendedAndEveryAnswerHasTheConstructionsOrder() throws Exception {
    ThreadCluster.run(new CliffJob(3, 100, LONG, 0), out);
    Results results = ThreadCluster.run(new CliffJob(60, 100, LONG, 0), out);
    CliffSummary summary = (CliffSummary) BenchJob.summarise(results);
    assertEquals(
        Map.of("cases", 120, "faults", 0L, "timeouts", 0L, "refusals", 0L), summary.json());
    summary.writeTables();
    List<Map<String, String>> lines = Tables.read(out.resolve("summary.csv"));
    assertEquals(60, lines.size());
    for (String part :
        List.of("direct(", "wreath(", "diagonal(", "sets(", "vectors(", "scalars(")) {
      assertTrue(lines.stream().anyMatch(line -> line.get("replay").contains(part)), part);
    }
    assertThrows(
        BadInputException.class, () -> new BenchJob(Suite.COUNTS, 1, 0, Optional.of(results)));
  }

  /** The sample is as its release wrote it, and must never be written anew. */
  @Test
  void aStoredSearchGivesItsSummaryAndReport() throws Exception {
    Samples.copy("format-2/cliffs", out);
    List<String> stored = Files.readAllLines(out.resolve("summary.csv"));
    Summary summary =
        Reports.summarise(ThreadCluster.run(new CliffJob(1, 100, Duration.ofSeconds(10), 0), out));
    summary.writeTables();
    assertEquals(stored, Files.readAllLines(out.resolve("summary.csv")));
    Reports.write(List.of(summary), summary.results().folder());
    assertTrue(Files.readString(out.resolve(Reports.FILE)).contains("2 answers right"));
  }

  @Test
  void groupsHaveTheDegreesThatTheyClaim() {
    for (int item = 0; item < 400; item++) {
      CliffCase asked = CliffCase.of(5, item, 300);
      if (GroupExpression.parse(asked.member().expression()).build(0, 0)
          instanceof PermutationGroup group) {
        assertEquals(group.degree(), asked.member().degree(), asked.expression());
        assertTrue(group.degree() <= 300);
      }
    }
  }

  private static String status(String question, String expression, long millis) {
    Member member = new Member(expression, 5, () -> BigInteger.valueOf(60));
    return new CliffWork(100, millis, 0, 1)
        .run(0, new CliffCase("kind", question, true, member, 1))
        .status();
  }

  @Test
  void wrongAnswersAndOverrunsAreTold() {
    assertEquals("ok", status("factors", "Alt(5)", LONG.toMillis()));
    assertEquals("wrong", status("factors", "Sym(5)", LONG.toMillis()));
    assertEquals("wrong", status("order", "deleted(Sym(5),3)", LONG.toMillis()));
    assertEquals("timeout", status("factors", "wreath(Sym(300),Sym(300))", 1));
  }

  @Test
  void theCostliestStepIsThatWithMostTimeOfItsOwn() {
    Step proof = new Step("proof", "proven", 1, 2, List.of());
    Step blocks = new Step("blocks", "succeeded", 1, 3, List.of(proof));
    Step giant = new Step("giant", "failed", 1, 3.5, List.of());
    assertEquals("giant", CliffWork.costliest(List.of(giant, blocks), 7));
    assertEquals("blocks > proof", CliffWork.costliest(List.of(giant, blocks, blocks), 10));
    assertEquals("no named step", CliffWork.costliest(List.of(blocks), 6));
  }
}
