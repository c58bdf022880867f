package altsym.structure;

import altsym.chain.Element;
import altsym.group.ProductReplacement;
import altsym.perm.Images;
import java.math.BigInteger;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** A group's structure domain with its proven normal series. */
record Solution(StructureDomain domain, NormalSeries series, BigInteger order) {
  /** Normal sifting takes time in proportion to the generators, so more than this are reduced. */
  private static final int FEW_GENERATORS = 20;

  /** Solves a group by any method but Schreier-Sims. */
  static Solution of(int degree, List<int[]> generators, Method method, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    List<int[]> distinct =
        generators.stream()
            .filter(generator -> !Images.isIdentity(generator))
            .map(IntBuffer::wrap)
            .distinct()
            .map(IntBuffer::array)
            .toList();
    if (distinct.size() > FEW_GENERATORS) {
      ProductReplacement<Element> products =
          new ProductReplacement<>(Element.group(degree, Element.of(distinct)), random, degree);
      for (int count = FEW_GENERATORS / 2; 2 * count <= distinct.size(); count *= 4) {
        List<int[]> few =
            Stream.generate(products::next).limit(count).map(Element::images).toList();
        Solution solution = solve(degree, few, method, random);
        if (distinct.stream().allMatch(solution::contains)) {
          return solution;
        }
      }
    }
    return solve(degree, distinct, method, random);
  }

  private static Solution solve(
      int degree, List<int[]> generators, Method method, RandomGenerator random) {
    StructureDomain domain = new StructureDomain(degree, generators, method, random);
    NormalSeries series = NormalSeries.of(domain, false, method == Method.AUTO, random);
    return new Solution(domain, series, series.order());
  }

  boolean contains(int[] permutation) {
    return domain.extend(permutation).filter(series::contains).isPresent();
  }

  List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    for (int index = 0; index < domain.levels.size(); index++) {
      LevelPlan plan = domain.levels.get(index);
      Factor factor = series.factors.get(index);
      levels.add(
          new Level(
              plan.origin().orbit(),
              plan.origin().orbitSize(),
              plan.kind(),
              plan.layer().nodes(),
              plan.layer().degree(),
              plan.origin().naturalAction(),
              factor.count(),
              factor.order()));
    }
    return List.copyOf(levels);
  }
}
