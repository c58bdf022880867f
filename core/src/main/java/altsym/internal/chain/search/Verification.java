package altsym.internal.chain.search;

import altsym.internal.chain.Element;
import altsym.internal.chain.Orbit;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.chain.Window;
import altsym.internal.chain.proof.SimsProof;
import altsym.internal.chain.proof.SimsProof.Generated;
import altsym.internal.chain.proof.SimsProof.Stage;
import altsym.internal.perm.Partition;
import altsym.internal.task.Milestones;
import altsym.internal.task.Steps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * Steers {@link SimsProof}, so that it needs few checks. Each step enlarges the known group K as
 * little as it can: such a step acts primitively on the blocks, and has few suborbits. Random
 * elements give short lists of generators. Every search here is bounded.
 */
public final class Verification implements SimsProof.Advice {
  /** On so few points the Schreier generators are the cheaper proof. */
  private static final int TINY_WINDOW = 12;

  /** More generators than this cost more in checks than it does to find fewer. */
  private static final int MANY_GENERATORS = 7;

  /** So many next generators are compared. Each costs a pass over the points. */
  private static final int CANDIDATES = 4;

  /** A proper subgroup holds so many uniform members in a row once in 2^40 times. */
  private static final int QUIET_DRAWS = 40;

  /** Longer loops seldom have all but one edge proven. */
  private static final int LONGEST_LOOP = 4;

  /** About √m loops prove m edges, and up to so many times that are kept. */
  private static final int SPARE_LOOPS = 8;

  /** Most steps end within so many checks, and then pay for no deduction. */
  private static final int FIRST_DEDUCTION = 16;

  private final RandomGenerator random;

  /** Prepares the advice. */
  public Verification(RandomGenerator random) {
    this.random = random;
  }

  /**
   * Shows {@code factors} some elements of the chain's group, until it returns false, and tells
   * whether it never did. That proves what {@link SimsProof} states.
   */
  public static boolean run(
      StabiliserChain chain, RandomGenerator random, Predicate<Element> factors) {
    if (chain.window().size() <= TINY_WINDOW) {
      return Steps.prove("schreier-generators", () -> chain.visitSchreierGenerators(factors));
    }
    chain.flatten(random);
    return Steps.prove(
        "sims-verification", () -> SimsProof.holds(chain, new Verification(random), factors));
  }

  /**
   * Completes a chain for the group with the given generators, from random elements. The proof is
   * that it reaches the order, if that is known, and otherwise a verification.
   */
  public static void complete(
      StabiliserChain chain,
      List<Element> generators,
      RandomGenerator random,
      Optional<BigInteger> order) {
    generators.forEach(chain::add);
    do {
      // The second run starts from uniform members of the first one's group, and so mixes better.
      for (int run = 0; run < 2 && !generators.isEmpty(); run++) {
        chain.growAtRandom(generators, random, order);
      }
    } while (!chain.reaches(order) && !run(chain, random, element -> !chain.add(element)));
  }

  private static boolean isNextBasePoint(Stage stage, IntPredicate condition) {
    int next = stage.level() + 1;
    return next < stage.chain().length() && condition.test(stage.chain().orbit(next).root());
  }

  /** Tries points in the shortest orbits of K, and takes the one with which B grows least. */
  @Override
  public int nextPoint(Stage stage) {
    Window window = stage.chain().window();
    Orbit whole = stage.chain().orbit(stage.level());
    Partition orbits = new Partition(window.size());
    stage.known().forEach(member -> orbits.mergeCycles(member.on(window)));
    Partition reach = null;
    int best = whole.root();
    int root = whole.root() - window.start();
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
      if (target < 0 || (reach != null && reach.classSize(root) == 2 * stage.block().size())) {
        break;
      }
      int orbit = orbits.find(target);
      tried[orbit] = true;
      // The chain has most of the stabiliser of the next base point already.
      int candidate =
          isNextBasePoint(stage, next -> orbits.find(next - window.start()) == orbit)
              ? stage.chain().orbit(stage.level() + 1).root()
              : window.start() + target;
      Partition joined = orbits.copy();
      joined.mergeCycles(whole.toRoot(candidate).on(window));
      if (reach == null || joined.classSize(root) < reach.classSize(root)) {
        reach = joined;
        best = candidate;
      }
    }
    return best;
  }

  @Override
  public Optional<Generated> fewerGenerators(Stage stage) {
    StabiliserChain chain = stage.chain();
    Milestones.report(1 - (stage.level() + 1.0) / chain.length(), "of a stabiliser chain verified");
    if (stage.known().size() <= MANY_GENERATORS) {
      return Optional.empty();
    }
    StabiliserChain generated = StabiliserChain.startingWith(chain.identity(), chain.window());
    List<Element> few = draw(generated, stage.order(), () -> randomMember(stage));
    return Optional.of(new Generated(few, generated.order()))
        .filter(unused -> few.size() < stage.known().size());
  }

  @Override
  public Optional<Generated> stabiliser(
      Stage stage, int point, BigInteger order, UnaryOperator<Element> intoStabiliser) {
    StabiliserChain chain = stage.chain();
    Supplier<Element> members = () -> intoStabiliser.apply(randomMember(stage));
    if (!isNextBasePoint(stage, next -> next == point)) {
      StabiliserChain generated = StabiliserChain.startingWith(chain.identity(), chain.window());
      return Optional.of(new Generated(draw(generated, order, members), generated.order()));
    }
    // What fixes both base points is known, so only their two orbits have to be filled.
    BigInteger below = chain.order(stage.level() + 2);
    StabiliserChain above =
        StabiliserChain.endingAfter(chain.identity(), chain.window(), point, stage.block().root());
    List<Element> generators = draw(above, order.divide(below), members);
    generators.addAll(stage.twoBelow());
    return Optional.of(new Generated(generators, above.order().multiply(below)));
  }

  /** Returns a few uniform members of a group, from which it fills a chain up to the order. */
  private List<Element> draw(
      StabiliserChain generated, BigInteger order, Supplier<Element> members) {
    List<Element> few = new ArrayList<>();
    int nextGrowth = 1;
    for (int quiet = 0; quiet < QUIET_DRAWS && generated.order().compareTo(order) < 0; quiet++) {
      Element member = members.get();
      if (generated.add(member)) {
        few.add(member);
        quiet = -1;
      }
      if (few.size() >= nextGrowth) {
        BigInteger before = generated.order();
        generated.growAtRandom(few, random, Optional.of(order));
        // Products that add nothing suggest an abelian group, which needs many more generators.
        nextGrowth = few.size() + (generated.order().equals(before) ? few.size() : 1);
      }
    }
    return few;
  }

  private Element randomMember(Stage stage) {
    Orbit block = stage.block();
    Element top = block.toRoot(block.point(random.nextInt(block.size())));
    return top.times(stage.chain().randomFactors(stage.level() + 1, random));
  }

  @Override
  public boolean keepsLoop(int edges, int loops, int blocks) {
    return edges <= LONGEST_LOOP && loops < SPARE_LOOPS * Math.sqrt(blocks);
  }

  /**
   * Deductions on m blocks die out, at the cost of many passes, until there are about ∛m / 2 loops.
   * From there, deducing at each power of 2 and half way between costs a few times the last one.
   */
  @Override
  public boolean deduces(int loops, int blocks) {
    return loops >= Math.max(FIRST_DEDUCTION, Math.cbrt(blocks) / 2)
        && loops % (Integer.highestOneBit(loops) / 2) == 0;
  }
}
