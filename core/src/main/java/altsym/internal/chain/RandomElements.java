package altsym.internal.chain;

import altsym.group.ProductReplacement;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stream of random elements that guides a search, and is mixed only when the first is drawn. Many
 * sparse generators are first replaced by a few random subproducts, so that memory does not grow
 * with their number. Those may miss part of the group, which costs the caller time only.
 */
public final class RandomElements implements Supplier<Element> {
  /** A point that one generator moves is passed over by all subproducts once in 2^this. */
  private static final int SPARE_SUBPRODUCTS = 10;

  private final int degree;
  private final List<Element> generators;
  private final RandomGenerator random;
  private @Nullable ProductReplacement<Element> elements;

  /** Prepares the stream, at no cost. */
  public RandomElements(int degree, List<Element> generators, RandomGenerator random) {
    this.degree = degree;
    this.generators = generators;
    this.random = random;
  }

  @Override
  public Element get() {
    if (elements == null) {
      int count = SPARE_SUBPRODUCTS + 32 - Integer.numberOfLeadingZeros(generators.size());
      boolean sparse = Images.areSparse(generators.stream().map(Element::toPermutation).toList());
      List<Element> slots =
          sparse && generators.size() > 2 * count
              ? Stream.generate(this::subproduct).limit(count).toList()
              : generators;
      elements = new ProductReplacement<>(Element.group(degree, slots), random, degree);
    }
    return elements.next();
  }

  private Element subproduct() {
    List<Element> factors = new ArrayList<>();
    for (int index : Permutation.random(generators.size(), random).images()) {
      if (random.nextBoolean()) {
        factors.add(generators.get(index));
      }
    }
    return Element.identity(degree).times(factors);
  }
}
