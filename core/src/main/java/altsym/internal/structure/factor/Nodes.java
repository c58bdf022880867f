package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Orbit;
import altsym.internal.chain.Window;
import altsym.internal.perm.Incidence;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes of a level, with elements of the group that take each to the first. */
final class Nodes {
  final ActingGroup acting;
  final Window window;
  final int degree;
  final int count;
  private @Nullable Orbit transversal;

  Nodes(ActingGroup acting, Window window, int degree) {
    this.acting = acting;
    this.window = window;
    this.degree = degree;
    count = window.size() / degree;
  }

  Window children(int node) {
    return new Window(window.start() + node * degree, degree);
  }

  int nodeOf(int point) {
    return (point - window.start()) / degree;
  }

  /** Returns the nodes at which an element that fixes them all moves a child. */
  int[] movedBy(Element element) {
    return IntStream.range(0, count).filter(node -> !element.fixes(children(node))).toArray();
  }

  /** Returns the first node of each block, in the finest block system that joins some nodes. */
  int[] leadersOfBlocksJoining(int[] joined) {
    List<Permutation> onNodes = new ArrayList<>();
    for (Element generator : acting.group.generators()) {
      int[] images = new int[count];
      Arrays.setAll(images, node -> nodeOf(generator.image(children(node).start())));
      onNodes.add(Images.wrap(images));
    }
    int[] pairs = Arrays.stream(joined).flatMap(node -> IntStream.of(joined[0], node)).toArray();
    int[][] blocks = new Incidence(count, onNodes).blocks(pairs).classes();
    return Arrays.stream(blocks).mapToInt(block -> block[0]).toArray();
  }

  /** Returns the words in two elements that are standard generators at some node. */
  AlternatingWords<Element> words(Element s, Element t) {
    return new AlternatingWords<>(acting.group, degree, s, t, 4L * s.degree());
  }

  /** Returns the node to which an element takes the first. */
  int imageOfFirst(Element element) {
    return nodeOf(element.image(window.start()));
  }

  /** Returns an element that takes the node to the first. */
  Element toFirst(int node) {
    if (node == 0) {
      return acting.group.identity();
    }
    if (transversal == null) {
      transversal = new Orbit(acting.group.identity(), window, window.start());
      transversal.extend(List.of(acting.nextElement(), acting.nextElement()));
      transversal.extend(acting.group.generators());
    }
    return transversal.toRoot(children(node).start());
  }

  /** Returns the conjugate that does at a node what the element does at the first. */
  Element movedTo(int node, Element element) {
    return node == 0 ? element : element.conjugate(toFirst(node).inverse());
  }

  /** Returns an element of the first node's stabiliser; a uniform one, if the argument is. */
  Element stabilising(Element element) {
    int node = imageOfFirst(element);
    return node == 0 ? element : element.times(toFirst(node));
  }

  /** Returns the Schreier generators of the first node's stabiliser. */
  List<Element> stabiliserGenerators() {
    List<Element> generators = new ArrayList<>();
    for (int node = 0; node < count; node++) {
      Element leading = toFirst(node).inverse();
      acting.group.generators().forEach(g -> generators.add(stabilising(leading.times(g))));
    }
    return generators;
  }
}
