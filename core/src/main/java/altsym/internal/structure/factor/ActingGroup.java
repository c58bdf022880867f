package altsym.internal.structure.factor;

import altsym.group.BlackBoxGroup;
import altsym.internal.chain.Element;
import altsym.internal.chain.RandomElements;
import altsym.structure.Method;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * The generators that move some levels, on the whole structure domain. The other generators fix
 * those levels point by point, so this group acts on them as the whole group does.
 */
final class ActingGroup {
  final BlackBoxGroup<Element> group;
  final int degree;

  final Method method;

  /** False if the proof is to be that of the paper, with a fixed sequence for its numbers. */
  private final boolean randomised;

  final RandomGenerator numbers;
  private final RandomElements elements;

  ActingGroup(
      int degree,
      List<Element> generators,
      Method method,
      boolean randomised,
      RandomGenerator numbers) {
    this.degree = degree;
    this.method = method;
    this.randomised = randomised;
    this.numbers = numbers;
    group = Element.group(degree, generators);
    elements = new RandomElements(degree, generators, numbers);
  }

  boolean isRandomised() {
    return randomised;
  }

  Element nextElement() {
    return elements.get();
  }
}
