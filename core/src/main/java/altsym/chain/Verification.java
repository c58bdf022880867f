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
  /** About what it costs, in sifts, to find a smaller generating set. */
  private static final int MANY_CONJUGATES = 100;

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

  /**
   * An orbit of K.
   *
   * @param entry takes α to the root
   * @param exit the inverse of that
   * @param toEdges for each z or z⁻¹ in the entry, the part that leads to the tail of that z-edge
   */
  private record Suborbit(Orbit orbit, Element entry, Element exit, List<Element> toEdges) {}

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
    long fixedPoints = suborbits.stream().filter(suborbit -> suborbit.orbit().size() == 1).count();
    List<Element> whole = fixedPoints * known.size() > MANY_CONJUGATES ? fewGenerators() : known;
    for (int index = 1; index < suborbits.size(); index++) {
      Suborbit suborbit = suborbits.get(index);
      List<Element> stabiliser =
          suborbit.orbit().size() == 1 ? whole : stabiliser(suborbit.orbit());
      twoPointStabiliser = index == 1 ? stabiliser : twoPointStabiliser;
      for (Element member : stabiliser) {
        if (!accepts.test(member.conjugate(suborbit.exit()))) {
          return false;
        }
      }
    }
    return checkEdges(generator, suborbitOf, twoPointStabiliser);
  }

  private boolean checkEdges(
      Element generator, Suborbit[] suborbitOf, List<Element> twoPointStabiliser) {
    ProvenEdges proven = new ProvenEdges(window);
    for (int point = window.start(); point < window.end(); point++) {
      Suborbit from = suborbitOf[point - window.start()];
      if (from == null || proven.contains(point)) {
        continue;
      }
      int image = generator.image(point);
      Suborbit to = suborbitOf[image - window.start()];
      Element leading = leadingTo(from, point);
      Element member = to.orbit().timesToRoot(leading.times(generator), image).times(to.exit());
      if (!accepts.test(member)) {
        return false;
      }
      proven.addOrbit(point, twoPointStabiliser);
      if (proven.wants(from.toEdges().size() + 1 + to.toEdges().size())) {
        List<Element> loop = with(from.toEdges(), leading);
        to.toEdges().forEach(part -> loop.add(member.times(part)));
        proven.addLoop(loop);
      }
    }
    return true;
  }

  private static List<Element> with(List<Element> elements, Element last) {
    List<Element> longer = new ArrayList<>(elements);
    longer.add(last);
    return longer;
  }

  private List<Suborbit> findSuborbits(Element generator, Suborbit[] suborbitOf) {
    List<Suborbit> suborbits = new ArrayList<>();
    Element inverse = generator.inverse();
    register(new Suborbit(knownOrbit, identity, identity, List.of()), suborbits, suborbitOf);
    register(suborbitAt(inverse, List.of(inverse)), suborbits, suborbitOf);
    for (int next = 0; next < suborbits.size(); next++) {
      Suborbit from = suborbits.get(next);
      for (int index = 0; index < from.orbit().size(); index++) {
        int point = from.orbit().point(index);
        if (suborbitOf[generator.image(point) - window.start()] == null) {
          Element leading = leadingTo(from, point);
          Suborbit found = suborbitAt(leading.times(generator), with(from.toEdges(), leading));
          register(found, suborbits, suborbitOf);
        }
      }
    }
    return suborbits;
  }

  private Suborbit suborbitAt(Element entry, List<Element> toEdges) {
    Orbit orbit = Orbit.of(identity, window, entry.image(basePoint), known);
    return new Suborbit(orbit, entry, entry.inverse(), toEdges);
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
    BigInteger order = knownOrder().divide(BigInteger.valueOf(orbit.size()));
    StabiliserChain stabiliser = StabiliserChain.startingWith(identity, window);
    while (stabiliser.order().compareTo(order) < 0) {
      stabiliser.add(orbit.strip(randomMember()));
    }
    return stabiliser.generators(0);
  }

  /** Returns a few random generators of K, if their order shows that they are; else all. */
  private List<Element> fewGenerators() {
    StabiliserChain generated = StabiliserChain.startingWith(identity, window);
    List<Element> few = new ArrayList<>();
    while (few.size() < known.size() / 2) {
      few.add(randomMember());
      generated.growAtRandom(few, random, knownOrder());
      if (generated.order().equals(knownOrder())) {
        return few;
      }
    }
    return known;
  }

  private BigInteger knownOrder() {
    return chain.order(level + 1).multiply(BigInteger.valueOf(knownOrbit.size()));
  }

  private Element randomMember() {
    Element top = knownOrbit.toRoot(knownOrbit.point(random.nextInt(knownOrbit.size())));
    return top.times(chain.random(level + 1, random));
  }
}
