package altsym.internal.chain;

import altsym.internal.number.Primes;
import altsym.internal.perm.Incidence;
import altsym.internal.perm.Partition;
import altsym.internal.task.Cancellation;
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

  /**
   * Looks for a smaller block inside the one that is made of 0 and these suborbits. A suborbit is
   * <em>settled</em> if the least block through it and 0 is the whole of that one. So is any whose
   * block meets a settled suborbit, and a short random walk in the block shows that; the walks get
   * shorter as more is settled, and take O(n log n) steps in all.
   */
  private Optional<Partition> blocksWithin(List<int[]> candidates, int largeFirst) {
    int count = candidates.size();
    int size = 1 + candidates.stream().mapToInt(orbit -> orbit.length).sum();
    int[] suborbitOf = new int[count > 1 ? degree : 0];
    for (int index = 0; count > 1 && index < count; index++) {
      for (int point : candidates.get(index)) {
        suborbitOf[point] = index;
      }
    }
    boolean[] settled = new boolean[count];
    long settledPoints = 0;
    for (int tried = 0; count > 1 && tried < count; tried++) {
      Cancellation.check();
      int index = tried < largeFirst ? count - 1 - tried : tried - largeFirst;
      int partner = candidates.get(index)[0];
      int[] at = {partner};
      long steps = settledPoints == 0 ? 0 : Math.min(size, PATIENCE * (size / settledPoints + 1));
      for (; steps > 0 && !settled[index]; steps--) {
        transversal().applyToRoot(partner, at, 1);
        if (at[0] != 0) {
          int[] suborbit = candidates.get(suborbitOf[at[0]]);
          settled[index] = settled[suborbitOf[at[0]]];
          at[0] = suborbit[random.nextInt(suborbit.length)];
        }
      }
      if (!settled[index]) {
        Partition blocks = joining(partner);
        if (blocks.classSize(0) < size) {
          return Optional.of(blocks);
        }
      }
      settled[index] = true;
      settledPoints += candidates.get(index).length;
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
