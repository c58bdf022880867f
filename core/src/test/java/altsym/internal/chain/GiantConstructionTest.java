package altsym.internal.chain;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.group.ProductReplacement;
import altsym.internal.group.Word;
import altsym.internal.perm.Partition;
import altsym.internal.perm.StandardGenerators;
import altsym.perm.Images;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GiantConstructionTest {
  /** Builds the pair, and checks that it is standard and made from the generators. */
  private static void check(
      PermutationGroup group, boolean withStream, Function<Prescriber, Element> threeCycle) {
    int degree = group.degree();
    List<Element> letters =
        Element.of(Images.generators(group)).stream().map(Element::named).toList();
    Supplier<Element> stream =
        withStream
            ? new ProductReplacement<>(Element.group(degree, letters), new SplittableRandom(1))
                ::next
            : () -> Element.identity(degree);
    Prescriber giant =
        new Prescriber(Element.identity(degree), new Window(0, degree), stream, () -> letters);
    StandardPair pair = StandardPair.of(giant, threeCycle.apply(giant));
    assertArrayEquals(StandardGenerators.s(degree), pair.renumber(pair.s().images()));
    assertArrayEquals(StandardGenerators.t(degree), pair.renumber(pair.t().images()));
    assertEquals(
        List.of(pair.s().toPermutation(), pair.t().toPermutation()),
        Word.program(
                letters.stream().map(Element::word).toList(),
                List.of(pair.s().word(), pair.t().word()))
            .evaluate(group));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8, 9, 12, 13, 31, 100, 501})
  void byChanceAndByShrinking(int degree) {
    for (String pattern : List.of("Sym(%d)", "Alt(%d)", "scramble(Sym(%d))", "scramble(Alt(%d))")) {
      PermutationGroup group = Examples.permutations(pattern.formatted(degree));
      check(group, true, ThreeCycle::byChance);
      check(group, true, ThreeCycle::byShrinking);
    }
  }

  /** From degree 60 or so this goes through ORBITALS, and below it through a complete chain. */
  @ParameterizedTest
  @ValueSource(ints = {5, 8, 20, 66})
  void withoutAnyUsefulStream(int degree) {
    check(Examples.permutations("Sym(" + degree + ")"), false, ThreeCycle::byChance);
    check(Examples.permutations("scramble(Alt(" + degree + "))"), false, ThreeCycle::byShrinking);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9, 40})
  void orbitalsKeepsTheOrbitsOnPairsWithFewGenerators(int degree) {
    List<int[]> all = Images.generators(Examples.adjacentTranspositions(2 * degree));
    // Without the middle transposition there are two orbits, and so six orbitals.
    List<Element> generators =
        Element.of(all.stream().filter(g -> g[degree - 1] != degree).toList());
    List<Element> few =
        Orbitals.reduce(Element.identity(2 * degree), generators, new Window(0, 2 * degree));
    Partition orbitals = new Partition(4 * degree * degree);
    for (Element element : few) {
      for (int pair = 0; pair < 4 * degree * degree; pair++) {
        orbitals.merge(
            pair,
            element.image(pair / (2 * degree)) * 2 * degree + element.image(pair % (2 * degree)));
      }
    }
    assertEquals(6, orbitals.classCount());
    assertTrue(few.size() <= 2 * Math.log(2.0 * degree) / Math.log(4.0 / 3));
  }
}
