package altsym.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.runner.Tables;
import altsym.runner.ThreadCluster;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.work.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
