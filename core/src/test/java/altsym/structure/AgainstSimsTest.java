package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Altsym;
import altsym.Examples;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method must agree with plain Schreier-Sims, and that with brute force. */
class AgainstSimsTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("altsym.seeds", 120));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomSubgroupsOfProducts(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    PermutationGroup parent = RandomGroups.product(random);
    Comparison.compare(RandomGroups.subgroup(parent, random), parent, random);
  }

  @ParameterizedTest
  @CsvSource({"Alt(8), 2, 3", "Sym(9), 3, 2", "Sym(8), 4, 1", "Sym(5), 2, 3"})
  void onLinkedBlocks(String giant, int copies, int top) {
    PermutationGroup group = RandomGroups.linked(giant, copies, top);
    PermutationGroup parent =
        Examples.permutations("wreath(%s, Sym(%d))".formatted(giant, copies * top));
    Comparison.compare(group, parent, new SplittableRandom(copies));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void simsAgreesWithBruteForce(int degree) {
    RandomGenerator random = new SplittableRandom(degree);
    for (int trial = 0; trial < 20; trial++) {
      PermutationGroup group =
          PermutationGroup.of(
              Permutation.random(degree, random).power(random.nextInt(1, 4)),
              Permutation.random(degree, random).power(random.nextInt(1, 7)));
      Set<Permutation> elements = Examples.elements(group);
      GroupStructure sims = Altsym.analyse(group, Method.SIMS, 0);
      assertEquals(elements.size(), sims.order().intValueExact());
      Permutation any = Permutation.random(degree, random);
      assertEquals(elements.contains(any), sims.contains(any));
      assertEquals(
          elements.stream().filter(element -> element.image(0) == 0).count(),
          sims.stabiliser(0).order().longValueExact());
      List<Permutation> conjugates =
          elements.stream()
              .map(group.generators().get(1)::conjugate)
              .distinct()
              .limit(500)
              .toList();
      assertEquals(
          Altsym.analyse(PermutationGroup.of(degree, conjugates), Method.SIMS, 0).order(),
          sims.normalClosure(group.generators().subList(1, 2)).order());
    }
  }
}
