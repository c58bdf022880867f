package altsym.internal.chain;

import altsym.internal.perm.Partition;
import altsym.internal.task.Milestones;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Sims's proof that a chain is complete, from far fewer elements than its Schreier generators.
 *
 * <p>Take a base point α. The group of the levels below is proven already, and is enlarged in steps
 * as small as can be found: K is the group so far, B is the orbit of α under it, and z is the next
 * generator. The images of B must be blocks, and the step proves that K is the stabiliser of B in
 * ⟨K, z⟩. Give the first block β of each K-orbit an element u(β) that takes B to it, and put φ(βk)
 * = K u(β) k. This is well defined if u(β) K_β u(β)⁻¹ lies in K. If also φ(δ)z = φ(δz) for every
 * block δ, then K has no more cosets than there are blocks. With γ = Bz⁻¹ and u(γ) = z⁻¹, the first
 * condition says that z conjugates K_γ into K, so the second needs checking for one δ in each orbit
 * of K_γ only. Small steps act primitively on the blocks, and that keeps these orbits few.
 *
 * <p>Randomness affects the time alone, and every search in it is bounded.
 */
public final class Verification {
  /** On so few points the Schreier generators are the cheaper proof. */
  private static final int TINY_WINDOW = 12;

  /** More generators than this cost more in checks than it does to find fewer. */
  private static final int MANY_GENERATORS = 7;

  private static final int CANDIDATES = 4;
  private static final int QUIET_DRAWS = 40;

  private final StabiliserChain chain;
  private final Window window;
  private final Element identity;
  private final int level;
  private final int basePoint;
  private final RandomGenerator random;
  private final Predicate<Element> accepts;

  /** Generators of K. */
  private final List<Element> known;

  private final Orbit block;

  /** Generators of the group of the levels below this one, and of those below the next. */
  private final List<Element> below;

  private final List<Element> twoBelow;

  /** The base point of the next level, or -1. */
  private final int nextPoint;

  /**
   * An orbit of K on the blocks.
   *
   * @param orbit the orbit of a point in the first block
   * @param blocks the numbers of its blocks
   * @param entry takes α to that point
   * @param exit the inverse of that
   * @param toEdges for each z or z⁻¹ in the entry, the part that leads to the tail of that z-edge
   */
  private record Suborbit(
      Orbit orbit, List<Integer> blocks, Element entry, Element exit, List<Element> toEdges) {}

  private Verification(
      StabiliserChain chain,
      int level,
      List<Element> below,
      List<Element> twoBelow,
      RandomGenerator random,
      Predicate<Element> accepts) {
    this.chain = chain;
    this.level = level;
    this.random = random;
    this.accepts = accepts;
    window = chain.window();
    identity = chain.identity();
    basePoint = chain.orbit(level).root();
    block = new Orbit(identity, window, basePoint);
    nextPoint = level + 1 < chain.length() ? chain.orbit(level + 1).root() : -1;
    this.below = below.size() > MANY_GENERATORS ? fewerThan(below) : below;
    this.twoBelow = twoBelow;
    known = new ArrayList<>(this.below);
    block.extend(known);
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
    if (chain.window().size() <= TINY_WINDOW) {
      return chain.visitSchreierGenerators(accepts);
    }
    chain.flatten(random);
    List<Element> below = List.of();
    List<Element> twoBelow = List.of();
    for (int level = chain.length() - 1; level >= 0; level--) {
      Milestones.report(1 - (level + 1.0) / chain.length(), "of a stabiliser chain verified");
      Verification verification = new Verification(chain, level, below, twoBelow, random, accepts);
      if (!verification.proveLevel()) {
        return false;
      }
      twoBelow = verification.below;
      below = verification.known;
    }
    return true;
  }

  private boolean proveLevel() {
    while (block.size() < chain.orbit(level).size()) {
      Element generator = nextGenerator();
      if (!(normalises(generator) ? checkNormalising(generator) : checkBlocks(generator))) {
        return false;
      }
      known.add(generator);
      block.extend(List.of(generator));
    }
    if (block.size() != chain.orbit(level).size()) {
      throw new AssertionError("a basic orbit is not closed under its generators");
    }
    return List.copyOf(chain.generators(level)).stream().allMatch(this::isKnown);
  }

  /** Shows that an element which takes α into B belongs to K. */
  private boolean isKnown(Element element) {
    return accepts.test(block.strip(element));
  }

