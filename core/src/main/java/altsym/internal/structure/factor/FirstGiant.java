package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Prescriber;
import altsym.internal.chain.StandardPair;
import altsym.internal.chain.ThreeCycle;
import altsym.internal.chain.Window;
import altsym.internal.perm.StandardGenerators;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.perm.Images;
import altsym.structure.Method;
import java.util.Optional;

/**
 * Elements that act as the alternating group on the children of a level's first node: a compact
 * strong generating set, with GIANT_CLOSURE and GIANT_SEPARATE of Babai, Luks and Seress, §8.
 */
final class FirstGiant {
  final StandardPair pair;
  private final Nodes nodes;
  private final Window children;
  private final AlternatingWords<Element> words;

  private FirstGiant(Nodes nodes, StandardPair pair) {
    this.nodes = nodes;
    this.pair = pair;
    children = nodes.children(0);
    words = nodes.words(pair.s(), pair.t());
  }

  /** Builds them in the stabiliser of the first node, which need not fix the other nodes. */
  static FirstGiant inStabiliser(Nodes nodes) {
    ActingGroup acting = nodes.acting;
    Prescriber giant =
        new Prescriber(
            acting.group.identity(),
            nodes.children(0),
            () -> nodes.stabilising(acting.nextElement()),
            nodes::stabiliserGenerators);
    if (acting.method == Method.ELEMENTARY) {
      giant.keepElementary();
    }
    Element threeCycle =
        acting.isRandomised() ? ThreeCycle.byChance(giant) : ThreeCycle.byShrinking(giant);
    return new FirstGiant(nodes, StandardPair.of(giant, threeCycle));
  }

  private int[] local(Element element) {
    return pair.renumber(element.on(children));
  }

  /**
   * GIANT_CLOSURE: builds them again from conjugates, by these, of an element that moves a child of
   * the first node. Two commutators cut its support down to at most six points, and then to three.
   */
  FirstGiant closureOf(Element element) {
    int[] local = local(element);
    int moved = Images.support(local)[0];
    Element narrow = element.commutator(threeCycleAvoiding(moved, new int[] {moved, local[moved]}));
    int[] support = Images.support(local(narrow));
    Element threeCycle = narrow.commutator(threeCycleAvoiding(support[0], support));
    int[] points = Images.pointsOfThreeCycle(local(threeCycle));
    int[] mapping = Images.evenMapping(nodes.degree, points, new int[] {0, 1, 2});
    Element t = threeCycle.conjugate(words.evaluate(mapping));
    Element s = nodes.words(pair.s(), t).evaluate(StandardGenerators.s(nodes.degree));
    return new FirstGiant(nodes, new StandardPair(s, t, pair.numbers()));
  }

  private Element threeCycleAvoiding(int point, int[] avoided) {
    int[] others = Images.firstOutside(avoided, 2);
    return words.threeCycle(point, others[0], others[1]);
  }

  /**
   * GIANT_SEPARATE: given two elements that move children of the first node, returns another, which
   * is trivial at every node where either is. These generators must fix all the nodes.
   */
  Element separate(Element first, Element second) {
    Element commutator = first.commutator(second);
    if (!commutator.fixes(children)) {
      return commutator;
    }
    // Where the second takes a to b, a conjugate takes x to y and x' to something other than y'.
    int[] one = local(first);
    int[] other = local(second);
    int a = Images.support(other)[0];
    int x = Images.support(one)[0];
    int b = other[a];
    int c = Images.firstOutside(new int[] {a, b, Images.inverse(other)[a]}, 1)[0];
    int y = Images.firstOutside(new int[] {x, one[x], Images.inverse(one)[x]}, 1)[0];
    int[] from = {a, b, c, other[c]};
    int[] to = {x, y, one[x], Images.firstOutside(new int[] {x, y, one[x], one[y]}, 1)[0]};
    int[] mapping =
        other[c] == c
            ? Images.evenMapping(nodes.degree, new int[] {a, b, c}, new int[] {x, y, one[x]})
            : Images.evenMapping(nodes.degree, from, to);
    return first.commutator(second.conjugate(words.evaluate(mapping)));
  }

  /**
   * Returns the permutation, in standard numbers, that undoes an element at a node, if it is even.
   */
  Optional<int[]> undoing(Element element, int node, Element toFirst) {
    Window at = nodes.children(node);
    int[] undoing = new int[nodes.degree];
    int[] numbers = pair.numbers();
    for (int point = at.start(); point < at.end(); point++) {
      undoing[numbers[toFirst.image(element.image(point)) - children.start()]] =
          numbers[toFirst.image(point) - children.start()];
    }
    return Optional.of(undoing).filter(Images::isEven);
  }

  /** Multiplies an element by the word for a permutation in the generators moved to a node. */
  Element timesAt(Element element, int node, Element toFirst, int[] permutation) {
    if (node == 0) {
      return words.times(element, permutation);
    }
    Element fromFirst = toFirst.inverse();
    return words.times(element.times(toFirst), permutation).times(fromFirst);
  }
}
