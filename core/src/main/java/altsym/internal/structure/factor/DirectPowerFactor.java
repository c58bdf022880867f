package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.chain.Window;
import altsym.perm.Images;
import altsym.structure.CompositionFactor;
import altsym.structure.NamedLevel;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * A small level that is filled from one node. If elements of the kernel act at the first node alone
 * and generate the whole local bound there, then so do their conjugates at every other. One chain
 * then serves all the nodes, and the level is full.
 *
 * <p>If they act on a block of nodes instead, those are taken to be linked, and the first node of
 * each block <em>leads</em> it. That is a lower bound only, and may have to be given up.
 */
final class DirectPowerFactor implements Factor {
  /** So many commutators in a row that move no fewer nodes end the search. */
  private static final int PATIENCE = 30;

  final Nodes nodes;
  final Optional<BigInteger> localBound;

  /** The nodes that lead, in increasing order. */
  private final int[] leaders;

  /** For elements that act, on this level, at the first node's block only. */
  private final NodeGroup first;

  private DirectPowerFactor(
      Nodes nodes, Optional<BigInteger> localBound, int[] leaders, NodeGroup first) {
    this.nodes = nodes;
    this.localBound = localBound;
    this.leaders = leaders;
    this.first = first;
  }

  /** Tries to fill the level from one element of the kernel that moves it. */
  static Optional<Factor> from(Element siftee, Nodes nodes, Optional<BigInteger> localBound) {
    Element alone = isolate(siftee, nodes);
    int[] moved = nodes.movedBy(alone);
    int[] leaders =
        moved.length == 1 ? Images.identity(nodes.count) : nodes.leadersOfBlocksJoining(moved);
    if (leaders.length * moved.length != nodes.count) {
      return Optional.empty();
    }
    NodeGroup first = new NodeGroup(nodes.acting, nodes.children(0), localBound);
    for (int tries = 0; tries < PATIENCE && !first.isFull(); tries++) {
      first.offer(alone.conjugate(nodes.stabilising(nodes.acting.nextElement())));
    }
    return first.isFull()
        ? Optional.of(new DirectPowerFactor(nodes, localBound, leaders, first))
        : Optional.empty();
  }

  /**
   * Returns an element that moves the first node, and as few others as can be found. A commutator
   * moves only the nodes that both its terms move, and here they share the first.
   */
  private static Element isolate(Element siftee, Nodes nodes) {
    Element best = siftee;
    int[] moved = nodes.movedBy(best);
    for (int quiet = 0; ; quiet++) {
      Element here =
          best.conjugate(nodes.toFirst(moved[nodes.acting.numbers.nextInt(moved.length)]));
      if (moved.length == 1 || quiet == PATIENCE) {
        return here;
      }
      Element other =
          best.conjugate(nodes.toFirst(moved[nodes.acting.numbers.nextInt(moved.length)]))
              .conjugate(nodes.stabilising(nodes.acting.nextElement()));
      Element next = smallestPower(here.commutator(other), nodes);
      int[] fewer = nodes.movedBy(next);
      if (fewer.length > 0) {
        quiet = fewer.length < moved.length ? -1 : quiet;
        best = next;
        moved = fewer;
      }
    }
  }

  private static Element smallestPower(Element element, Nodes nodes) {
    return element.fixes(nodes.window) ? element : element.smallestPower(nodes.window);
  }

  @Override
  public Window window() {
    return nodes.window;
  }

  @Override
  public BigInteger order() {
    return first.chain.order().pow(leaders.length);
  }

  @Override
  public boolean isFull() {
    return leaders.length == nodes.count;
  }

  @Override
  public boolean isAlwaysNormal() {
    return isFull();
  }

  @Override
  public Element reduce(Element element) {
    Element siftee = element;
    for (int node : leaders) {
      if (!siftee.fixes(nodes.children(node))) {
        Element toFirst = nodes.toFirst(node);
        siftee = first.chain.sift(siftee.conjugate(toFirst)).conjugate(toFirst.inverse());
      }
    }
    return siftee;
  }

  /** The children are numbered so that the local group is the same at every node. */
  @Override
  public boolean knows(Element element) {
    if (!isFull()) {
      return Factor.super.knows(element);
    }
    StabiliserChain local = first.localChain();
    return Arrays.stream(nodes.movedBy(element))
        .allMatch(node -> local.contains(new Element(element.on(nodes.children(node)), null)));
  }

  @Override
  public void add(Element siftee) {
    throw new AssertionError("a direct power cannot grow, and must be replaced");
  }

  @Override
  public boolean visitGenerators(UnaryOperator<Element> view, Predicate<Element> visitor) {
    return visitFrom(0, view, visitor);
  }

  private boolean visitFrom(
      int firstLeader, UnaryOperator<Element> view, Predicate<Element> visitor) {
    for (int node : Arrays.copyOfRange(leaders, firstLeader, leaders.length)) {
      Element fromFirst = view.apply(nodes.toFirst(node)).inverse();
      if (!first.generators.stream().map(each -> each.conjugate(fromFirst)).allMatch(visitor)) {
        return false;
      }
    }
    return true;
  }

  /** The first node's group commutes with the others, so it is normal, and so is each conjugate. */
  @Override
  public boolean visitRelators(
      boolean all, UnaryOperator<Element> view, Predicate<Element> visitor) {
    return first.visitRelators(all, view, visitor)
        && visitFrom(
            1, view, other -> first.generators.stream().map(other::commutator).allMatch(visitor));
  }

  @Override
  public Element timesRandom(Element element, RandomGenerator random) {
    Element product = element;
    for (int node : leaders) {
      product = product.times(nodes.movedTo(node, first.chain.random(0, random)));
    }
    return product;
  }

  @Override
  public NamedLevel describe(NamedLevel shape, Window level, Composer composer) {
    return shape.with(
        leaders.length,
        first.factors(composer).stream().map(each -> each.times(leaders.length)).toList());
  }

  @Override
  public void visitSteps(Composer composer, BiConsumer<CompositionFactor, List<Element>> visitor) {
    for (int node : leaders) {
      Element fromFirst = nodes.toFirst(node).inverse();
      first.visitSteps(
          composer,
          (factor, step) ->
              visitor.accept(
                  factor, step.stream().map(each -> each.conjugate(fromFirst)).toList()));
    }
  }
}
