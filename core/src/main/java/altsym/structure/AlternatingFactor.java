package altsym.structure;

import altsym.chain.Element;
import altsym.chain.Window;
import altsym.group.Primes;
import altsym.group.Word;
import altsym.perm.Images;
import altsym.recognition.map.AlternatingWords;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A level of alternating groups: GIANT_LINK of Babai, Luks and Seress, §8.2.
 *
 * <p>The factor is normal in the whole group. So it is trivial, or else one alternating group for
 * each class of {@link Links}, and a single element tells which. Generators for those groups are
 * built only when something has to be sifted through the level, and only for the first: the others
 * are its conjugates.
 */
final class AlternatingFactor implements Factor {
  private final Nodes nodes;
  private @Nullable Element witness;
  private @Nullable Links links;
  private int[] leaders = {};

  /** Generators inside the kernel, which may act at other nodes in any way. */
  private @Nullable FirstGiant inKernel;

  /** Generators inside the kernel that are trivial outside the first node's class. */
  private @Nullable FirstGiant isolated;

  /** The isolated s and t, moved to each leader in turn. */
  private final List<Element> generators = new ArrayList<>();

  private final Map<Integer, AlternatingWords<Word>> spellers = new HashMap<>();

  AlternatingFactor(Setting setting, Window window, int degree) {
    nodes = new Nodes(setting, window, degree);
  }

  @Override
  public Window window() {
    return nodes.window;
  }

  @Override
  public BigInteger order() {
    return leaders.length == 0
        ? BigInteger.ONE
        : Primes.factorial(nodes.degree).shiftRight(1).pow(leaders.length);
  }

  @Override
  public int count() {
    return leaders.length;
  }

  @Override
  public boolean isFull() {
    return links != null;
  }

  @Override
  public boolean isAlwaysNormal() {
    return true;
  }

  @Override
  public void add(Element siftee) {
    witness = siftee.conjugate(nodes.toFirst(nodes.nodeOf(siftee.firstMoved(nodes.window))));
    links =
        nodes.count == 1
            ? Links.none(nodes)
            : Links.find(nodes, inKernel().pair.s(), inKernel().pair.t());
    leaders = links.leaders();
  }

  private FirstGiant inKernel() {
    if (inKernel == null) {
      inKernel = FirstGiant.inStabiliser(nodes).closureOf(Objects.requireNonNull(witness));
    }
    return inKernel;
  }

  private FirstGiant isolated() {
    if (isolated == null) {
      FirstGiant giant = inKernel();
      Element alone = giant.pair.t();
      for (int node = 1; node < nodes.count; node++) {
        if (!Objects.requireNonNull(links).isLinkedToFirst(node)
            && !alone.fixes(nodes.children(node))) {
          alone = giant.separate(alone, separating(node, links.witnesses()));
        }
      }
      isolated = leaders.length == 1 ? giant : giant.closureOf(alone);
    }
    return isolated;
  }

  /**
   * Returns an element that is trivial at an unlinked node but not at the first. Normal generators
   * for what is trivial there are siftees and relators (Theorem 6.1), so one of those will do.
   */
  private Element separating(int node, List<Element> witnesses) {
    FirstGiant giant = inKernel();
    Element toFirst = nodes.toFirst(node);
    for (Element element : witnesses) {
      int[] undoing = giant.undoing(element, node, toFirst).orElseThrow();
      Element siftee = giant.timesAt(element, node, toFirst, undoing);
      if (!siftee.fixes(nodes.children(0))) {
        return siftee;
      }
    }
    List<Element> found = new ArrayList<>();
    nodes
        .words(nodes.movedTo(node, giant.pair.s()), nodes.movedTo(node, giant.pair.t()))
        .visitRelators(relator -> relator.fixes(nodes.children(0)) || !found.add(relator));
    return found.get(0);
  }

  @Override
  public Element reduce(Element element) {
    Element siftee = element;
    for (int index = 0; index < leaders.length; index++) {
      int node = leaders[index];
      if (!siftee.fixes(nodes.children(node))) {
        Element toFirst = nodes.toFirst(node);
        Optional<int[]> undoing = isolated().undoing(siftee, node, toFirst);
        if (undoing.isEmpty()) {
          break;
        }
        Word word = siftee.hasWord() ? speller(index).times(siftee.word(), undoing.get()) : null;
        Element plain = siftee.cut(siftee.images().length);
        siftee =
            new Element(isolated().timesAt(plain, node, toFirst, undoing.get()).images(), word);
      }
    }
    return siftee;
  }

  /** Spells what is multiplied on at one class in that class's own two generators. */
  private AlternatingWords<Word> speller(int index) {
    Word s = generators().get(2 * index).word();
    Word t = generators().get(2 * index + 1).word();
    return spellers.computeIfAbsent(
        index, unused -> new AlternatingWords<>(Word.freeGroup(List.of()), nodes.degree, s, t, 0));
  }

  /** Needs no generators, so it takes linear time. */
  @Override
  public boolean knows(Element element) {
    return links == null
        ? element.fixes(nodes.window)
        : links.areRespectedBy(element)
            && Arrays.stream(leaders)
                .allMatch(node -> Images.isEven(element.on(nodes.children(node))));
  }

  @Override
  public List<Element> generators() {
    if (generators.isEmpty()) {
      for (int node : leaders) {
        generators.add(nodes.movedTo(node, isolated().pair.s()).named());
        generators.add(nodes.movedTo(node, isolated().pair.t()).named());
      }
    }
    return generators;
  }

  @Override
  public boolean visitRelators(
      boolean all, UnaryOperator<Element> view, Predicate<Element> visitor) {
    List<Element> pairs = generators();
    for (int first = 0; first < (all ? pairs.size() : Math.min(2, pairs.size())); first += 2) {
      Element s = view.apply(pairs.get(first));
      Element t = view.apply(pairs.get(first + 1));
      if (!nodes.words(s, t).visitRelators(visitor)) {
        return false;
      }
      for (Element other : pairs.subList(first + 2, pairs.size())) {
        if (!visitor.test(s.commutator(other)) || !visitor.test(t.commutator(other))) {
          return false;
        }
      }
    }
    return true;
  }
}
