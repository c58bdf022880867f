package altsym.internal.chain.search;

import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.chain.Window;
import altsym.internal.number.Primes;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A group with a short base and its complete chain. Random elements only speed up its questions.
 */
public record ChainedGroup(PermutationGroup group, StabiliserChain chain) {

  /** So many random conjugates in a row that are not new make an exact check worth its cost. */
  private static final int QUIET_DRAWS = 3;

  /** Takes a group whose order is not known. */
  public static ChainedGroup of(PermutationGroup group, RandomGenerator random) {
    return of(group, Optional.empty(), random);
  }

  /** Takes a group with its order. */
  public static ChainedGroup of(PermutationGroup group, BigInteger order, RandomGenerator random) {
    return of(group, Optional.of(order), random);
  }

  private static ChainedGroup of(
      PermutationGroup group, Optional<BigInteger> order, RandomGenerator random) {
    StabiliserChain chain = emptyChain(group.degree());
    Verification.complete(chain, Element.of(group), random, order);
    return new ChainedGroup(group, chain);
  }

  private static StabiliserChain emptyChain(int degree) {
    return StabiliserChain.startingWith(Element.identity(degree), new Window(0, degree));
  }

  private PermutationGroup generatedBy(List<Element> generators) {
    return PermutationGroup.of(
        group.degree(), generators.stream().map(Element::toPermutation).toList());
  }

  /** Returns the order. */
  public BigInteger order() {
    return chain.order();
  }

  /** Returns the primes that divide the order, in increasing order. */
  public int[] primes() {
    return IntStream.range(0, chain.length())
        .flatMap(level -> Arrays.stream(Primes.factors(chain.orbit(level).size())))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns generators for the stabiliser of the first base point. */
  public PermutationGroup stabiliser() {
    return generatedBy(chain.generators(1));
  }

  /** Tells whether a nontrivial group is transitive and has no blocks. */
  public boolean isPrimitive(RandomGenerator random) {
    return chain.orbit(0).size() == group.degree()
        && new Suborbits(group.degree(), Element.of(group), () -> chain.random(0, random), random)
            .blocks()
            .isEmpty();
  }

  /** Returns the derived subgroup. */
  public ChainedGroup derived(RandomGenerator random) {
    List<Element> generators = Element.of(group);
    List<Element> commutators = new ArrayList<>();
    for (int index = 0; index < generators.size(); index++) {
      generators.subList(0, index).stream()
          .map(generators.get(index)::commutator)
          .forEach(commutators::add);
    }
    return normalClosure(commutators, random);
  }

  /**
   * Returns the closure of some members. The whole group, the common case, needs no verification.
   */
  public ChainedGroup normalClosure(List<Element> members, RandomGenerator random) {
    Optional<BigInteger> order = Optional.of(order());
    StabiliserChain closure = emptyChain(group.degree());
    List<Element> generators = new ArrayList<>();
    Predicate<Element> isNew =
        element -> {
          boolean added = !closure.reaches(order) && closure.add(element);
          if (added) {
            generators.add(element);
            closure.growAtRandom(generators, random, order);
          }
          return added;
        };
    List<Element> pending = members;
    while (!pending.stream().filter(isNew).toList().isEmpty()) {
      for (int quiet = 0; quiet < QUIET_DRAWS; ) {
        Element generator = generators.get(random.nextInt(generators.size()));
        quiet = isNew.test(generator.conjugate(chain.random(0, random))) ? 0 : quiet + 1;
      }
      Verification.complete(closure, generators, random, order);
      pending =
          Element.of(group).stream()
              .flatMap(by -> generators.stream().map(generator -> generator.conjugate(by)))
              .toList();
    }
    return new ChainedGroup(generatedBy(generators), closure);
  }
}
