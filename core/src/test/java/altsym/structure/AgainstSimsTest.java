package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.group.ProductReplacement;
import altsym.perm.Images;
import altsym.perm.Partition;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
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
    compare(RandomGroups.subgroup(parent, random), parent, random);
  }

  @ParameterizedTest
  @CsvSource({"Alt(8), 2, 3", "Sym(9), 3, 2", "Sym(8), 4, 1", "Sym(5), 2, 3"})
  void onLinkedBlocks(String giant, int copies, int top) {
    PermutationGroup group = RandomGroups.linked(giant, copies, top);
    PermutationGroup parent =
        Examples.permutations("wreath(%s, Sym(%d))".formatted(giant, copies * top));
    compare(group, parent, new SplittableRandom(copies));
  }

  private static void compare(
      PermutationGroup group, PermutationGroup parent, RandomGenerator random) {
    GroupStructure sims = Altsym.analyse(group, Method.SIMS, 0);
    List<Permutation> candidates = candidates(group, parent, random);
    int[] points = random.ints(1 + random.nextInt(4), 0, group.degree()).toArray();
    List<Permutation> normalGenerators = List.of(candidates.get(0).power(1 + random.nextInt(12)));
    Subgroup stabiliser = sims.stabiliser(points);
    Subgroup closure = sims.normalClosure(normalGenerators);
    for (Method method : List.of(Method.AUTO, Method.BLS, Method.ELEMENTARY)) {
      GroupStructure structure = Altsym.analyse(group, method, random.nextLong());
      assertEquals(sims.order(), structure.order(), method + " " + group);
      for (Permutation candidate : candidates) {
        assertEquals(sims.contains(candidate), structure.contains(candidate));
      }
      assertSameGroup(stabiliser, structure.stabiliser(points));
      assertSameGroup(closure, structure.normalClosure(normalGenerators));
      Chain chain = structure.chain(points);
      assertEquals(
          IntStream.of(points).distinct().boxed().toList(),
          chain.base().subList(0, (int) IntStream.of(points).distinct().count()));
      assertStrong(chain, sims);
    }
    assertStrong(sims.chain(points), sims);
  }

  /** Members, and near misses: members times a transposition, a 3-cycle or a parent's generator. */
  private static List<Permutation> candidates(
      PermutationGroup group, PermutationGroup parent, RandomGenerator random) {
    ProductReplacement<Permutation> members = new ProductReplacement<>(group, random);
    ProductReplacement<Permutation> relatives = new ProductReplacement<>(parent, random);
    List<Permutation> candidates = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      int first = random.nextInt(group.degree() - 2);
      candidates.add(members.next());
      candidates.add(relatives.next());
      candidates.add(members.next().multiply(Permutation.cycle(group.degree(), first, first + 1)));
      candidates.add(
          members.next().multiply(Permutation.cycle(group.degree(), first, first + 1, first + 2)));
    }
    parent.generators().forEach(generator -> candidates.add(members.next().multiply(generator)));
    return candidates;
  }

  private static void assertSameGroup(Subgroup expected, Subgroup actual) {
    assertEquals(expected.order(), actual.order());
    GroupStructure structure = Altsym.analyse(actual.group());
    assertEquals(expected.order(), structure.order());
    assertTrue(expected.group().generators().stream().allMatch(structure::contains));
  }

  private static void assertStrong(Chain chain, GroupStructure group) {
    assertTrue(chain.strongGenerators().stream().allMatch(group::contains));
    List<int[]> left = new ArrayList<>(chain.strongGenerators().stream().map(Images::of).toList());
    BigInteger order = BigInteger.ONE;
    for (int level = 0; level < chain.base().size(); level++) {
      int point = chain.base().get(level);
      int length = Partition.orbits(group.group().degree(), left).classSize(point);
      assertEquals(length, chain.orbitLengths().get(level));
      order = order.multiply(BigInteger.valueOf(length));
      left.removeIf(generator -> generator[point] != point);
    }
    assertEquals(group.order(), order);
    assertEquals(group.order(), chain.order());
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
