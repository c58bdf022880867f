package altsym.recognition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.group.BadInputException;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded trials against exact rates. These also put the random elements to the test. */
class MissRatesTest {
  private static double missRate(
      Procedure procedure, PermutationGroup group, int trials, long rounds) {
    return LongStream.range(0, trials)
            .mapToObj(seed -> procedure.run(group, group.degree(), 1e-3, seed))
            .filter(trial -> !trial.verdict().isPositive() || trial.effort().rounds() > rounds)
            .count()
        / (double) trials;
  }

  private static void assertAsPredicted(
      Procedure procedure, PermutationGroup group, boolean symmetric, int trials, long rounds) {
    MissRates rates = procedure.rates(group, group.degree(), symmetric);
    double predicted = rates.predicted(rounds).orElseThrow();
    double error = Math.sqrt(predicted * (1 - predicted) / trials);
    assertEquals(predicted, missRate(procedure, group, trials, rounds), 4 * error);
    assertTrue(predicted <= rates.bound(rounds));
  }

  @ParameterizedTest
  @CsvSource({
    "GIANT_CLASSIC, 8, 5",
    "GIANT_CLASSIC, 30, 1",
    "GIANT_CLASSIC, 101, 10",
    "GIANT, 8, 2",
    "GIANT, 12, 3",
    "GIANT, 40, 1",
    "RECOGNISE, 7, 1",
    "RECOGNISE, 8, 1",
    "RECOGNISE, 9, 2",
    "RECOGNISE, 12, 1",
    "RECOGNISE, 13, 1",
    "RECOGNISE, 20, 1",
    "RECOGNISE, 31, 2"
  })
  void missesComeAsOftenAsPredicted(Procedure procedure, int degree, long rounds) {
    int trials = procedure == Procedure.RECOGNISE ? 600 : 4000;
    assertAsPredicted(
        procedure, Examples.permutations("Sym(" + degree + ")"), true, trials, rounds);
    assertAsPredicted(
        procedure, Examples.permutations("Alt(" + degree + ")"), false, trials, rounds);
  }

  @Test
  void poorGeneratorsMixToo() {
    assertAsPredicted(Procedure.GIANT_CLASSIC, Examples.adjacentTranspositions(200), true, 1000, 3);
    assertAsPredicted(Procedure.GIANT_CLASSIC, Examples.adjacentTranspositions(11), true, 4000, 1);
    assertAsPredicted(Procedure.GIANT_CLASSIC, Examples.permutations("Sym(2000)"), true, 1000, 3);
  }

  /** The rates were measured on a literal transcription, with uniform random elements. */
  @ParameterizedTest
  @CsvSource({
    "5, .91, .83",
    "6, .92, .86",
    "7, .20, .18",
    "8, .48, .46",
    "13, .47, .42",
    "16, .57, .52"
  })
  void onePrintedCallSucceedsAtItsKnownRate(int degree, double alternating, double symmetric) {
    for (String name : new String[] {"Alt", "Sym"}) {
      PermutationGroup group = Examples.permutations(name + "(" + degree + ")");
      double missed = missRate(Procedure.GENERATORS, group, 3000, 1);
      assertEquals(name.equals("Alt") ? alternating : symmetric, 1 - missed, 0.04);
      assertTrue(
          missed < Procedure.GENERATORS.rates(group, degree, name.equals("Sym")).bound(1) + 0.03);
    }
  }

  @ParameterizedTest
  @CsvSource({"Alt(7)", "Sym(8)", "Alt(9)", "Sym(10)", "Sym(25)"})
  void aRoundAtUnknownDegreeMissesLessThanHalfTheTime(String name) {
    assertTrue(missRate(Procedure.RECOGNISE_UNKNOWN, Examples.permutations(name), 200, 1) < 0.43);
  }

  @Test
  void witnessesAreAsCommonAsTheSumsOverCycleTypesSay() {
    assertEquals(1 - 0.3840, GiantRates.byWitness(8, true).predicted(1).orElseThrow(), 5e-5);
    assertEquals(1 - 0.2829, GiantRates.byWitness(12, false).predicted(1).orElseThrow(), 5e-5);
    assertEquals(262, GiantRates.classic(1_000_000).budget(1e-6));
  }

  @Test
  void theLeastRateOverARangeIsThatOfOneOfItsDegrees() {
    double least =
        IntStream.rangeClosed(18, 300).mapToDouble(GiantRates::longPrimeCycles).min().orElseThrow();
    assertEquals(least, GiantRates.leastLongPrimeCycles(18, 300), 1e-6);
  }

  /** The figures are quoted in docs/performance.md. */
  @Test
  void theExactBudgetGivesUpFarSoonerThanOneInFourHundred() {
    PermutationGroup group = Examples.permutations("wreath(Sym(10), Sym(2))");
    Search<Permutation> printed = new Search<>(group, 20, 1);
    KnownDegreeSearch<Permutation> search = new KnownDegreeSearch<>(printed, 20);
    for (long call = MissRates.rounds(399 / 400.0, 1e-6); call > 0; call--) {
      assertTrue(search.printedRound().isEmpty());
    }
    Trial exact = Procedure.RECOGNISE.run(group, 20, 1e-6, 1);
    assertEquals(Verdict.PROBABLY_NO, exact.verdict());
    long before = printed.effort(0).products();
    long after = exact.effort().products();
    System.out.println("products for a no at degree 20: " + after + " against " + before);
    assertTrue(1000 * after < before);
  }

  @Test
  void aBudgetIsTheLeastThatMeetsEpsilon() {
    for (int degree = 7; degree < 200; degree++) {
      MissRates rates = SearchPlan.of(degree).rates(true);
      long budget = rates.budget(1e-6);
      assertTrue(rates.bound(budget) <= 1e-6 && rates.bound(budget - 1) > 1e-6);
    }
    assertThrows(BadInputException.class, () -> MissRates.EXACT.budget(1));
    assertThrows(BadInputException.class, () -> MissRates.EXACT.budget(Double.NaN));
  }
}
