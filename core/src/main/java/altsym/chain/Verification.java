package altsym.chain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Sims's proof that a chain is complete, from far fewer elements than its Schreier generators.
 *
 * <p>Take a base point α, and let H be the group of the levels below, proven already. Generators
 * that move α are added one at a time: K is the group so far, whose stabiliser of α is H, and z is
 * the next. Give the first point β of each K-orbit an element u(β) that takes α to it, and put
 * φ(βk) = H u(β) k. This is well defined if u(β) K_β u(β)⁻¹ lies in H. If also φ(δ)z = φ(δz) for
 * every point δ, then H has no more cosets in ⟨K, z⟩ than there are points, and is the stabiliser.
 * With γ = αz⁻¹ and u(γ) = z⁻¹, the first condition says that z conjugates K_γ into H, so the
 * second needs checking for one δ in each orbit of K_γ only.
 *
 * <p>Randomness affects the time alone.
 */
public final class Verification {
  private final StabiliserChain chain;
  private final Window window;
  private final Element identity;
  private final int level;
  private final int basePoint;
  private final RandomGenerator random;
  private final Predicate<Element> accepts;

  /** Generators of K. */
  private final List<Element> known;

  private final Orbit knownOrbit;

  /** An orbit of K, with the element that takes α to its root and the inverse of that. */
  private record Suborbit(Orbit orbit, Element entry, Element exit) {}

  private Verification(
      StabiliserChain chain, int level, RandomGenerator random, Predicate<Element> accepts) {
    this.chain = chain;
    this.level = level;
    this.random = random;
    this.accepts = accepts;
    window = chain.window();
    identity = chain.identity();
    basePoint = chain.orbit(level).root();
    known = new ArrayList<>(chain.generators(level + 1));
    knownOrbit = Orbit.of(identity, window, basePoint, known);
  }

  /**
   * Shows {@code accepts} some elements of the chain's group, until it returns false. If all of
   * them factor through the chain, the chain is complete, and the group generated has no other
   * element in the kernel on the window than those in the normal closure of their siftees.
   *
   * @return whether all were accepted
   */
  public static boolean run(
      StabiliserChain chain, RandomGenerator random, Predicate<Element> accepts) {
    for (int level = chain.length() - 1; level >= 0; level--) {
      Verification verification = new Verification(chain, level, random, accepts);
      for (Element generator : List.copyOf(chain.generators(level))) {
        if (!verification.adjoin(generator)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean adjoin(Element generator) {
    if (knownOrbit.contains(generator.image(basePoint))) {
      return accepts.test(knownOrbit.strip(generator));
    }
    boolean accepted =
        normalises(generator) ? checkNormalising(generator) : checkSuborbits(generator);
    known.add(generator);
    knownOrbit.extend(List.of(generator));
    return accepted;
  }

  private boolean normalises(Element generator) {
    for (Element member : known) {
      Element conjugate = member.conjugate(generator);
      if (!knownOrbit.contains(conjugate.image(basePoint))
          || !chain.sift(knownOrbit.strip(conjugate)).fixes(window)) {
        return false;
      }
    }
    return true;
  }

  /** The orbit grows by the factor k for which z^k first returns to it, and z^k must be in K. */
  private boolean checkNormalising(Element generator) {
    int exponent = 1;
    for (int point = generator.image(basePoint); !knownOrbit.contains(point); exponent++) {
      point = generator.image(point);
    }
    return accepts.test(knownOrbit.strip(generator.power(BigInteger.valueOf(exponent))))
        && known.stream()
            .allMatch(member -> accepts.test(knownOrbit.strip(member.conjugate(generator))));
  }

  private boolean checkSuborbits(Element generator) {
    Suborbit[] suborbitOf = new Suborbit[window.size()];
    List<Suborbit> suborbits = findSuborbits(generator, suborbitOf);
    List<Element> twoPointStabiliser = List.of();
    for (int index = 1; index < suborbits.size(); index++) {
      Suborbit suborbit = suborbits.get(index);
      List<Element> stabiliser = stabiliser(suborbit.orbit());
      twoPointStabiliser = index == 1 ? stabiliser : twoPointStabiliser;
      for (Element member : stabiliser) {
        if (!accepts.test(member.conjugate(suborbit.exit()))) {
          return false;
        }
      }
    }
    boolean[] covered = new boolean[window.size()];
    for (int point = window.start(); point < window.end(); point++) {
      Suborbit from = suborbitOf[point - window.start()];
      if (from != null && !covered[point - window.start()]) {
        cover(point, twoPointStabiliser, covered);
        int image = generator.image(point);
        Suborbit to = suborbitOf[image - window.start()];
        Element arriving = leadingTo(from, point).times(generator);
        if (!accepts.test(to.orbit().timesToRoot(arriving, image).times(to.exit()))) {
          return false;
        }
      }
    }
    return true;
  }

  private List<Suborbit> findSuborbits(Element generator, Suborbit[] suborbitOf) {
    List<Suborbit> suborbits = new ArrayList<>();
    register(new Suborbit(knownOrbit, identity, identity), suborbits, suborbitOf);
    register(suborbitAt(generator.inverse()), suborbits, suborbitOf);
    for (int next = 0; next < suborbits.size(); next++) {
      Suborbit from = suborbits.get(next);
      for (int index = 0; index < from.orbit().size(); index++) {
        int point = from.orbit().point(index);
        if (suborbitOf[generator.image(point) - window.start()] == null) {
          register(suborbitAt(leadingTo(from, point).times(generator)), suborbits, suborbitOf);
        }
      }
    }
    return suborbits;
  }

  private Suborbit suborbitAt(Element entry) {
    Orbit orbit = Orbit.of(identity, window, entry.image(basePoint), known);
    return new Suborbit(orbit, entry, entry.inverse());
  }

  private void register(Suborbit suborbit, List<Suborbit> suborbits, Suborbit[] suborbitOf) {
    suborbits.add(suborbit);
    for (int index = 0; index < suborbit.orbit().size(); index++) {
      suborbitOf[suborbit.orbit().point(index) - window.start()] = suborbit;
    }
  }

  private static Element leadingTo(Suborbit suborbit, int point) {
    return suborbit.entry().times(suborbit.orbit().fromRoot(point));
  }

  /** Returns generators for the stabiliser in K of an orbit's root, proven by their order. */
  private List<Element> stabiliser(Orbit orbit) {
    if (orbit.size() == 1) {
      return known;
    }
    BigInteger order =
        chain
            .order(level + 1)
            .multiply(BigInteger.valueOf(knownOrbit.size()))
            .divide(BigInteger.valueOf(orbit.size()));
    StabiliserChain stabiliser = StabiliserChain.startingWith(identity, window);
    while (stabiliser.order().compareTo(order) < 0) {
      Element top = knownOrbit.toRoot(knownOrbit.point(random.nextInt(knownOrbit.size())));
      stabiliser.add(orbit.strip(top.times(chain.random(level + 1, random))));
    }
    return stabiliser.generators(0);
  }

  private void cover(int start, List<Element> generators, boolean[] covered) {
    List<Integer> found = new ArrayList<>(List.of(start));
    covered[start - window.start()] = true;
    for (int next = 0; next < found.size(); next++) {
      for (Element generator : generators) {
        int image = generator.image(found.get(next));
        if (!covered[image - window.start()]) {
          covered[image - window.start()] = true;
          found.add(image);
        }
      }
    }
  }
}
