package altsym.structure;

import altsym.chain.Element;
import altsym.group.ProductReplacement;
import altsym.perm.Images;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Answers by the normal series. A subgroup's generators are proposed by chance, or by a fixed
 * sequence, and accepted on the strength of that subgroup's own series. Each question starts its
 * numbers afresh, so its answer does not depend on those asked before.
 */
final class SeriesOracle implements Oracle {

  /** Most stabilisers need no more generators than this. */
  private static final int FEW = 3;

  /** Up to here an answer is small enough to be read, so few generators are worth a try. */
  private static final int SMALL_DEGREE = 1000;

  private final int degree;
  private final Method method;
  private final long seed;
  private final Solution solution;

  SeriesOracle(int degree, List<int[]> generators, Method method, long seed) {
    this.degree = degree;
    this.method = method;
    this.seed = seed;
    solution = solve(generators);
  }

  private Solution solve(List<int[]> generators) {
    return Solution.of(degree, generators, method, seed);
  }

  @Override
  public Solution solution() {
    return solution;
  }

  @Override
  public BigInteger order() {
    return solution.order();
  }

  @Override
  public boolean contains(int[] permutation) {
    return solution.contains(permutation);
  }

  /** At each point a pool of k elements falls into a subgroup of index 2 about once in 2^k. */
  private static int firstPool(int points) {
    return 8 + (32 - Integer.numberOfLeadingZeros(points));
  }

  private Descent descend(int[] points, int pool, RandomGenerator random) {
    Descent descent = new Descent(degree, solution.domain().generators, pool, random);
    Arrays.stream(points).forEach(descent::fix);
    return descent;
  }

  @Override
  public Chain chain(int[] basePrefix) {
    RandomGenerator random = new SplittableRandom(seed);
    for (int pool = firstPool(degree); ; pool *= 2) {
      Descent descent = descend(basePrefix, pool, random);
      descent.finish();
      if (descent.index().equals(order())) {
        return descent.toChain();
      }
    }
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    RandomGenerator random = new SplittableRandom(seed);
    for (int pool = firstPool(points.length); ; pool *= 2) {
      Descent descent = descend(points, pool, random);
      // An orbit that came out too short makes this too large, and then it is never reached.
      BigInteger order =
          order().add(descent.index()).subtract(BigInteger.ONE).divide(descent.index());
      List<int[]> all = descent.remaining();
      List<int[]> few = all.subList(0, Math.min(FEW, all.size()));
      for (List<int[]> generators : degree <= SMALL_DEGREE ? List.of(few, all) : List.of(all)) {
        StructureDomain domain = new StructureDomain(degree, generators, method, random);
        if (NormalSeries.reaches(domain, order, random)) {
          return subgroup(generators, order);
        }
      }
    }
  }

  @Override
  public Subgroup normalClosure(List<int[]> elements) {
    List<int[]> conjugators = solution.domain().generators;
    RandomGenerator random = new SplittableRandom(seed);
    ProductReplacement<Element> members =
        new ProductReplacement<>(Element.group(degree, Element.of(conjugators)), random, degree);
    List<int[]> generators = elements;
    for (int fresh = FEW; ; fresh *= 2) {
      Solution closure = solve(generators);
      List<int[]> known = closure.domain().generators;
      generators = new ArrayList<>(known);
      for (int[] element : known) {
        conjugators.stream()
            .map(conjugator -> Images.conjugate(element, conjugator))
            .filter(conjugate -> !closure.contains(conjugate))
            .findFirst()
            .ifPresent(generators::add);
      }
      if (generators.size() == known.size()) {
        return subgroup(known, closure.order());
      }
      // Products of many random conjugates reach far, where each single one moves few points.
      int[] product = Images.identity(degree);
      for (int count = 0; count < fresh; count++) {
        for (int doubling = 1; doubling < 2 * degree; doubling *= 2) {
          int[] grown = Images.product(product, known.get(random.nextInt(known.size())));
          product = Images.product(product, Images.conjugate(grown, members.next().images()));
        }
        generators.add(product);
      }
    }
  }

  private Subgroup subgroup(List<int[]> generators, BigInteger order) {
    return new Subgroup(
        PermutationGroup.of(degree, generators.stream().map(Images::wrap).toList()), order);
  }
}