  /** Returns a transversal element under which B grows little: one into a short orbit of K. */
  private Element nextGenerator() {
    Orbit whole = chain.orbit(level);
    Partition orbits = new Partition(window.size());
    known.forEach(member -> orbits.mergeCycles(member.on(window)));
    Partition reach = null;
    Element best = identity;
    int root = basePoint - window.start();
    boolean[] tried = new boolean[window.size()];
    tried[orbits.find(root)] = true;
    for (int count = 0; count < CANDIDATES; count++) {
      int target = -1;
      for (int index = 0; index < whole.size(); index++) {
        int point = whole.point(index) - window.start();
        if (!tried[orbits.find(point)]
            && (reach == null || reach.find(point) == reach.find(root))
            && (target < 0 || orbits.classSize(point) < orbits.classSize(target))) {
          target = point;
        }
      }
      if (target < 0 || (reach != null && reach.classSize(root) == 2 * block.size())) {
        break;
      }
      tried[orbits.find(target)] = true;
      boolean meetsNext =
          nextPoint >= 0 && orbits.find(nextPoint - window.start()) == orbits.find(target);
      Element candidate = whole.toRoot(meetsNext ? nextPoint : window.start() + target);
      Partition joined = orbits.copy();
      joined.mergeCycles(candidate.on(window));
      if (reach == null || joined.classSize(root) < reach.classSize(root)) {
        reach = joined;
        best = candidate;
      }
    }
    return best;
  }

  /** K fixes the block Bz⁻¹, so z must normalise it if the chain is complete. */
  private boolean normalises(Element generator) {
    int source = generator.inverse().image(basePoint);
    return known.stream().allMatch(member -> block.contains(generator.image(member.image(source))));
  }

  /** The orbit grows by the factor k for which z^k first returns to it, and z^k must be in K. */
  private boolean checkNormalising(Element generator) {
    int exponent = 1;
    for (int point = generator.image(basePoint); !block.contains(point); exponent++) {
      point = generator.image(point);
    }
    return isKnown(generator.power(BigInteger.valueOf(exponent)))
        && known.stream().allMatch(member -> isKnown(member.conjugate(generator)));
  }

  private boolean checkBlocks(Element generator) {
    Optional<BlockSystem> blocks = BlockSystem.of(window, block, with(known, generator));
    // If B is no block, the chain is incomplete, and some Schreier generator shows it.
    return blocks.isPresent()
        ? new Step(blocks.get(), generator).holds()
        : chain.visitSchreierGenerators(accepts);
  }

  private static List<Element> with(List<Element> elements, Element last) {
    List<Element> longer = new ArrayList<>(elements);
    longer.add(last);
    return longer;
  }

  /** The two conditions for one generator z. */
  private final class Step {
    private final BlockSystem blocks;
    private final Element generator;
    private final List<Suborbit> suborbits = new ArrayList<>();
    private final Suborbit[] suborbitOf;

    /** For each block, one of its points in the orbit of its suborbit. */
    private final int[] pointOf;

    Step(BlockSystem blocks, Element generator) {
      this.blocks = blocks;
      this.generator = generator;
      suborbitOf = new Suborbit[blocks.count()];
      pointOf = new int[blocks.count()];
    }

    boolean holds() {
      findSuborbits();
      List<Element> twoBlockStabiliser = List.of();
      for (int index = 1; index < suborbits.size(); index++) {
        Suborbit suborbit = suborbits.get(index);
        List<Element> stabiliser = suborbit.blocks().size() == 1 ? known : stabiliser(suborbit);
        twoBlockStabiliser = index == 1 ? stabiliser : twoBlockStabiliser;
        if (!stabiliser.stream().allMatch(member -> isKnown(member.conjugate(suborbit.exit())))) {
          return false;
        }
      }
      return checkEdges(twoBlockStabiliser.stream().map(blocks::action).toList());
    }

    private void findSuborbits() {
      register(block, identity, List.of());
      Element inverse = generator.inverse();
      register(inverse, List.of(inverse));
      for (int next = 0; next < suborbits.size(); next++) {
        for (int from : suborbits.get(next).blocks()) {
          if (suborbitOf[blocks.image(from, generator)] == null) {
            Element leading = leadingTo(from);
            register(leading.times(generator), with(suborbitOf[from].toEdges(), leading));
          }
        }
      }
    }

    private void register(Element entry, List<Element> toEdges) {
      register(Orbit.of(identity, window, entry.image(basePoint), known), entry, toEdges);
    }

