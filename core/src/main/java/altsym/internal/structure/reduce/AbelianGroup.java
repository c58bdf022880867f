package altsym.internal.structure.reduce;

import altsym.internal.chain.proof.AbelianChain;
import altsym.internal.number.Primes;
import altsym.internal.perm.Cells;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.Analysis;
import altsym.structure.Chain;
import altsym.structure.CompositionFactor;
import altsym.structure.Subgroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** An abelian group on few generators, answered by arithmetic on their exponents. */
final class AbelianGroup extends ShortCut {
  private final PermutationGroup group;
  private final Cells orbits;
  private final AbelianChain complete;
  private final BigInteger order;

  private AbelianGroup(Problem problem) {
    super(problem.withoutShortCuts());
    group = problem.group;
    orbits = problem.orbits();
    complete = complete(group);
    order = index(complete);
  }

  /** Each orbit costs the square of the number of generators, so many go to the abelian levels. */
  static boolean applies(Problem problem) {
    List<Permutation> generators = problem.group.generators();
    return problem.takesShortCuts()
        && generators.size() <= Images.FEW_GENERATORS
        && IntStream.range(1, generators.size())
            .allMatch(i -> AbelianChain.commute(generators.get(i), generators.subList(0, i)));
  }

  static Optional<Analysis> of(Problem problem) {
    return Optional.of(Steps.derive("abelian-chain", () -> new AbelianGroup(problem)));
  }

  private AbelianChain complete(PermutationGroup abelian) {
    AbelianChain chain = new AbelianChain(abelian, orbits);
    IntStream.range(0, orbits.count()).forEach(orbit -> chain.fix(orbits.members(orbit)[0]));
    return chain;
  }

  private static BigInteger index(AbelianChain chain) {
    return Primes.product(chain.steps().stream().map(BigInteger::valueOf).toList());
  }

  @Override
  public BigInteger order() {
    return order;
  }

  /** A member keeps the orbits, commutes with the generators, and adds nothing to the order. */
  @Override
  public boolean contains(Permutation permutation) {
    List<Permutation> more = new ArrayList<>(group.generators());
    more.add(permutation);
    return orbits.splitWithin(permutation).isPresent()
        && AbelianChain.commute(permutation, group.generators())
        && index(complete(PermutationGroup.of(group.degree(), more))).equals(order);
  }

  @Override
  public Chain chain(int[] basePrefix) {
    AbelianChain chain = new AbelianChain(group, orbits);
    List<Integer> base = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int point :
        IntStream.concat(
                Arrays.stream(basePrefix),
                IntStream.range(0, orbits.count()).map(orbit -> orbits.members(orbit)[0]))
            .toArray()) {
      int length = chain.fix(point);
      if (length > 1 || base.size() < basePrefix.length) {
        base.add(point);
        lengths.add(length);
      }
    }
    return new Chain(base, lengths, chain.movers(), order);
  }

  @Override
  public Subgroup stabiliser(int[] points) {
    AbelianChain chain = new AbelianChain(group, orbits);
    Arrays.stream(points).forEach(chain::fix);
    return new Subgroup(
        PermutationGroup.of(group.degree(), chain.stabiliser()), order.divide(index(chain)));
  }

  @Override
  public List<CompositionFactor> factors() {
    return complete.steps().stream()
        .flatMap(steps -> Arrays.stream(Primes.factors(steps)).mapToObj(CompositionFactor::cyclic))
        .toList();
  }

  @Override
  public Permutation random(RandomGenerator random) {
    return complete.representative(random::nextInt);
  }
}
