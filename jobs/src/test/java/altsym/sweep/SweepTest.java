package altsym.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.family.GroupExpression;
import altsym.group.BadInputException;
import altsym.recognition.Verdict;
import altsym.runner.Tables;
import altsym.runner.work.Ranges;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SweepTest {
  @TempDir private Path scratch;

  static Stream<String> recognisers() {
    return Stream.of(
        "giant",
        "giant-classic",
        "generators",
        "recognise",
        "recognise-unknown",
        "recognise-census");
  }

  private static List<Subject> subjects(String... expressions) {
    return Stream.of(expressions).map(GroupExpression::parse).map(Subject::of).toList();
  }

  private SweepSummary run(
      String out,
      List<Subject> subjects,
      String algorithm,
      Ranges degrees,
      long trials,
      Double... epsilons)
      throws Exception {
    return new Sweep()
        .groups(subjects)
        .algorithms(algorithm)
        .degrees(degrees)
        .epsilons(epsilons)
        .trials(trials)
        .run(scratch.resolve(out));
  }

  private List<Map<String, String>> table(String file) {
    return Tables.read(scratch.resolve(file));
  }

  /** For n = 8 the only prime in (n/2, n - 3] is 5, and for n = 12 it is 7. */
  @Test
  void classicTestMissesAtTheExactRate() throws Exception {
    Ranges degrees = Ranges.of(8, 9);
    degrees.add(12, 13);
    SweepSummary summary =
        run("a", subjects("Sym(n)", "Alt(n)"), "giant-classic", degrees, 5000, 0.5, 0.05);
    List<Map<String, String>> rows = table("a/summary.csv");
    assertEquals(8, rows.size());
    for (Map<String, String> row : rows) {
      double exact =
          Math.pow(
              row.get("n").equals("8") ? 4 / 5.0 : 6 / 7.0, Integer.parseInt(row.get("budget")));
      assertEquals(exact, Double.parseDouble(row.get("predicted")), 1e-12);
      assertEquals(
          exact, Double.parseDouble(row.get("rate")), 4 * Math.sqrt(exact * (1 - exact) / 5000));
      assertTrue(Double.parseDouble(row.get("bound")) <= Double.parseDouble(row.get("epsilon")));
    }
    assertTrue(summary.agreement().holds());
  }

  @ParameterizedTest
  @MethodSource("recognisers")
  void oneSweepGivesTheMissesOfASweepAtALargerEpsilon(String algorithm) throws Exception {
    run("both", subjects("scramble(Sym(n))"), algorithm, Ranges.of(13, 14), 200, 0.9, 0.01);
    run("large", subjects("scramble(Sym(n))"), algorithm, Ranges.of(13, 14), 200, 0.9);
    Map<String, String> direct = table("large/summary.csv").get(0);
    assertEquals(direct.get("misses"), table("both/summary.csv").get(0).get("misses"));
    assertEquals(
        direct.get("misses"),
        table("both/budgets.csv").get(Integer.parseInt(direct.get("budget")) - 1).get("misses"));
  }

  @ParameterizedTest
  @MethodSource("recognisers")
  void truthIsRightForGiantsAndOthers(String algorithm) throws Exception {
    List<Subject> subjects =
        subjects(
            "Alt(n)",
            "sets(Sym(n), 2)",
            "direct(Alt(n), Cyclic(2))",
            "Cyclic(n)",
            "Sym(6)",
            "PSL2(9)");
    SweepSummary summary = run("a", subjects, algorithm, Ranges.of(5, 9), 3, 0.01);
    assertEquals("No wrong answer in 72 trials.", summary.headline());
    assertTrue(summary.tallies().stream().anyMatch(tally -> tally.cell().truth() == Verdict.NO));
  }

  private SweepSummary runBothSources(
      List<Subject> subjects, List<String> algorithms, int n, long trials, boolean projective)
      throws Exception {
    return new Sweep()
        .groups(subjects)
        .algorithms(algorithms.toArray(String[]::new))
        .degrees(n)
        .epsilons(0.9)
        .trials(trials)
        .sources("product-replacement", "uniform")
        .projective(projective)
        .run(scratch.resolve("both"));
  }

  @Test
  void uniformElementsMissAsPredictedAndTheRatioHasItsInterval() throws Exception {
    run("both", subjects("Sym(n)"), "recognise", Ranges.of(9, 10), 100, 0.9);
    SweepSummary summary = runBothSources(subjects("Sym(n)"), List.of("recognise"), 9, 2000, false);
    assertTrue(summary.agreement().holds() && summary.agreement().predicted() == 2);
    List<Map<String, String>> rows = table("both/summary.csv");
    assertEquals(
        List.of("product-replacement", "uniform"),
        rows.stream().map(row -> row.get("source")).toList());
    // Uniform elements cost the algorithm no products.
    assertTrue(number(rows.get(1), "mean_products") < number(rows.get(0), "mean_products") - 100);
    Map<String, String> ratio = table("both/sources.csv").get(0);
    double first = number(rows.get(0), "misses");
    double second = number(rows.get(1), "misses");
    assertEquals(first / second, number(ratio, "ratio"), 1e-9);
    double spread = Math.exp(1.96 * Math.sqrt(1 / first + 1 / second));
    assertEquals(first / second * spread, number(ratio, "ratio_high"), 0.01);
    assertEquals(first / second / spread, number(ratio, "ratio_low"), 0.01);
    assertTrue(summary.text().contains("miss equally often"), summary.text());
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void coversAreJudgedModuloTheirScalarsWithEitherSource() throws Exception {
    SweepSummary summary =
        runBothSources(
            subjects("spin(Alt(n), 3)", "scalars(deleted(Sym(n), 5), 4)"),
            List.of("recognise", "recognise-unknown"),
            7,
            20,
            true);
    assertEquals("No wrong answer in 160 trials.", summary.headline());
    assertTrue(summary.tallies().stream().allMatch(tally -> tally.cell().truth().isPositive()));
    assertTrue(summary.agreement().holds());
  }

  @Test
  void extendedRunEqualsOneMadeAtOnce() throws Exception {
    List<Subject> subjects = subjects("scramble(Alt(n))");
    run("steps", subjects, "giant", Ranges.of(10, 12), 70, 0.5);
    SweepSummary steps = run("steps", subjects, "giant", Ranges.of(9, 13), 300, 0.5);
    SweepSummary once = run("once", subjects, "giant", Ranges.of(9, 13), 300, 0.5);
    assertEquals(
        Files.readString(scratch.resolve("once/summary.csv")),
        Files.readString(scratch.resolve("steps/summary.csv")));
    assertFalse(once.failures().isEmpty());
    assertEquals(once.failures(), steps.failures());
  }

  @Test
  void falseProvenAnswerIsAFault() throws Exception {
    Subject mislabelled =
        new Subject(
            "a.g", List.of("a.g"), GroupExpression.parse("Alt(9)").build(0, 0), Verdict.SYMMETRIC);
    SweepSummary summary = run("a", List.of(mislabelled), "giant", Ranges.of(9, 10), 20, 1e-9);
    assertEquals("20", table("a/summary.csv").get(0).get("wrong"));
    assertNotEquals(Optional.empty(), summary.fault());
  }

  @Test
  void rateAboveItsBoundIsNoticed() {
    Cell cell =
        new Cell(
            "G",
            List.of("G"),
            false,
            9,
            "giant",
            Verdict.SYMMETRIC,
            0,
            List.of(1L),
            0.1,
            0.05,
            "product-replacement",
            false,
            null,
            Map.of());
    CellTally tally = new CellTally(cell, 1);
    tally.merge(
        new CellTally.State(
            Map.of(Outcome.MISS, 200L, Outcome.CORRECT, 800L),
            Map.of(1L, 800L),
            0,
            0,
            0,
            0,
            List.of(),
            1));
    Agreement agreement = Agreement.of(List.of(tally));
    assertEquals(1, agreement.aboveBound().size());
    assertEquals(1, agreement.offPrediction().size());
  }

  @Test
  void cellThatCannotRunIsRefusedBeforeAnythingIsWritten() {
    assertThrows(
        BadInputException.class,
        () -> run("a", subjects("matrices(Sym(n), 3)"), "giant", Ranges.of(9, 10), 1, 0.1));
    assertThrows(
        BadInputException.class,
        () -> run("a", subjects("Sym(n)"), "generators", Ranges.of(4, 10), 1, 0.1));
    assertFalse(Files.exists(scratch.resolve("a")));
  }

  @Test
  void intervalsAreThoseOfClopperAndPearson() {
    Rate half = Rate.of(5, 10, 0.05);
    assertEquals(0.187086, half.low(), 1e-6);
    assertEquals(0.812914, half.high(), 1e-6);
    long many = 10_000_000_000L;
    assertEquals(-Math.expm1(Math.log(0.025) / 1e10), Rate.of(0, many, 0.05).high(), 1e-16);
    assertEquals(
        0.1 - 1.959964 * Math.sqrt(0.09 / 1e10), Rate.of(many / 10, many, 0.05).low(), 1e-9);
    assertEquals(0.025, Rate.of(1, 1, 0.05).low(), 1e-12);
  }
}
