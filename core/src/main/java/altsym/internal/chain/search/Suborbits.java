package altsym.internal.chain.search;

import altsym.internal.chain.Element;
import altsym.internal.chain.Orbit;
import altsym.internal.chain.Window;
import altsym.internal.chain.proof.Primitivity;
import altsym.internal.number.Primes;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.Partition;
import altsym.internal.task.Cancellation;
import altsym.internal.task.Steps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A transitive group as seen from the point 0: a transversal, the orbits of the stabiliser, and the
 * blocks through that point. Random elements guide the search, but every block system is proven,
 * and so is the lack of one.
 */
public final class Suborbits {
  /** So many elements in a row that join no orbits end the search for suborbits. */
  private static final int QUIET_DRAWS = 5;

  /** So many of the longest suborbits are tried before the shortest, which settle sooner. */
  private static final int LARGE_FIRST = 3;

  /** A walk is given so many times the steps in which it should meet a settled suborbit. */
  private static final int PATIENCE = 20;

  private final int degree;
  private final List<Element> generators;
  private final Supplier<Element> stream;
  private final RandomGenerator random;
  private @Nullable Orbit transversal;
  private @Nullable List<int[]> suborbits;
  private @Nullable Incidence arrows;

  /** Prepares for a transitive group, with a stream of its elements. */
  public Suborbits(
      int degree, List<Element> generators, Supplier<Element> stream, RandomGenerator random) {
    this.degree = degree;
    this.generators = generators;
    this.stream = stream;
    this.random = random;
  }

  /** Returns elements that take each point to 0. */
  public Orbit transversal() {
    if (transversal == null) {
      transversal = new Orbit(Element.identity(degree), new Window(0, degree), 0);
      for (int tries = 0; tries < QUIET_DRAWS && transversal.size() < degree; tries++) {
        transversal.extend(List.of(stream.get(), stream.get(), stream.get()));
      }
      transversal.extend(generators);
    }
    return transversal;
  }

  /**
   * Returns the orbits on the other points of some subgroup of the stabiliser of 0, the shortest
   * first. They are nearly always those of the stabiliser itself.
   */
  public List<int[]> list() {
    if (suborbits == null) {
      Partition orbits = new Partition(degree);
      for (int quiet = 0; quiet < QUIET_DRAWS && orbits.classCount() > 2; ) {
        quiet = orbits.mergeCycles(transversal().strip(stream.get()).images()) ? 0 : quiet + 1;
      }
      suborbits =
          Arrays.stream(orbits.classes())
              .skip(1)
              .sorted(Comparator.comparingInt(orbit -> orbit.length))
              .toList();
    }
    return suborbits;
  }

  /**
   * Returns a block system, or nothing if the group is primitive. Large blocks are tried first, so
   * that linked giants become one alternating level and not many small levels below a giant.
   */
  public Optional<Partition> blocks() {
    return Primes.isPrime(degree) ? Optional.empty() : blocksWithin(list(), LARGE_FIRST);
  }

  /** Returns a system of blocks that hold no smaller ones, or nothing if the group is primitive. */
  public Optional<Partition> minimalBlocks() {
    Optional<Partition> least = Optional.empty();
    Optional<Partition> next = Primes.isPrime(degree) ? least : blocksWithin(list(), 0);
    while (next.isPresent()) {
      least = next;
      Partition blocks = next.get();
      next =
          blocksWithin(
              list().stream().filter(orbit -> blocks.find(orbit[0]) == blocks.find(0)).toList(), 0);
    }
    return least;
  }

  /** Looks for a smaller block inside the one that is made of 0 and these suborbits. */
  private Optional<Partition> blocksWithin(List<int[]> candidates, int largeFirst) {
    // With one suborbit the block's stabiliser is 2-transitive on it.
    return candidates.size() < 2
        ? Optional.empty()
        : Steps.logged(
            "primitivity",
            () -> settleAll(candidates, largeFirst),
            smaller -> smaller.isEmpty() ? "proven" : "rejected");
  }

  /** The walks get shorter as more is settled, and take O(n log n) steps in all. */
  private Optional<Partition> settleAll(List<int[]> candidates, int largeFirst) {
    Primitivity proof = new Primitivity(transversal(), candidates);
    for (int tried = 0; !proof.holds(); tried++) {
      Cancellation.check();
      int fromLongest = Math.min(largeFirst, candidates.size());
      int index = tried < fromLongest ? candidates.size() - 1 - tried : tried - fromLongest;
      long settled = proof.settledPoints();
      long steps =
          settled == 0 ? 0 : Math.min(proof.size(), PATIENCE * (proof.size() / settled + 1));
      if (!proof.walk(index, steps, random::nextInt)) {
        Optional<Partition> smaller = proof.merge(index, this::joining);
        if (smaller.isPresent()) {
          return smaller;
        }
      }
    }
    return Optional.empty();
  }

  private Partition joining(int partner) {
    if (generators.stream().noneMatch(Element::isSparse)) {
      return Partition.blocks(
          degree, generators.stream().map(Element::images).toList(), 0, partner);
    }
    if (arrows == null) {
      arrows = new Incidence(degree, generators.stream().map(Element::toPermutation).toList());
    }
    return arrows.blocks(0, partner);
  }
}
