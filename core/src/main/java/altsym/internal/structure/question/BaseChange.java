package altsym.internal.structure.question;

import altsym.internal.structure.domain.StructureDomain;
import altsym.internal.structure.factor.NormalSeries;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Chain;
import altsym.structure.Method;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Chains and point stabilisers in a group of known order. Ever larger pools of elements propose
 * them, and the order accepts. The pools are bounded, and Schreier-Sims follows the last, so the
 * search ends in polynomial time whatever the numbers are.
 */
final class BaseChange {
  /** Most stabilisers need no more generators than this. */
  private static final int FEW = 3;

  /** Up to here an answer is small enough to be read, so few generators are worth a try. */
  private static final int SMALL_DEGREE = 1000;

  private final PermutationGroup group;
  private final BigInteger order;
  private final Method method;
  private final RandomGenerator random;

  BaseChange(PermutationGroup group, BigInteger order, Method method, RandomGenerator random) {
    this.group = group;
    this.order = order;
    this.method = method;
    this.random = random;
  }

  /**
   * At each point a pool of k elements falls into a subgroup of index 2 about once in 2^k. No
   * subgroup needs as many generators as there are points.
   */
  private int[] pools(int points) {
    int first = 8 + (32 - Integer.numberOfLeadingZeros(points));
    return IntStream.iterate(first, pool -> pool <= 4 * (group.degree() + first), pool -> 2 * pool)
        .toArray();
  }

  private Descent descend(int[] points, int pool) {
    Descent descent = new Descent(group, pool, random);
    Arrays.stream(points).forEach(descent::fix);
    return descent;
  }

  Chain chain(int[] basePrefix) {
    for (int pool : pools(group.degree())) {
      Descent descent = descend(basePrefix, pool);
      descent.finish(order);
      if (descent.index().equals(order)) {
        return descent.toChain();
      }
    }
    return SchreierSims.chain(SchreierSims.chainOf(group, basePrefix));
  }

  Subgroup stabiliser(int[] points) {
    for (int pool : pools(points.length)) {
      Descent descent = descend(points, pool);
      // An orbit that came out too short makes this too large, and then it is never reached.
      BigInteger wanted =
          order.add(descent.index()).subtract(BigInteger.ONE).divide(descent.index());
      List<Permutation> all = descent.remaining().stream().map(Images::wrap).toList();
      List<Permutation> few = all.subList(0, Math.min(FEW, all.size()));
      boolean small = group.degree() <= SMALL_DEGREE && pool == pools(points.length)[0];
      for (List<Permutation> generators : small ? List.of(few, all) : List.of(all)) {
        PermutationGroup proposed = PermutationGroup.of(group.degree(), generators);
        StructureDomain domain = new StructureDomain(proposed, method, random.nextLong());
        if (NormalSeries.reaches(domain, wanted, method, random.nextLong())) {
          return new Subgroup(proposed, wanted);
        }
      }
    }
    return SchreierSims.subgroup(
        SchreierSims.chainOf(group, points), points.length, group.degree());
  }
}
