package altsym.internal.structure.reduce;

import altsym.internal.chain.Element;
import altsym.internal.group.Word;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Looks for generators of the same group that move fewer points. Every move multiplies one
 * generator by another or its inverse, so the group stays the same however well the moves are
 * chosen.
 *
 * <p>A generator is shortened by any other with which it shares enough arrows. If that gains
 * little, the generators are first brought to echelon form, as in Gaussian elimination, of which
 * the shortening then is the back substitution. The work is bounded by a multiple of the total size
 * of the supports. An <em>arrow</em> is a point with its image under a generator.
 */
final class Untangling {
  /** With so few generators the structure domain is cheap as it is. */
  static final int FEW = 8;

  /** So many points may be looked at for each that a generator moves. */
  private static final int EFFORT = 100;

  private final int degree;
  private final List<Word> letters;
  private final List<Element> generators = new ArrayList<>();
  private long budget;

  private Untangling(PermutationGroup group) {
    degree = group.degree();
    letters = Word.letters(group.generators().size());
    for (Permutation generator : group.generators()) {
      generators.add(new Element(generator, letters.get(generators.size())));
    }
  }

  /** Returns the new generators, if they move clearly fewer points. */
  static Optional<Untangling> of(PermutationGroup group) {

    Untangling work = new Untangling(group);
    long before = work.totalSupport();
    // Generators that move a quarter of the points on average share few arrows.
    if (4 * before > (long) group.degree() * group.generators().size()) {
      return Optional.empty();
    }
    // A gain of less than a sixteenth would not pay for another round of all reductions.
    long enough = before - Math.max(1, before / 16);
    work.budget = EFFORT * before;
    work.shorten();
    if (work.totalSupport() > enough && work.eliminate()) {
      work.shorten();
    }
    return work.totalSupport() > enough ? Optional.empty() : Optional.of(work);
  }

  PermutationGroup group() {
    return PermutationGroup.of(degree, generators.stream().map(Element::toPermutation).toList());
  }

  /** Returns the words of the new generators, given those of the old. */
  List<Word> words(List<Word> old) {
    return Word.substitute(letters, old, generators.stream().map(Element::word).toList());
  }

  private static int[] support(Element element) {
    return Images.support(element.toPermutation());
  }

  /** Returns the sum of the numbers of points that the generators move. */
  private long totalSupport() {
    return generators.stream().mapToLong(each -> support(each).length).sum();
  }

  private static long arrow(int point, Element element) {
    // The pair is packed in a long, and multiplied by an odd constant, which keeps pairs distinct.
    // Without that Long.hashCode would fold the halves, and give a transposition's two arrows one
    // hash.
    return ((long) point << 32 | element.image(point)) * 0x9e3779b97f4a7c15L;
  }

  /** Sparse products stay sparse here, whatever they cost. */
  private static Element times(Element a, Element b) {
    return new Element(a.toPermutation().multiply(b.toPermutation()), a.word().times(b.word()));
  }

  private void shorten() {
    // The lists may name generators that have lost the arrow since.
    Map<Long, List<Integer>> having = new HashMap<>();
    Set<Integer> pending = new LinkedHashSet<>();
    IntStream.range(0, generators.size())
        .boxed()
        .sorted(Comparator.comparingInt(index -> support(generators.get(index)).length))
        .forEach(index -> enlist(index, having, pending));
    while (!pending.isEmpty() && budget > 0) {
      Cancellation.check();
      int index = pending.iterator().next();
      pending.remove(index);
      for (Element tool : List.of(generators.get(index), generators.get(index).inverse())) {
        int[] support = support(tool);
        Set<Integer> sharing = new LinkedHashSet<>();
        for (int point : support) {
          for (int other : having.getOrDefault(arrow(point, tool), List.of())) {
            budget--;
            sharing.add(other);
          }
        }
        for (int other : sharing) {
          if (other != index && gain(generators.get(other), tool, support) > 0) {
            Element right = times(generators.get(other), tool.inverse());
            Element left = times(tool.inverse(), generators.get(other));
            generators.set(other, likeness(left, having) > likeness(right, having) ? left : right);
            enlist(other, having, pending);
          }
        }
      }
    }
  }

  private void enlist(int index, Map<Long, List<Integer>> having, Set<Integer> pending) {
    for (int point : support(generators.get(index))) {
      budget--;
      having
          .computeIfAbsent(arrow(point, generators.get(index)), x -> new ArrayList<>(2))
          .add(index);
    }
    pending.add(index);
  }

  /** Returns by how many points an element's support shrinks if it is divided by another. */
  private int gain(Element element, Element tool, int[] support) {
    budget -= support.length;
    int gain = 0;
    for (int point : support) {
      int image = element.image(point);
      gain += image == tool.image(point) ? 1 : image == point ? -1 : 0;
    }
    return gain;
  }

  /** The two quotients are equally long; the one more like the others will shorten them in turn. */
  private static int likeness(Element element, Map<Long, List<Integer>> having) {
    return Arrays.stream(support(element))
        .map(point -> having.getOrDefault(arrow(point, element), List.of()).size())
        .sum();
  }

  /** Makes all the first arrows differ, and tells whether that kept within the budget. */
  private boolean eliminate() {
    Map<Long, Integer> leading = new HashMap<>();
    for (int next = 0; next < generators.size() && budget > 0; next++) {
      for (int[] support = support(generators.get(next)); support.length > 0 && budget > 0; ) {
        Element element = generators.get(next);
        Integer pivot = leading.putIfAbsent(arrow(support[0], element), next);
        if (pivot == null) {
          break;
        }
        Element other = generators.get(pivot);
        generators.set(pivot, support(other).length <= support.length ? other : element);
        generators.set(next, times(element, other.inverse()));
        support = support(generators.get(next));
        budget -= support.length;
      }
    }
    return budget > 0;
  }
}
