package altsym.internal.recognition.shortcut;

import altsym.group.ProductReplacement;
import altsym.internal.recognition.search.Traced;
import altsym.internal.recognition.search.TracedGroup;
import altsym.matrix.Matrix;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cheap random elements for the short cuts: a few briefly mixed matrices, and short words in them.
 * They are good enough to propose an answer, and no bound on ε rests on them.
 */
final class Pool {
  /** Each slot is a matrix that must be formed, and fewer slots lengthen their words sooner. */
  private static final int SLOTS = 5;

  /** Three letters give 640 words, and move a vector in three steps. */
  private static final int WORD_LENGTH = 3;

  /** The steps of mixing for each bit of the degree: a third of what bounds on ε are given. */
  private static final int STEPS_PER_BIT = 4;

  private final TracedGroup<ProbedGroup.Element> group;
  private final RandomGenerator random;
  private final ProductReplacement<Traced<ProbedGroup.Element>> elements;

  /** Mixes the generators for degrees up to a bound. */
  Pool(TracedGroup<ProbedGroup.Element> group, int bound) {
    this.group = group;
    random = group.randomNumbers();
    List<Traced<ProbedGroup.Element>> generators = group.generators();
    boolean few = !generators.isEmpty() && generators.size() <= SLOTS;
    // From many generators, no quicker way to five is safe from those that undo one another.
    Stream<Traced<ProbedGroup.Element>> start =
        few
            ? IntStream.range(0, SLOTS).mapToObj(slot -> generators.get(slot % generators.size()))
            : Stream.generate(new ProductReplacement<>(group, random, bound)::next);
    elements = ProductReplacement.unmixed(group, random, start.limit(SLOTS).toList());
    mix(few ? STEPS_PER_BIT * (Integer.SIZE - Integer.numberOfLeadingZeros(bound)) : 0);
  }

  void mix(int steps) {
    for (int step = 0; step < steps; step++) {
      next();
    }
  }

  /** Mixes on by one product, and returns it. */
  Matrix next() {
    return nextElement().matrix();
  }

  /** Likewise, but puts that product off. */
  ProbedGroup.Element nextElement() {
    return elements.step().value;
  }

  /** Returns the matrices that are in the pool now. */
  List<Matrix> matrices() {
    return elements.slots().stream().map(slot -> slot.value.matrix()).toList();
  }

  /** Returns a short word in those and their inverses, whose products are put off. */
  Traced<ProbedGroup.Element> word() {
    int slot = random.nextInt(SLOTS);
    Traced<ProbedGroup.Element> word = letter(slot);
    for (int length = 1; length < WORD_LENGTH; length++) {
      slot = otherThan(slot);
      word = group.multiply(word, letter(slot));
    }
    return word;
  }

  private Traced<ProbedGroup.Element> letter(int slot) {
    Traced<ProbedGroup.Element> element = elements.slots().get(slot);
    return random.nextBoolean() ? element : group.invert(element);
  }

  private int otherThan(int slot) {
    return (slot + 1 + random.nextInt(SLOTS - 1)) % SLOTS;
  }
}
