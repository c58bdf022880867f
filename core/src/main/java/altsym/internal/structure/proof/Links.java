package altsym.internal.structure.proof;

import altsym.internal.chain.Element;
import altsym.internal.chain.Window;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Which nodes of an alternating level are <em>linked</em>: the kernel on the earlier levels acts
 * alike on their children, through a matching. This is the part of GIANT_LINK of Babai, Luks and
 * Seress that finds the classes.
 *
 * <p><b>Statement.</b> Let a group permute some nodes transitively, each with m ≥ 7 children. Let a
 * normal subgroup fix the nodes, and induce A_m at each. It is then the direct product of one A_m
 * for each class that is found here, acting alike on all nodes of the class.
 *
 * <p><b>Proof.</b> It is such a product for some classes (their Proposition 2.2), since every
 * automorphism of A_m comes from a matching. Nodes are put in different classes only if members
 * respect no matching between them. The matchings that remain are respected by members that
 * generate A_m at each node, and by their conjugates under the generators. So the whole group
 * permutes the matchings, and what fixes the nodes respects them.
 */
public final class Links {
  private final Window window;
  private final int degree;
  private final int count;

  /** The least node of each node's class. */
  private final int[] leader;

  /** For each node, its children's names, which agree along the matchings of its class. */
  private final int[][] names;

  /** Elements of the kernel that between them tell all unlinked nodes from the first. */
  private final List<Element> witnesses = new ArrayList<>();

  private Links(Window window, int degree) {
    this.window = window;
    this.degree = degree;
    count = window.size() / degree;
    leader = Images.identity(count);
    names = new int[count][];
    Arrays.fill(names, Images.identity(degree));
  }

  /** Returns the links of a level with one node. */
  public static Links none(Window children) {
    return new Links(children, children.size());
  }

  /**
   * Finds the classes.
   *
   * @param window the children of all nodes, one node after another
   * @param pairAt for a node, members s and t of the normal subgroup that generate A_m there, and
   *     of which t is a 3-cycle there
   */
  public static Links find(
      Window window, int degree, List<Element> generators, IntFunction<List<Element>> pairAt) {
    Links links = new Links(window, degree);
    // The group is transitive on the nodes, so if the first is linked to none, none is linked.
    if (links.gather(0, pairAt.apply(0))) {
      for (int node = 1; node < links.count; node++) {
        if (links.leader[node] == node) {
          links.gather(node, pairAt.apply(node));
        }
      }
      links.witnesses.forEach(links::split);
      links.closeUnderConjugation(generators);
    }
    return links;
  }

  private Window children(int node) {
    return new Window(window.start() + node * degree, degree);
  }

  /** Puts into a node's class the later ones on which s and t act alike, and tells if any. */
  private boolean gather(int node, List<Element> pair) {
    witnesses.addAll(pair);
    Element s = pair.get(0);
    Element t = pair.get(1);
    int[][] here = {t.on(children(node)), s.on(children(node))};
    boolean any = false;
    for (int other = node + 1; other < count; other++) {
      if (leader[other] == other) {
        int[][] there = {t.on(children(other)), s.on(children(other))};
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

  private void closeUnderConjugation(List<Element> generators) {
    for (int next = 0; next < witnesses.size(); next++) {
      Cancellation.check();
      for (Element generator : generators) {
        Element conjugate = witnesses.get(next).conjugate(generator);
        if (!areRespectedBy(conjugate)) {
          split(conjugate);
          witnesses.add(conjugate);
        }
      }
    }
  }

  private int[] onNames(Element element, int node) {
    return Images.conjugate(element.on(children(node)), names[node]);
  }

  private void split(Element element) {
    Map<Map.Entry<Integer, IntBuffer>, Integer> classes = new HashMap<>();
    for (int node = 0; node < count; node++) {
      Integer earlier =
          classes.putIfAbsent(
              Map.entry(leader[node], IntBuffer.wrap(onNames(element, node))), node);
      leader[node] = earlier == null ? node : earlier;
    }
  }

  /** Tells whether an element that fixes the nodes acts alike on all nodes of each class. */
  public boolean areRespectedBy(Element element) {
    return IntStream.range(0, count)
        .filter(node -> leader[node] != node)
        .allMatch(node -> Arrays.equals(onNames(element, node), onNames(element, leader[node])));
  }

  /** Tells whether a node is in the class of the first. */
  public boolean isLinkedToFirst(int node) {
    return leader[node] == 0;
  }

  /** Returns the least node of each class. */
  public int[] leaders() {
    return IntStream.range(0, count).filter(node -> leader[node] == node).toArray();
  }

  /** Returns members that between them tell all unlinked nodes from the first. */
  public List<Element> witnesses() {
    return witnesses;
  }
}
