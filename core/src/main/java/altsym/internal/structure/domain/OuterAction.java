package altsym.internal.structure.domain;

import altsym.internal.chain.Element;
import altsym.internal.chain.search.ChainedGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The action of a small primitive group on the cosets of the last term of its derived series. Like
 * a sign, it leaves a perfect group for the small level, and that can be filled from a single node.
 */
final class OuterAction implements Derivations.Action {

  /** Finding the coset of an element takes a sift for each coset, so many would cost too much. */
  private static final int MOST_COSETS = 100;

  private final ChainedGroup perfect;

  /** The inverse of one element from each coset. */
  private final List<Element> inverses = new ArrayList<>();

  /** For each coset, what its elements do to the cosets. */
  private final Map<Integer, int[]> actions = new HashMap<>();

  private OuterAction(ChainedGroup whole, ChainedGroup perfect) {
    this.perfect = perfect;
    inverses.add(Element.identity(whole.group().degree()));
    for (int next = 0; next < inverses.size(); next++) {
      for (Element generator : Element.of(whole.group())) {
        Element product = inverses.get(next).times(generator);
        if (cosetOf(product.inverse()) < 0) {
          inverses.add(product);
        }
      }
    }
  }

  /** Returns the action, unless the sign does as well or there are many cosets. */
  static Optional<OuterAction> find(LocalGroup local, boolean even) {
    ChainedGroup whole = local.chained();
    ChainedGroup perfect = whole;
    for (BigInteger before = BigInteger.ZERO; !before.equals(perfect.order()); ) {
      before = perfect.order();
      perfect = perfect.derived(local.random);
    }
    double index = whole.order().divide(perfect.order()).doubleValue();
    return index > (even ? 1 : 2) && index <= MOST_COSETS && perfect.chain().length() > 0
        ? Optional.of(new OuterAction(whole, perfect))
        : Optional.empty();
  }

  int degree() {
    return inverses.size();
  }

  BigInteger kernelOrder() {
    return perfect.order();
  }

  private int cosetOf(Element element) {
    return IntStream.range(0, inverses.size())
        .filter(coset -> perfect.chain().contains(element.times(inverses.get(coset))))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public Optional<int[]> apply(int[] images) {
    Element element = new Element(images, null);
    return Optional.of(cosetOf(element))
        .filter(coset -> coset >= 0)
        .map(
            coset ->
                actions.computeIfAbsent(
                    coset,
                    unused ->
                        inverses.stream()
                            .mapToInt(x -> cosetOf(x.inverse().times(element)))
                            .toArray()));
  }
}
