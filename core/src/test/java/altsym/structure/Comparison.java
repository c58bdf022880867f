package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.group.ProductReplacement;
import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.number.Primes;
import altsym.internal.perm.Partition;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Checks all answers about a group against plain Schreier-Sims. That has no composition factors of
 * its own, so it checks a composition series instead, and the factors are compared with its steps.
 */
final class Comparison {
  private Comparison() {}

  static void compare(PermutationGroup group, PermutationGroup parent, RandomGenerator random) {
    GroupStructure sims = Altsym.analyse(group, Method.SIMS, 0);
    List<Permutation> candidates = candidates(group, parent, random);
    int[] points = random.ints(1 + random.nextInt(4), 0, group.degree()).toArray();
    List<Permutation> normalGenerators = List.of(candidates.get(0).power(1 + random.nextInt(12)));
    Subgroup stabiliser = sims.stabiliser(points);
    Subgroup closure = sims.normalClosure(normalGenerators);
    List<CompositionFactor> factors = List.of();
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

      assertEquals(
          sims.order(), Primes.product(structure.levels().stream().map(Level::order).toList()));
      if (method == Method.AUTO) {
        assertCompositionSeries(structure);
        assertWords(structure, sims, random);
        factors = structure.factors();
      }
      assertEquals(factors, structure.factors());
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

  static void assertStrong(Chain chain, GroupStructure group) {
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

  private static void assertWords(
      GroupStructure structure, GroupStructure sims, RandomGenerator random) {
    List<Permutation> members =
        List.of(structure.random(random), sims.random(random), structure.group().identity());
    assertTrue(sims.contains(members.get(0)));
    assertEquals(members, structure.words(members).evaluate(structure.group()));
  }

  /** Returns a product of some elements that has prime order modulo a group that they normalise. */
  private static Element ofPrimeOrderAbove(StabiliserChain normal, List<Element> elements) {
    RandomGenerator random = new SplittableRandom(elements.size());
    Element product = elements.get(0);
    for (int length = random.nextInt(9); length > 0 || normal.contains(product); length--) {
      product = product.times(elements.get(random.nextInt(elements.size())));
    }
    for (int prime : Primes.between(2, product.degree())) {
      for (int left = Primes.exponent(product.toPermutation().order(), prime); left > 0; left--) {
        Element power = product.power(BigInteger.valueOf(prime));
        product = normal.contains(power) ? product : power;
      }
    }
    return product;
  }

  /**
   * Schreier-Sims finds each order, that each subgroup is normal in the one before, and that an
   * element of prime order has all of the quotient as its normal closure, as in a simple group.
   */
  static void assertCompositionSeries(GroupStructure structure) {
    List<Subgroup> series = structure.compositionSeries();
    int degree = structure.group().degree();
    StabiliserChain chain = StabiliserChain.of(degree, List.of());
    List<BigInteger> indices = new ArrayList<>();
    assertEquals(List.of(), series.get(series.size() - 1).group().generators());
    for (int index = series.size() - 2; index >= 0; index--) {
      List<Element> below = Element.of(series.get(index + 1).group());
      List<Element> added =
          Element.of(series.get(index).group()).stream().filter(x -> !chain.contains(x)).toList();
      for (Element generator : added) {
        assertTrue(below.stream().allMatch(x -> chain.contains(x.conjugate(generator))));
      }
      BigInteger before = chain.order();
      chain.add(ofPrimeOrderAbove(chain, added));
      chain.closeUnder(added);
      assertTrue(added.stream().allMatch(chain::contains), "a step is not simple");
      assertEquals(chain.order(), series.get(index).order());
      indices.add(chain.order().divide(before));
    }
    assertEquals(structure.order(), chain.order());
    assertTrue(Element.of(structure.group()).stream().allMatch(chain::contains));
    assertEquals(
        structure.factors().stream()
            .flatMap(x -> Collections.nCopies(x.multiplicity(), x.order()).stream())
            .sorted()
            .toList(),
        indices.stream().sorted().toList());
  }
}