    private void register(Orbit orbit, Element entry, List<Element> toEdges) {
      Suborbit suborbit = new Suborbit(orbit, new ArrayList<>(), entry, entry.inverse(), toEdges);
      suborbits.add(suborbit);
      for (int index = 0; index < orbit.size(); index++) {
        int number = blocks.blockOf(orbit.point(index));
        if (suborbitOf[number] == null) {
          suborbitOf[number] = suborbit;
          pointOf[number] = orbit.point(index);
          suborbit.blocks().add(number);
        }
      }
    }

    private Element leadingTo(int number) {
      Suborbit suborbit = suborbitOf[number];
      return suborbit.entry().times(suborbit.orbit().fromRoot(pointOf[number]));
    }

    /** Returns an element followed by one of K that takes a block to the first of its suborbit. */
    private Element timesToFirst(Element element, int number) {
      return suborbitOf[number].orbit().timesToRoot(element, pointOf[number]);
    }

    private boolean checkEdges(List<int[]> twoBlockStabiliser) {
      ProvenEdges proven = new ProvenEdges(blocks.count());
      for (int number = 0; number < blocks.count(); number++) {
        if (proven.contains(number)) {
          continue;
        }
        int image = blocks.image(number, generator);
        Suborbit from = suborbitOf[number];
        Suborbit to = suborbitOf[image];
        Element leading = leadingTo(number);
        Element member = timesToFirst(leading.times(generator), image).times(to.exit());
        if (!isKnown(member)) {
          return false;
        }
        proven.addOrbit(number, twoBlockStabiliser);
        if (proven.wants(from.toEdges().size() + 1 + to.toEdges().size())) {
          List<Element> loop = with(from.toEdges(), leading);
          to.toEdges().forEach(part -> loop.add(member.times(part)));
          proven.addLoop(loop.stream().map(blocks::action).toList());
        }
      }
      return true;
    }

    /**
     * Returns generators for the stabiliser in K of a suborbit's first block: random ones, proven
     * by their order, or if chance fails the Schreier generators.
     */
    private List<Element> stabiliser(Suborbit suborbit) {
      int first = suborbit.blocks().get(0);
      BigInteger order = knownOrder().divide(BigInteger.valueOf(suborbit.blocks().size()));
      // At the next base point the chain has most of the stabiliser already.
      boolean atNext = suborbit.orbit().root() == nextPoint;
      Optional<List<Element>> found =
          generatorsOf(
              atNext
                  ? StabiliserChain.endingAfter(identity, window, nextPoint, basePoint)
                  : StabiliserChain.startingWith(identity, window),
              atNext ? order.divide(chain.order(level + 2)) : order,
              () -> {
                Element member = randomMember();
                return timesToFirst(member, blocks.image(first, member));
              });
      if (found.isPresent()) {
        return atNext
            ? Stream.concat(found.get().stream(), twoBelow.stream()).toList()
            : found.get();
      }
      List<Element> all = new ArrayList<>();
      for (int number : suborbit.blocks()) {
        Element leading = suborbit.orbit().fromRoot(pointOf[number]);
        known.forEach(k -> all.add(timesToFirst(leading.times(k), blocks.image(number, k))));
      }
      return all;
    }
  }

  /**
   * Returns a few of the uniform members of a group, once their order shows that they generate it.
   */
  private Optional<List<Element>> generatorsOf(
      StabiliserChain generated, BigInteger order, Supplier<Element> members) {
    List<Element> few = new ArrayList<>();
    for (int quiet = 0; generated.order().compareTo(order) < 0; ) {
      Element member = members.get();
      if (generated.add(member)) {
        few.add(member);
        generated.growAtRandom(few, random, order);
        quiet = 0;
      } else if (++quiet == QUIET_DRAWS) {
        return Optional.empty();
      }
    }
    return Optional.of(few);
  }

  private List<Element> fewerThan(List<Element> generators) {
    return generatorsOf(
            StabiliserChain.startingWith(identity, window), knownOrder(), this::randomMember)
        .filter(few -> few.size() < generators.size())
        .orElse(generators);
  }

  private BigInteger knownOrder() {
    return chain.order(level + 1).multiply(BigInteger.valueOf(block.size()));
  }

  private Element randomMember() {
    Element top = block.toRoot(block.point(random.nextInt(block.size())));
    return top.times(chain.random(level + 1, random));
  }
}
