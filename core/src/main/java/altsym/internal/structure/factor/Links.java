package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which nodes of an alternating level are linked: the kernel acts alike on their children, through
 * a matching. This is the part of GIANT_LINK that finds the classes.
 *
 * <p>The kernel induces one alternating group for each class (Proposition 2.2). Two nodes are
 * proven unlinked by elements of the kernel that respect no matching. They are proven linked by a
 * system of matchings that the whole group respects, since the kernel fixes every node.
 */
final class Links {
  private final Nodes nodes;

  /** The least node of each node's class. */
  private final int[] leader;

  /** For each node, its children's names, which agree along the matchings of its class. */
  private final int[][] names;

  /** Elements of the kernel that between them tell all unlinked nodes from the first. */
  private final List<Element> witnesses = new ArrayList<>();

  private Links(Nodes nodes) {
    this.nodes = nodes;
    leader = Images.identity(nodes.count);
    names = new int[nodes.count][];
    Arrays.fill(names, Images.identity(nodes.degree));
  }

  /** Returns the links of a level with one node. */
  static Links none(Nodes nodes) {
    return new Links(nodes);
  }

  /** Finds the classes, from elements of the kernel that are standard generators at node 0. */
  static Links find(Nodes nodes, Element s, Element t) {
    Links links = new Links(nodes);
    // The group is transitive on the nodes, so if the first is linked to none, none is linked.
    if (links.gather(0, s, t)) {
      for (int node = 1; node < nodes.count; node++) {
        if (links.leader[node] == node) {
          links.gather(node, nodes.movedTo(node, s), nodes.movedTo(node, t));
        }
      }
      links.witnesses.forEach(links::split);
      links.closeUnderConjugation();
    }
    return links;
  }

  /** Puts into a node's class the later ones on which s and t act alike, and tells if any. */
  private boolean gather(int node, Element s, Element t) {
    witnesses.addAll(List.of(s, t));
    int[][] here = {t.on(nodes.children(node)), s.on(nodes.children(node))};
    boolean any = false;
    for (int other = node + 1; other < nodes.count; other++) {
      if (leader[other] == other) {
        int[][] there = {t.on(nodes.children(other)), s.on(nodes.children(other))};
        Optional<int[]> matching = matching(there, here);
        if (matching.isPresent()) {
          leader[other] = node;
          names[other] = matching.get();
          any = true;
        }
      }
    }
    return any;
  }

  /**
   * The first of {@code to} is a 3-cycle, so one point has three places to go, and the rest follow.
   */
  private static Optional<int[]> matching(int[][] from, int[][] to) {
    int[] support = Images.support(from[0]);
    int anchor = Images.support(to[0])[0];
    return support.length != 3
        ? Optional.empty()
        : Arrays.stream(support)
            .mapToObj(start -> equivariantMap(to, anchor, from, start))
            .flatMap(Optional::stream)
            .findFirst()
            .map(Images::inverse);
  }

  /** Returns the map from a transitive action to another that takes one given point to another. */
  private static Optional<int[]> equivariantMap(int[][] from, int start, int[][] to, int target) {
    int[] map = new int[from[0].length];
    Arrays.fill(map, -1);
    map[start] = target;
    int[] found = new int[map.length];
    found[0] = start;
    for (int next = 0, count = 1; next < count; next++) {
      for (int index = 0; index < from.length; index++) {
        int point = from[index][found[next]];
        int image = to[index][map[found[next]]];
        if (map[point] < 0) {
          map[point] = image;
          found[count++] = point;
        } else if (map[point] != image) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(map);
  }

  private void closeUnderConjugation() {
    for (int next = 0; next < witnesses.size(); next++) {
      Cancellation.check();
      for (Element generator : nodes.acting.group.generators()) {
        Element conjugate = witnesses.get(next).conjugate(generator);
        if (!areRespectedBy(conjugate)) {
          split(conjugate);
          witnesses.add(conjugate);
        }
      }
    }
  }

  private int[] onNames(Element element, int node) {
    return Images.conjugate(element.on(nodes.children(node)), names[node]);
  }

  private void split(Element element) {
    Map<Map.Entry<Integer, IntBuffer>, Integer> classes = new HashMap<>();
    for (int node = 0; node < nodes.count; node++) {
      Integer earlier =
          classes.putIfAbsent(
              Map.entry(leader[node], IntBuffer.wrap(onNames(element, node))), node);
      leader[node] = earlier == null ? node : earlier;
    }
  }

  /** Tells whether an element that fixes the nodes acts alike on all nodes of each class. */
  boolean areRespectedBy(Element element) {
    return IntStream.range(0, nodes.count)
        .filter(node -> leader[node] != node)
        .allMatch(node -> Arrays.equals(onNames(element, node), onNames(element, leader[node])));
  }

  boolean isLinkedToFirst(int node) {
    return leader[node] == 0;
  }

  /** Returns the least node of each class. */
  int[] leaders() {
    return IntStream.range(0, nodes.count).filter(node -> leader[node] == node).toArray();
  }

  List<Element> witnesses() {
    return witnesses;
  }
}
