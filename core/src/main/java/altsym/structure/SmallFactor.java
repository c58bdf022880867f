package altsym.structure;

import altsym.chain.Element;
import altsym.chain.StabiliserChain;
import altsym.chain.Verification;
import altsym.chain.Window;
import altsym.group.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A level of small groups (§7 of Babai, Luks and Seress). Each node has a stabiliser chain of its
 * own, for the elements that fix the children of all nodes before it. Those are normal subgroups of
 * the factor, so the chains' relators and the conjugates between nodes define it.
 */
final class SmallFactor implements Factor {
  private static final int POOL = 8;
  private static final int QUIET_DRAWS = 3;

  private final Setting setting;
  private final Window window;
  private final BigInteger localBound;
  private final List<Node> nodes = new ArrayList<>();
  private final List<Element> generators = new ArrayList<>();

  /** The chain's strong generators are all products of the node's generators. */
  private record Node(Window window, StabiliserChain chain, List<Element> generators) {}

  SmallFactor(Setting setting, Window window, int degree, BigInteger localBound) {
    this.setting = setting;
    this.window = window;
    this.localBound = localBound;
    for (int start = window.start(); start < window.end(); start += degree) {
      Window children = new Window(start, degree);
      StabiliserChain chain = StabiliserChain.startingWith(setting.group.identity(), children);
      nodes.add(new Node(children, chain, new ArrayList<>()));
    }
  }

  @Override
  public Window window() {
    return window;
  }

  @Override
  public BigInteger order() {
    return Primes.product(nodes.stream().map(node -> node.chain().order()).toList());
  }

  @Override
  public int count() {
    return (int) nodes.stream().filter(node -> !node.generators().isEmpty()).count();
  }

  @Override
  public boolean isFull() {
    return nodes.stream().allMatch(this::isFull);
  }

  private boolean isFull(Node node) {
    return node.chain().order().equals(localBound);
  }

  @Override
  public boolean isAlwaysNormal() {
    return false;
  }

  @Override
  public Element reduce(Element element) {
    Element siftee = element;
    for (Node node : nodes) {
      if (!siftee.fixes(node.window())) {
        siftee = node.chain().sift(siftee);
        if (!siftee.fixes(node.window())) {
          break;
        }
      }
    }
    return siftee;
  }

  @Override
  public void add(Element siftee) {
    nodes.stream()
        .filter(node -> !siftee.fixes(node.window()))
        .findFirst()
        .ifPresent(node -> offer(node, siftee));
    if (setting.randomised && !isFull()) {
      spread(siftee);
    }
  }

  /** Enlarges a node's group by an element if it is new there, and tells whether it was. */
  private boolean offer(Node node, Element element) {
    Element siftee = node.chain().sift(element);
    if (siftee.fixes(node.window())) {
      return false;
    }
    Element generator = siftee.named();
    generators.add(generator);
    node.generators().add(generator);
    node.chain().addGenerator(generator);
    if (setting.randomised) {
      node.chain().growAtRandom(node.generators(), setting.numbers, localBound);
    } else {
      node.chain().complete();
    }
    return true;
  }

  /**
   * Takes a pool of random conjugates down through all the nodes. That fills most of the level in
   * linear time, where each element sifted from the top would add to one node only.
   */
  private void spread(Element element) {
    Element[] pool = new Element[POOL];
    for (int slot = 0; slot < POOL; slot++) {
      pool[slot] = element.cut(setting.degree).conjugate(setting.nextElement());
    }
    for (Node node : nodes) {
      Element product = pool[0];
      for (int quiet = 0; quiet < QUIET_DRAWS && !isFull(node); ) {
        int slot = setting.numbers.nextInt(POOL);
        pool[slot] = pool[slot].times(pool[(slot + 1 + setting.numbers.nextInt(POOL - 1)) % POOL]);
        product = product.times(pool[slot]);
        quiet = offer(node, product) ? 0 : quiet + 1;
      }
      for (int slot = 0; slot < POOL; slot++) {
        pool[slot] = node.chain().sift(pool[slot]);
        if (offer(node, pool[slot])) {
          pool[slot] = node.chain().sift(pool[slot]);
        }
        pool[slot] = pool[slot].cut(setting.degree);
      }
    }
  }

  @Override
  public List<Element> generators() {
    return generators;
  }

  @Override
  public List<Element> symbols() {
    return nodes.stream().flatMap(node -> node.chain().strongGenerators().stream()).toList();
  }

  @Override
  public boolean visitRelators(
      boolean all, UnaryOperator<Element> view, Predicate<Element> visitor) {
    Predicate<Element> viewing = element -> visitor.test(view.apply(element));
    List<Element> earlier = new ArrayList<>();
    for (Node node : nodes) {
      List<Element> own = all ? node.chain().strongGenerators() : node.generators();
      for (int index = 0; index < own.size(); index++) {
        Element generator = view.apply(own.get(index));
        if (!earlier.stream().allMatch(other -> visitor.test(generator.conjugate(other)))) {
          return false;
        }
      }
      boolean accepted =
          (setting.randomised && !all)
              ? Verification.run(node.chain(), setting.numbers, viewing)
              : node.chain().visitSchreierGenerators(viewing);
      if (!accepted) {
        return false;
      }
      earlier.addAll(own);
    }
    return true;
  }
}
