package altsym.internal.experiment.recognition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.experiment.ElementSource;
import altsym.experiment.Search;
import altsym.experiment.Theory;
import altsym.experiment.Trial;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.internal.experiment.recognition.Runs.Run;
import altsym.internal.recognition.rate.MissRates;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.Permutation;
import altsym.recognition.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionAlgorithmsTest {
  /**
   * Each row sums the trials with the first seeds from 0, at ε = 0.001, as release 1.1.0 ran them.
   * Stored sweeps are extended with these algorithms, so a row may change only with a revision.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/trials-1.1.0.tsv", delimiter = '\t', numLinesToSkip = 1)
  void trialsAreThoseOfTheRelease(
      String name, String expression, int n, String variant, int seeds, String sums) {
    BlackBoxGroup<?> group = Examples.group(expression, 1);
    if (variant.equals("projective")) {
      group = ProjectiveGroup.of(group);
    }
    Theory theory = Runs.theory(name, group, n, true);
    long budget = theory.singleRound() ? 1 : MissRates.rounds(theory.bound(), 1e-3);
    long[] totals = new long[8];
    for (int seed = 0; seed < seeds; seed++) {
      Run run =
          variant.equals("shuffled")
              ? onShuffles(name, Examples.permutations(expression), n, budget, seed)
              : Runs.run(name, group, n, budget, seed);
      totals[
          List.of("symmetric", "alternating", "no", "probably-no")
              .indexOf(run.verdict().toString())]++;
      totals[4] += run.degree();
      totals[5] += run.rounds();
      totals[6] += run.draws();
      totals[7] += run.products();
    }
    assertEquals(sums, Arrays.toString(totals));
  }

  private static Run onShuffles(
      String name, BlackBoxGroup<Permutation> symmetric, int n, long budget, long seed) {
    ElementSource.Prepared<Permutation> source =
        (group, degree, random) -> () -> shuffle(n, random);
    Trial<Permutation> trial = new Trial<>(symmetric, n, budget, source, seed);
    return Runs.finish(Runs.named(name).start(trial), trial, 0);
  }

  private static Permutation shuffle(int degree, RandomGenerator random) {
    int[] images = new int[degree];
    for (int point = 0; point < degree; point++) {
      int other = random.nextInt(point + 1);
      images[point] = images[other];
      images[other] = point;
    }
    return Permutation.of(images);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "giant; Sym(12); 12",
        "giant-classic; Sym(30); 30",
        "generators; Alt(9); 9",
        "recognise; Sym(9); 9",
        "recognise-unknown; Alt(8); 8",
        "recognise-census; Sym(10); 10",
        "recognise-vectors; matrices(Sym(8), 3); 8",
        "census-at-degree; Alt(10); 10"
      })
  void aCopyGoesOnFromTheSameStateAndLeavesItsOriginalAlone(String name, String group, int n) {
    int copied = 0;
    for (long seed = 0; copied < 3; seed++) {
      assertTrue(seed < 30_000, "no first round misses");
      copied += checkCopies(name, Examples.group(group, 1), n, seed) ? 1 : 0;
    }
  }

  private static <E> boolean checkCopies(String name, BlackBoxGroup<E> group, int n, long seed) {
    Trial<E> trial = new Trial<>(group, n, 12, Runs.productReplacement(), seed);
    Search search = Runs.named(name).start(trial);
    if (search.round()) {
      return false;
    }
    Trial<E> first = trial.copy(7).orElseThrow();
    Run once = Runs.finish(search.copy(first).orElseThrow(), first, 1);
    Trial<E> second = trial.copy(7).orElseThrow();
    Search twin = search.copy(second).orElseThrow();
    assertEquals(Runs.run(name, group, n, 12, seed), Runs.finish(search, trial, 1));
    assertEquals(once, Runs.finish(twin, second, 1));
    return true;
  }

  /** Here the copy gets the very random numbers that its original would have drawn next. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "giant; wreath(Sym(4), Sym(3)); 12",
        "giant-classic; Sym(30); 30",
        "recognise; wreath(Sym(5), Sym(2)); 10",
        "recognise-unknown; wreath(Sym(6), Sym(3)); 18",
        "recognise-census; Sym(10); 10",
        "census-at-degree; wreath(Sym(17), Sym(2)); 34"
      })
  void aCopyAfterEveryRoundDoesWhatOneSearchWould(String name, String expression, int n) {
    BlackBoxGroup<Permutation> group = Examples.permutations(expression);
    for (long seed = 0; seed < 10; seed++) {
      Trial<Permutation> trial = new Trial<>(group, n, 12, Runs.productReplacement(), seed);
      Search[] latest = {Runs.named(name).start(trial)};
      Search copying =
          new Search() {
            @Override
            public boolean round() {
              latest[0] = latest[0].copy(trial).orElseThrow();
              return latest[0].round();
            }

            @Override
            public Optional<Claim> claim() {
              return latest[0].claim();
            }
          };
      assertEquals(Runs.run(name, group, n, 12, seed), Runs.finish(copying, trial, 0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "census-at-degree; Alt(10); 10; 3000",
        "recognise-vectors; matrices(Sym(8), 3); 8; 200"
      })
  void theCensusesMissButLessOftenThanTheirBounds(String name, String text, int n, int trials) {
    BlackBoxGroup<?> group = Examples.group(text, 1);
    long misses =
        LongStream.range(0, trials)
            .filter(seed -> Runs.run(name, group, n, 1, seed).verdict() == Verdict.PROBABLY_NO)
            .count();
    assertTrue(
        misses > 0 && misses < trials * Runs.theory(name, group, n, true).bound(), "" + misses);
  }

  /** The elements come from a subgroup, so a search may miss, but what it claims must be true. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(1,2,3,4,5,6,7,8,9); (1,2); SYMMETRIC",
        "(1,2,3,4,5,6,7,8,9); (1,2,3); ALTERNATING",
        "(1,2,3,4,5,6,7); (1,2,3)(8,9); NO"
      })
  void anUnhelpfulSourceCausesNoWrongClaim(String first, String second, Verdict truth) {
    BlackBoxGroup<Permutation> group = Examples.generated(9, first, second);
    for (BlackBoxGroup<Permutation> subgroup :
        List.of(
            Examples.generated(9, "()"),
            Examples.generated(9, first),
            Examples.generated(9, "(1,2,3)", "(3,4,5)"),
            Examples.generated(9, "(1,2,3)", "(1,2,3,4,5,6,7)"))) {
      ElementSource.Prepared<Permutation> source =
          (counted, degree, random) -> new ProductReplacement<>(subgroup, random, degree)::next;
      for (String name :
          List.of("giant", "giant-classic", "recognise", "recognise-unknown", "recognise-census")) {
        for (int seed = 0; seed < 3; seed++) {
          Trial<Permutation> trial = new Trial<>(group, 9, 8, source, seed);
          Run run = Runs.finish(Runs.named(name).start(trial), trial, 0);
          if (run.verdict() != Verdict.PROBABLY_NO) {
            assertEquals(truth, run.verdict(), name);
            assertEquals(truth.isPositive() ? 9 : 0, run.degree(), name);
          }
        }
      }
    }
  }

  @Test
  void anUnsuitableGroupIsRefusedByName() {
    BlackBoxGroup<?> matrices = Examples.group("matrices(Sym(8), 3)", 1);
    assertEquals(
        "giant needs a group of permutations",
        assertThrows(BadInputException.class, () -> Runs.run("giant", matrices, 8, 1, 0))
            .getMessage());
    assertThrows(BadInputException.class, () -> Runs.theory("generators", matrices, 4, true));
    assertThrows(
        BadInputException.class,
        () -> Runs.theory("recognise-vectors", Examples.permutations("Sym(8)"), 8, true));
  }
}
