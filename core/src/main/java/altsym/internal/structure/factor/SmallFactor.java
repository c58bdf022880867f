package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Slots;
import altsym.internal.chain.Window;
import altsym.internal.number.Primes;
import altsym.structure.CompositionFactor;
import altsym.structure.NamedLevel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A level of small groups (§7 of Babai, Luks and Seress). Each node has a stabiliser chain of its
 * own, for the elements that fix the children of all nodes before it. Those are normal subgroups of
 * the factor, so the chains' relators and the conjugates between nodes define it.
 */
final class SmallFactor implements Factor {

  /**
   * So many conjugates go down the nodes. The more, the less likely they are to fall into a proper
   * subgroup on the way, and each costs a sift at every node.
   */
  private static final int POOL = 8;

  /** So many products in a row that add nothing to a node end the search there. */
  private static final int QUIET_DRAWS = 3;

  final Nodes nodes;

  /** The upper bound at one node, if one has been proven. */
  final Optional<BigInteger> localBound;

  private final List<NodeGroup> groups = new ArrayList<>();
  private final List<Element> generators = new ArrayList<>();

  SmallFactor(Nodes nodes, Optional<BigInteger> localBound) {
    this.nodes = nodes;
    this.localBound = localBound;
    for (int node = 0; node < nodes.count; node++) {
      groups.add(new NodeGroup(nodes.acting, nodes.children(node), localBound));
    }
  }

  @Override
  public Window window() {
    return nodes.window;
  }

  @Override
  public BigInteger order() {
    return Primes.product(groups.stream().map(group -> group.chain.order()).toList());
  }

  boolean isTrivial() {
    return generators.isEmpty();
  }

  @Override
  public boolean isFull() {
    return groups.stream().allMatch(NodeGroup::isFull);
  }

  @Override
  public boolean isAlwaysNormal() {
    return false;
  }

  @Override
  public Element reduce(Element element) {
    Element siftee = element;
    for (NodeGroup group : groups) {
      if (!siftee.fixes(group.children)) {
        siftee = group.chain.sift(siftee);
        if (!siftee.fixes(group.children)) {
          break;
        }
      }
    }
    return siftee;
  }

  @Override
  public void add(Element siftee) {
    offer(groups.get(nodes.nodeOf(siftee.firstMoved(window()))), siftee);
    if (nodes.acting.isRandomised() && !isFull() && !siftee.isSparse()) {
      spread(siftee);
    }
  }

  private boolean offer(NodeGroup group, Element element) {
    return group.offer(element)
        && generators.add(group.generators.get(group.generators.size() - 1));
  }

  /**
   * Takes a pool of random conjugates down through all the nodes. That fills most of the level in
   * linear time, where each element sifted from the top would add to one node only.
   */
  private void spread(Element element) {
    Slots pool =
        new Slots(
            Stream.generate(nodes.acting::nextElement).limit(POOL).map(element::conjugate).toList(),
            nodes.acting.numbers);
    for (NodeGroup group : groups) {
      pool.restart();
      for (int quiet = 0; quiet < QUIET_DRAWS && !group.isFull(); ) {
        quiet = offer(group, pool.next()) ? 0 : quiet + 1;
      }
      if (nodes.count > 1) {
        pool.elements()
            .replaceAll(
                each -> {
                  Element siftee = group.chain.sift(each);
                  return offer(group, siftee) ? group.chain.sift(siftee) : siftee;
                });
      }
    }
  }

  @Override
  public boolean visitGenerators(UnaryOperator<Element> view, Predicate<Element> visitor) {
    return List.copyOf(generators).stream().map(view).allMatch(visitor);
  }

  @Override
  public List<Element> symbols() {
    return groups.stream().flatMap(group -> group.chain.strongGenerators().stream()).toList();
  }

  @Override
  public boolean visitRelators(
      boolean all, UnaryOperator<Element> view, Predicate<Element> visitor) {
    List<Element> earlier = new ArrayList<>();
    for (NodeGroup group : groups) {
      List<Element> own = List.copyOf(all ? group.chain.strongGenerators() : group.generators);
      for (Element generator : own) {
        if (!earlier.stream().map(view.apply(generator)::conjugate).allMatch(visitor)) {
          return false;
        }
      }
      if (!group.visitRelators(all, view, visitor)) {
        return false;
      }
      earlier.addAll(own);
    }
    return true;
  }

  @Override
  public Element timesRandom(Element element, RandomGenerator random) {
    return element.times(groups.stream().map(group -> group.chain.random(0, random)).toList());
  }

  private List<NodeGroup> moving() {
    return groups.stream().filter(group -> !group.generators.isEmpty()).toList();
  }

  @Override
  public NamedLevel describe(NamedLevel shape, Window level, Composer composer) {
    return shape.with(
        moving().size(),
        moving().stream().flatMap(each -> each.factors(composer).stream()).toList());
  }

  @Override
  public void visitSteps(Composer composer, BiConsumer<CompositionFactor, List<Element>> visitor) {
    moving().forEach(group -> group.visitSteps(composer, visitor));
  }
}
