package altsym.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.count.CycleCondition;
import altsym.count.Fraction;
import altsym.group.BadInputException;
import altsym.report.Reports;
import altsym.runner.Samples;
import altsym.runner.Tables;
import altsym.runner.ThreadCluster;
import altsym.runner.store.Manifest;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.work.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir private Path out;

  private Summary run(TableJob job) throws Exception {
    Summary summary = TableJob.summarise(ThreadCluster.run(job, out));
    summary.writeTables();
    return summary;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void minimaAreThoseOfTheDissertation(boolean enclose) throws Exception {
    run(TableJob.proportions(Ranges.of(10, 30), enclose));
    String text = run(TableJob.proportions(Ranges.of(5, 200), enclose)).text();
    assertTrue(text.contains("long_cycle: 4480/5121 = 0.874829134934583 at n = 9\n"), text);
    assertTrue(
        text.contains(
            "891228765715570221907968/6021030439189582986154675 = 0.148019309106088 at n = 31\n"),
        text);
    List<Map<String, String>> rows = Tables.read(out.resolve("summary.csv"));
    assertEquals(
        Ranges.of(5, 200).stream().mapToObj(n -> "" + n).toList(),
        rows.stream().map(r -> r.get("degree")).toList());
    assertEquals(20 / 21.0, Double.parseDouble(rows.get(0).get("three_cycle")), 1e-14);
    assertEquals(40 / 81.0, Double.parseDouble(rows.get(1).get("three_cycle")), 1e-14);
    assertEquals(70 / 351.0, Double.parseDouble(rows.get(2).get("three_cycle")), 1e-14);
  }

  /** At a prime p the long-cycle proportion is 1 - 1/((p - 1)! + 1), which no double can show. */
  @Test
  void onlyExactValuesSeparateCloseDegrees(@TempDir Path other) throws Exception {
    Ranges primes = Ranges.of(101, 102);
    primes.add(103, 104);
    ProportionSummary exact = (ProportionSummary) run(TableJob.proportions(primes, false));
    assertEquals("n = 101", exact.columns().get(0).minimum().place());
    Results bounds = ThreadCluster.run(TableJob.proportions(primes, true), other);
    assertEquals(
        "one of n = 101,103",
        new ProportionSummary(bounds, true).columns().get(0).minimum().place());
  }

  @Test
  void printedBoundsEncloseTheStoredFractions(@TempDir Path other) throws Exception {
    List<TableWork.ExactRow> exact = new ArrayList<>();
    ThreadCluster.run(TableJob.proportions(Ranges.of(5, 120), false), other)
        .forEachRow(TableWork.ExactRow.class, exact::add);
    run(TableJob.proportions(Ranges.of(5, 120), true));
    List<Map<String, String>> bounds = Tables.read(out.resolve("summary.csv"));
    assertEquals(115, exact.size());
    for (int i = 0; i < exact.size(); i++) {
      TableWork.ExactRow row = exact.get(i);
      assertEncloses(
          bounds.get(i), "long_cycle", row.longCycleNumerator(), row.longCycleDenominator());
      assertEncloses(
          bounds.get(i), "three_cycle", row.threeCycleNumerator(), row.threeCycleDenominator());
    }
  }

  private static void assertEncloses(
      Map<String, String> row, String column, String numerator, String denominator) {
    BigDecimal low = new BigDecimal(row.get(column + "_low")).multiply(new BigDecimal(denominator));
    BigDecimal high =
        new BigDecimal(row.get(column + "_high")).multiply(new BigDecimal(denominator));
    BigDecimal value = new BigDecimal(numerator);
    assertTrue(low.compareTo(value) <= 0 && value.compareTo(high) <= 0, row::toString);
  }

  @Test
  void countsComeByDegreeAndThenExponent() throws Exception {
    run(
        TableJob.counts(
            Ranges.of(1, 6),
            List.of(BigInteger.TEN.pow(30), BigInteger.TWO, BigInteger.valueOf(3))));
    assertEquals(
        List.of(
            "1 1", "1 1", "1 1", "2 1", "1 1", "2 1", "4 1", "3 3", "4 1", "10 4", "9 9", "16 4",
            "26 16", "21 21", "80 40"),
        Tables.read(out.resolve("summary.csv")).stream()
            .map(r -> r.get("sym") + " " + r.get("alt"))
            .toList());
  }

  private Summary run(String condition, int first, int last, boolean enclose) throws Exception {
    return run(
        TableJob.condition(Ranges.of(first, last + 1L), CycleCondition.parse(condition), enclose));
  }

  @Test
  void aConditionsTableIsExtendedAndNamesItsExtremes() throws Exception {
    run("lengths 2..n", 3, 4, false);
    assertEquals(
        """
        Counts for --lengths 2..n at 6 degrees are in summary.csv.
        least proportion in sym: 0 at n = 1
        greatest proportion in sym: 0.5 at n = 2
        least proportion in alt: 0 at each of n = 1..2
        greatest proportion in alt: 0.666666666666667 at n = 3
        """,
        run("lengths 2 .. n", 1, 6, false).text());
    assertEquals(
        List.of("degree,sym,alt", "1,0,0", "2,1,0", "3,2,2", "4,9,3", "5,44,24", "6,265,130"),
        Files.readAllLines(out.resolve("summary.csv")));
    assertThrows(BadInputException.class, () -> run("lengths 3..n", 1, 6, false));
    assertThrows(BadInputException.class, () -> run("lengths 2..n", 1, 6, true));
  }

  /** The share of derangements is a partial sum of an alternating series for 1/e. */
  @ParameterizedTest
  @CsvSource({"false, at n = 61, at n = 60", "true, at one of n = 60..90, at one of n = 60..90"})
  void onlyExactCountsSeparateCloseProportions(boolean enclose, String least, String greatest)
      throws Exception {
    List<String> lines = run("lengths 2..n", 60, 90, enclose).text().lines().toList();
    assertTrue(lines.get(1).contains(" 0.367879441171") && lines.get(1).endsWith(least));
    assertTrue(lines.get(2).endsWith(greatest), lines::toString);
  }

  @Test
  void aConditionsBoundsEncloseItsCounts() throws Exception {
    run("power-type 2^2", 1, 150, true);
    List<Map<String, String>> rows = Tables.read(out.resolve("summary.csv"));
    assertEquals(150, rows.size());
    for (Map<String, String> row : rows) {
      for (String column : List.of("sym", "alt")) {
        Fraction exact =
            CycleCondition.powerType("2^2")
                .proportion(Integer.parseInt(row.get("degree")), column.equals("alt"));
        assertEncloses(row, column, "" + exact.numerator(), "" + exact.denominator());
      }
    }
  }

  /** There are 2 C(n, 3) 3-cycles, so their share is 1 / (3 (n − 3)!). */
  @Test
  void theReportPlotsProportionsThatNoDoubleHolds() throws Exception {
    Summary summary = run("cycle-type 3", 3, 203, false);
    Reports.write(List.of(summary), summary.results().folder());
    String page = Files.readString(out.resolve(Reports.FILE));
    assertTrue(page.contains("least proportion is 4.22658984493654E-376 at n = 203"), page);
    assertTrue(page.contains("greatest is 0.333333333333333 at each of n = 3..4"), page);
    assertTrue(page.contains("log₁₀ of the proportion") && page.contains("least at n = 203"));
  }

  /** The samples are as their release wrote them, and must never be written anew. */
  @ParameterizedTest
  @CsvSource({"condition, lengths 2..n, false", "condition-enclosed, power-type 3, true"})
  void aStoredTableIsExtended(String sample, String condition, boolean enclose) throws Exception {
    Samples.copy("format-2/" + sample, out);
    List<String> stored = Files.readAllLines(out.resolve("summary.csv"));
    Manifest manifest = run(condition, 4, 9, enclose).results().manifest();
    assertEquals(2, manifest.format());
    assertEquals(stored.size() - 1, manifest.runs().get(1).foundDone());
    List<String> extended = Files.readAllLines(out.resolve("summary.csv"));
    assertTrue(extended.size() == 7 && extended.containsAll(stored), extended::toString);
  }

  @Test
  void aConditionIsRefusedBeforeAnyWork() {
    assertThrows(BadInputException.class, () -> run("power-type n", 2, 4, false));
    Ranges degrees = Ranges.of(4_000_000, 4_000_001);
    CycleCondition condition = CycleCondition.lengths("2..n");
    TableJob.condition(degrees, condition, true).checkMemory(500_000_000);
    String message =
        assertThrows(
                BadInputException.class,
                () -> TableJob.condition(degrees, condition, false).checkMemory(500_000_000))
            .getMessage();
    assertTrue(message.contains("MB of memory") && message.contains("--enclose"), message);
  }

  @Test
  void whatCannotFitIsRefusedWithTheAlternative() {
    Ranges degrees = Ranges.of(5, 5_000_001);
    TableJob.proportions(degrees, true).checkMemory(500_000_000);
    String message =
        assertThrows(
                BadInputException.class,
                () -> TableJob.proportions(degrees, false).checkMemory(500_000_000))
            .getMessage();
    assertTrue(message.contains("GB of memory") && message.contains("--enclose"), message);
    assertThrows(BadInputException.class, () -> TableJob.proportions(Ranges.of(4, 9), false));
  }
}
