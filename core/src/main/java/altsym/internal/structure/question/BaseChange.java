package altsym.internal.structure.question;

import altsym.internal.structure.domain.StructureDomain;
import altsym.internal.structure.factor.NormalSeries;
import altsym.internal.task.NamedMethod;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Chain;
import altsym.structure.Method;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A chain whose base starts with some points, or their stabiliser, in a group of known order. Each
 * list of methods ends with Schreier-Sims, and so in polynomial time whatever the numbers are.
 *
 * @param given the group on the generators that it came with, which may be sparse
 * @param group the same group, perhaps on fewer generators
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the points never change.
record BaseChange(
    PermutationGroup given,
    PermutationGroup group,
    BigInteger order,
    int[] points,
    Method method,
    RandomGenerator random) {
  /** Most stabilisers need no more generators than this. */
  private static final int FEW = 3;

  /** Up to here an answer is small enough to be read, so few generators are worth a try. */
  private static final int SMALL_DEGREE = 1000;

  /** The first pool has so many elements to spare, and so fails by chance once in 2^8 times. */
  private static final int SPARE = 8;

  private static final List<NamedMethod<BaseChange, Chain, RuntimeException>> CHAINS =
      List.of(
          NamedMethod.of(
              "sparse-descent",
              BaseChange::isSparse,
              at -> at.bySchreiersLemma(SparseDescent::chain)),
          NamedMethod.of("random-descent", at -> true, BaseChange::chainFromPools),
          NamedMethod.last(
              "schreier-sims",
              at -> SchreierSims.chain(SchreierSims.chainOf(at.group, at.points))));

  private static final List<NamedMethod<BaseChange, Subgroup, RuntimeException>> STABILISERS =
      List.of(
          NamedMethod.of(
              "sparse-descent",
              BaseChange::isSparse,
              at -> at.bySchreiersLemma(descent -> Optional.of(descent.stabiliser(at.order)))),
          NamedMethod.of("random-descent", at -> true, BaseChange::stabiliserFromPools),
          NamedMethod.last(
              "schreier-sims",
              at ->
                  SchreierSims.subgroup(
                      SchreierSims.chainOf(at.group, at.points),
                      at.points.length,
                      at.group.degree())));

  Chain chain() {
    return NamedMethod.first(CHAINS, this).orElseThrow();
  }

  Subgroup stabiliser() {
    return NamedMethod.first(STABILISERS, this).orElseThrow();
  }

  private boolean isSparse() {
    return Images.areSparse(given.generators());
  }

  private <A> Optional<A> bySchreiersLemma(Function<SparseDescent, Optional<A>> answer) {
    SparseDescent descent = new SparseDescent(given);
    return Steps.logged(
        "schreier-generators",
        () -> descent.fix(points) ? answer.apply(descent) : Optional.empty(),
        found -> found.isPresent() ? "proven" : "failed");
  }

  /**
   * Returns the sizes of the pools for fixing so many points. At each point a pool of k elements
   * falls into a subgroup of index 2 about once in 2^k. No subgroup needs as many generators as
   * there are points, so four times that is enough.
   */
  private int[] pools(int fixed) {
    int first = SPARE + BigInteger.valueOf(fixed).bitLength();
    return IntStream.iterate(first, pool -> pool <= 4 * (group.degree() + first), pool -> 2 * pool)
        .toArray();
  }

  private Descent descend(int pool) {
    Descent descent = new Descent(group, pool, random);
    Arrays.stream(points).forEach(descent::fix);
    return descent;
  }

  private Optional<Chain> chainFromPools() {
    for (int pool : pools(group.degree())) {
      Descent descent = descend(pool);
      descent.finish(order);
      if (Steps.prove("known-order", () -> descent.index().equals(order))) {
        return Optional.of(descent.toChain());
      }
    }
    return Optional.empty();
  }

  private Optional<Subgroup> stabiliserFromPools() {
    for (int pool : pools(points.length)) {
      Descent descent = descend(pool);
      // An orbit that came out too short makes this too large, and then it is never reached.
      BigInteger wanted =
          order.add(descent.index()).subtract(BigInteger.ONE).divide(descent.index());
      List<Permutation> all = descent.remaining().stream().map(Images::wrap).toList();
      List<Permutation> few = all.subList(0, Math.min(FEW, all.size()));
      boolean small = group.degree() <= SMALL_DEGREE && pool == pools(points.length)[0];
      for (List<Permutation> generators : small ? List.of(few, all) : List.of(all)) {
        PermutationGroup proposed = PermutationGroup.of(group.degree(), generators);
        StructureDomain domain =
            Steps.run("levels", () -> new StructureDomain(proposed, method, random.nextLong()));
        if (Steps.prove(
            "known-order", () -> NormalSeries.reaches(domain, wanted, method, random.nextLong()))) {
          return Optional.of(new Subgroup(proposed, wanted));
        }
      }
    }
    return Optional.empty();
  }
}
