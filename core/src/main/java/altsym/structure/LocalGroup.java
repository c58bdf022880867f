package altsym.structure;

import altsym.chain.Element;
import altsym.chain.Orbit;
import altsym.chain.Orbitals;
import altsym.chain.Prescriber;
import altsym.chain.StabiliserChain;
import altsym.chain.Verification;
import altsym.chain.Window;
import altsym.group.Cancellation;
import altsym.group.Primes;
import altsym.group.ProductReplacement;
import altsym.perm.Jordan;
import altsym.perm.Partition;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The transitive group that a node's stabiliser induces on its children. Random elements, or a
 * fixed sequence in their place, guide the questions asked of it, but every answer is proven.
 */
final class LocalGroup {
  /** So many elements in a row that teach nothing end a search. */
  private static final int QUIET_DRAWS = 5;

  private static final int LARGE_SUBORBITS_FIRST = 3;

  final int degree;
  final List<int[]> generators;
  private final RandomGenerator random;
  private final Window window;
  private final Element identity;
  private @Nullable ProductReplacement<Element> elements;
  private @Nullable Orbit transversal;
  private @Nullable List<int[]> suborbits;

  LocalGroup(int degree, List<int[]> generators, RandomGenerator random) {
    this.degree = degree;
    this.generators = generators;
    this.random = random;
    window = new Window(0, degree);
    identity = Element.identity(degree);
  }

  Element next() {
    if (elements == null) {
      elements =
          new ProductReplacement<>(Element.group(degree, Element.of(generators)), random, degree);
    }
    return elements.next();
  }

  /** Returns elements that take the point 0 to each point. */
  Orbit transversal() {
    if (transversal == null) {
      transversal = Orbit.of(identity, window, 0, List.of(next(), next(), next()));
      transversal.extend(Element.of(generators));
    }
    return transversal;
  }

  /**
   * Returns the orbits on the other points of some subgroup of the stabiliser of 0, the shortest
   * first. They are nearly always those of the stabiliser itself.
   */
  List<int[]> suborbits() {
    if (suborbits == null) {
      Partition orbits = new Partition(degree);
      for (int quiet = 0; quiet < QUIET_DRAWS && orbits.classCount() > 2; ) {
        quiet = orbits.mergeCycles(transversal().strip(next()).images()) ? 0 : quiet + 1;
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
  Optional<Partition> blocks() {
    if (Primes.isPrime(degree) || suborbits().size() == 1) {
      return Optional.empty();
    }
    int count = suborbits().size();
    for (int tried = 0; tried < count; tried++) {
      Cancellation.check();
      int index = tried < LARGE_SUBORBITS_FIRST ? count - 1 - tried : tried - LARGE_SUBORBITS_FIRST;
      Partition blocks = Partition.blocks(degree, generators, 0, suborbits().get(index)[0]);
      if (blocks.classCount() > 1) {
        return Optional.of(blocks);
      }
    }
    return Optional.empty();
  }

  /** Tells whether a few elements show this primitive group to be a giant of degree at least 8. */
  boolean showsGiant() {
    if (degree < Jordan.LEAST_DEGREE) {
      return false;
    }
    for (int draws = suborbits().size() == 1 ? 20 : 2; draws > 0; draws--) {
      if (Jordan.witnessedPrime(next().images()) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the order of this primitive group, or nothing for a giant of degree at least 8. */
  Optional<BigInteger> orderUnlessGiant(Method method) {
    StabiliserChain chain = StabiliserChain.startingWith(identity, window);
    boolean complete = method == Method.AUTO ? completeAtRandom(chain) : testGiant(chain, method);
    boolean giant = !complete || (degree >= Jordan.LEAST_DEGREE && isGiantOrder(chain));
    return giant ? Optional.empty() : Optional.of(chain.order());
  }

  private boolean isGiantOrder(StabiliserChain chain) {
    return chain.length() >= degree - 2
        && chain.order().shiftLeft(1).compareTo(Primes.factorial(degree)) >= 0;
  }

  /** Completes the chain, unless one of the elements drawn for it shows a giant. */
  private boolean completeAtRandom(StabiliserChain chain) {
    do {
      for (int quiet = 0; quiet < QUIET_DRAWS; ) {
        Element element = next();
        if (degree >= Jordan.LEAST_DEGREE && Jordan.witnessedPrime(element.images()) > 0) {
          return false;
        }
        quiet = chain.add(element) ? 0 : quiet + 1;
      }
    } while (Element.of(generators).stream().anyMatch(chain::add)
        || !Verification.run(chain, random, element -> !chain.add(element)));
    return true;
  }

  /**
   * TEST_GIANT: completes the chain, unless it grows longer than that of any other 2-transitive
   * group. That bound rests on the classification, so the elementary method does without it.
   */
  boolean testGiant(StabiliserChain chain, Method method) {
    List<Element> all = Element.of(generators);
    all.forEach(chain::add);
    int levels = Prescriber.levelsOfGiant(degree);
    if (method == Method.BLS
        && !chain.completeUnless(() -> chain.length() >= levels)
        && Orbitals.isDoublyTransitive(all, window)) {
      return false;
    }
    chain.complete();
    return true;
  }
}
