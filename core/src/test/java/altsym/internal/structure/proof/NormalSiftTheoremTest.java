package altsym.internal.structure.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.internal.chain.Element;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * S_4 acts on a sign (points 1, 2), on its three pairings (3 to 5), and on four points (6 to 9).
 * Each case leaves one kind of element out of the known parts, and only one check can see it.
 */
class NormalSiftTheoremTest {
  private static final String SWAP = "(1,2)(4,5)(6,7)";
  private static final String TURN = "(3,4,5)(7,8,9)";
  private static final String TRANSLATION = "(6,7)(8,9)";

  /** Commuting elements of one prime order modulo the later levels. */
  private record Part(int prime, List<Element> generators, boolean isAlwaysNormal)
      implements NormalSiftTheorem.KnownPart {
    Part(int prime, String... generators) {
      this(prime, Element.of(Examples.generated(9, generators)), false);
    }

    @Override
    public boolean visitGenerators(UnaryOperator<Element> view, Predicate<Element> visitor) {
      return generators.stream().map(view).allMatch(visitor);
    }

    @Override
    public boolean visitRelators(
        boolean all, UnaryOperator<Element> view, Predicate<Element> visitor) {
      return visitGenerators(view, x -> visitor.test(x.timesPower(x, prime - 1)));
    }
  }

  /** Lists the products of known elements, one from each part. */
  private static Predicate<Element> sifting(List<Part> parts) {
    Set<Permutation> products = Set.of(Permutation.identity(9));
    for (Part part : parts) {
      for (Element generator : part.generators()) {
        Set<Permutation> longer = new HashSet<>();
        for (int power = 0; power < part.prime(); power++) {
          Permutation factor = generator.toPermutation().power(power);
          products.forEach(product -> longer.add(product.multiply(factor)));
        }
        products = longer;
      }
    }
    Set<Permutation> all = products;
    return element -> all.contains(element.toPermutation());
  }

  private static NormalSiftTheorem theorem(List<Part> parts, String... generators) {
    return new NormalSiftTheorem(Element.of(Examples.generated(9, generators)), parts, x -> x);
  }

  private static boolean holds(List<Part> parts, String... generators) {
    boolean holds = theorem(parts, generators).holds(sifting(parts), false, index -> {});
    assertEquals(holds, theorem(parts, generators).holds(sifting(parts), true, index -> {}));
    return holds;
  }

  @Test
  void acceptsTheWholeSeries() {
    List<Part> parts =
        List.of(new Part(2, SWAP), new Part(3, TURN), new Part(2, TRANSLATION, "(6,8)(7,9)"));
    assertTrue(holds(parts, SWAP, TURN));
  }

  @Test
  void rejectsAMissingGenerator() {
    assertFalse(holds(List.of(new Part(2, SWAP), new Part(3)), SWAP, TURN));
  }

  @Test
  void rejectsAMissingConjugate() {
    assertFalse(holds(List.of(new Part(2, SWAP), new Part(3, TURN), new Part(2)), SWAP, TURN));
    assertFalse(holds(List.of(new Part(3, TURN), new Part(2, TRANSLATION)), TURN, TRANSLATION));
  }

  @Test
  void rejectsAMissingPower() {
    String cycle = "(1,2)(4,5)(6,8,7,9)";
    assertFalse(holds(List.of(new Part(2, cycle)), cycle));
    assertFalse(
        holds(
            List.of(new Part(2, Element.of(Examples.generated(9, cycle)), true), new Part(2)),
            cycle));
    assertTrue(holds(List.of(new Part(2, cycle), new Part(2, TRANSLATION)), cycle));
  }

  @Test
  void looksOnlyAtWhatItMust() {
    List<Part> parts =
        List.of(
            new Part(2, SWAP),
            new Part(3, TURN),
            new Part(2, Element.of(Examples.generated(9, TRANSLATION)), true));
    for (boolean persists : List.of(false, true)) {
      for (boolean sifts : List.of(false, true)) {
        List<Integer> visited = new ArrayList<>();
        assertEquals(sifts, theorem(parts, SWAP, TURN).holds(x -> sifts, persists, visited::add));
        assertEquals(persists || sifts ? List.of(1) : List.of(), visited);
      }
    }
  }

  @Test
  void leavesOutOnlyElementsThatCommute() {
    List<Element> elements = new ArrayList<>(Element.of(Examples.adjacentTranspositions(200)));
    elements.add(new Element(Permutation.random(200, new SplittableRandom(1)), null));
    Element given =
        new Element(Permutation.ofCycles(200, new int[] {5, 6}, new int[] {9, 10}), null);
    assertEquals(
        IntStream.of(199, 4, 6, 8, 10).mapToObj(elements::get).toList(),
        new Overlaps(elements).of(given));
    assertEquals(elements.subList(0, 3), new Overlaps(elements.subList(0, 3)).of(given));
  }
}
