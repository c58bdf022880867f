package altsym.internal.chain.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.perm.Cells;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The two chains that need no verification, against lists of all elements. */
class SmallChainsTest {
  @Test
  void aTableChainHasTheMembersAndTheDerivedSubgroup() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      int degree = 1 + trial % 6;
      PermutationGroup group =
          PermutationGroup.of(
              degree,
              Stream.generate(() -> Permutation.random(degree, random).power(random.nextInt(1, 4)))
                  .limit(1 + random.nextInt(3))
                  .toList());
      Set<Permutation> elements = Examples.elements(group);
      TableChain chain = new TableChain(degree);
      Images.generators(group).forEach(chain::add);
      assertEquals(elements.size(), chain.order().intValueExact());
      for (int count = 0; count < 30; count++) {
        Permutation any = Permutation.random(degree, random);
        assertEquals(elements.contains(any), chain.contains(any.images()));
      }
      List<Permutation> commutators =
          elements.stream()
              .flatMap(x -> group.generators().stream().map(g -> Images.commutator(x, g)))
              .distinct()
              .toList();
      assertEquals(
          StabiliserChain.of(degree, Images.generators(PermutationGroup.of(degree, commutators)))
              .order(),
          chain.derived().order());
    }
  }

  @Test
  void anAbelianChainHasTheOrbitsAndStabilisers() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 40; trial++) {
      PermutationGroup group = Examples.abelian(1 + trial % 3, 3, 4, random);
      Cells orbits = Cells.orbits(group);
      AbelianChain chain = new AbelianChain(group, orbits);
      Set<Permutation> all = Examples.elements(group);
      Set<Permutation> left = new HashSet<>(all);
      for (int point : Permutation.random(group.degree(), random).images()) {
        assertEquals(left.stream().map(x -> x.image(point)).distinct().count(), chain.fix(point));
        left.removeIf(x -> x.image(point) != point);
        List<Permutation> generators = chain.stabiliser();
        assertEquals(left, Examples.elements(PermutationGroup.of(group.degree(), generators)));
        assertTrue(generators.stream().noneMatch(Permutation::isIdentity));
      }
      assertTrue(chain.steps().stream().allMatch(steps -> steps > 1));
      assertEquals(all.size(), chain.steps().stream().reduce(1, (a, b) -> a * b));
      assertEquals(all, Examples.elements(PermutationGroup.of(group.degree(), chain.movers())));
      Set<Permutation> represented = new HashSet<>();
      for (int number = 0; number < all.size(); number++) {
        int[] digits = {number};
        represented.add(
            chain.representative(
                steps -> {
                  int digit = digits[0] % steps;
                  digits[0] /= steps;
                  return digit;
                }));
      }
      assertEquals(all, represented);
    }
  }

  @Test
  void onePairThatDoesNotCommuteIsEnough() {
    List<Permutation> others = Examples.generated(5, "(4,5)", "(2,3)").generators();
    assertFalse(AbelianChain.commute(Examples.cycles(5, "(1,2)"), others));
    assertTrue(AbelianChain.commute(Examples.cycles(5, "(2,3)(4,5)"), others));
  }
}
