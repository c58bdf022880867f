package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.StabiliserChain;
import altsym.internal.chain.Window;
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
 * A small level that is seen to be full from one node. If elements of the kernel act at the first
 * node alone and generate the whole local bound there, then so do their conjugates at every other.
 * One chain then serves all the nodes.
 */
final class DirectPowerFactor implements Factor {
  /** So many commutators in a row that move no fewer nodes end the search. */
  private static final int PATIENCE = 30;

  private final Nodes nodes;

  /** For elements that act, on this level, at the first node only. */
  private final NodeGroup first;

  private DirectPowerFactor(Nodes nodes, NodeGroup first) {
    this.nodes = nodes;
    this.first = first;
  }

  /** Tries to fill the level from one element of the kernel that moves it. */
  static Optional<Factor> from(Element siftee, Nodes nodes, Optional<BigInteger> localBound) {
    Element alone = isolate(siftee, nodes).orElse(null);
    NodeGroup first = new NodeGroup(nodes.acting, nodes.children(0), localBound);
    for (int tries = 0; alone != null && tries < PATIENCE && !first.isFull(); tries++) {
      first.offer(alone.conjugate(nodes.stabilising(nodes.acting.nextElement())));
    }
    return first.isFull() ? Optional.of(new DirectPowerFactor(nodes, first)) : Optional.empty();
  }

  /** A commutator moves only the nodes that both its terms move, and here they share the first. */
  private static Optional<Element> isolate(Element siftee, Nodes nodes) {
    Element best = siftee;
    int[] moved = nodes.movedBy(best);
    for (int quiet = 0; quiet < PATIENCE; quiet++) {
      Element here =
          best.conjugate(nodes.toFirst(moved[nodes.acting.numbers.nextInt(moved.length)]));
      if (moved.length == 1) {
        return Optional.of(here);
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
    return Optional.empty();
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
    return first.chain.order().pow(nodes.count);
  }

  @Override
  public boolean isFull() {
    return true;
  }

  @Override
  public boolean isAlwaysNormal() {
    return true;
  }

  @Override
  public Element reduce(Element element) {
    Element siftee = element;
    for (int node : nodes.movedBy(element)) {
      Element toFirst = nodes.toFirst(node);
      siftee = first.chain.sift(siftee.conjugate(toFirst)).conjugate(toFirst.inverse());
    }
    return siftee;
  }

  /** The children are numbered so that the local group is the same at every node. */
  @Override
  public boolean knows(Element element) {
    StabiliserChain local = first.localChain();
    return Arrays.stream(nodes.movedBy(element))
        .allMatch(node -> local.contains(new Element(element.on(nodes.children(node)), null)));
  }

  @Override
  public void add(Element siftee) {
    throw new AssertionError("a member does not sift through a full level");
  }

  @Override
  public boolean visitGenerators(UnaryOperator<Element> view, Predicate<Element> visitor) {
    return visitFrom(0, view, visitor);
  }

  private boolean visitFrom(
      int firstNode, UnaryOperator<Element> view, Predicate<Element> visitor) {
    for (int node = firstNode; node < nodes.count; node++) {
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
    for (int node = 0; node < nodes.count; node++) {
      product = product.times(nodes.movedTo(node, first.chain.random(0, random)));
    }
    return product;
  }

  @Override
  public NamedLevel describe(NamedLevel shape, Window level, Composer composer) {
    return shape.with(
        nodes.count,
        first.factors(composer).stream().map(each -> each.times(nodes.count)).toList());
  }

  @Override
  public void visitSteps(Composer composer, BiConsumer<CompositionFactor, List<Element>> visitor) {
    for (int node = 0; node < nodes.count; node++) {
      Element fromFirst = nodes.toFirst(node).inverse();
      first.visitSteps(
          composer,
          (factor, step) ->
              visitor.accept(
                  factor, step.stream().map(each -> each.conjugate(fromFirst)).toList()));
    }
  }
}
