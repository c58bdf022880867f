package altsym.structure;

import altsym.chain.Element;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The whole group on its structure domain, as its levels see it. */
final class Setting {
  final BlackBoxGroup<Element> group;
  final int degree;

  /** False for the deterministic methods, whose numbers are a fixed sequence. */
  final boolean randomised;

  final RandomGenerator numbers;
  private @Nullable ProductReplacement<Element> elements;

  Setting(int degree, List<int[]> generators, boolean randomised, RandomGenerator numbers) {
    this.degree = degree;
    this.randomised = randomised;
    this.numbers = numbers;
    group = Element.group(degree, Element.of(generators));
  }

  Element nextElement() {
    if (elements == null) {
      elements = new ProductReplacement<>(group, numbers, degree);
    }
    return elements.next();
  }
}
