package altsym.internal.recognition.shortcut;

import altsym.group.ProductReplacement;
import altsym.internal.recognition.search.Traced;
import altsym.internal.recognition.search.TracedGroup;
import altsym.matrix.Matrix;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Cheap random elements for the short cuts: a few briefly mixed matrices, and short words in them.
 * They are good enough to propose an answer, and no bound on ε rests on them.
 */
final class Pool {
  private static final int SLOTS = 5;
  private static final int WORD_LENGTH = 3;

  private final TracedGroup<ProbedGroup.Element> group;
  private final RandomGenerator random;
  private final List<Traced<ProbedGroup.Element>> slots = new ArrayList<>();
  private int latest;

  /**
   * Mixes the generators for degrees up to a bound; a few of them, in four products for each bit.
   */
  Pool(TracedGroup<ProbedGroup.Element> group, int bound) {
    this.group = group;
    random = group.randomNumbers();
    List<Traced<ProbedGroup.Element>> generators = group.generators();
    if (generators.isEmpty() || generators.size() > SLOTS) {
      // No quicker way to fewer elements is safe from generators that undo one another.
      ProductReplacement<Traced<ProbedGroup.Element>> elements =
          new ProductReplacement<>(group, random, bound);
      Stream.generate(elements::next).limit(SLOTS).forEach(slots::add);
      return;
    }
    while (slots.size() < SLOTS) {
      slots.add(generators.get(slots.size() % generators.size()));
    }
    mix(4 * (Integer.SIZE - Integer.numberOfLeadingZeros(bound)));
  }

  void mix(int steps) {
    for (int step = 0; step < steps; step++) {
      next();
    }
  }

  /** Mixes on by one product, and returns it. */
  Matrix next() {
    Traced<ProbedGroup.Element> factor = slots.get(latest);
    latest = otherThan(latest);
    slots.set(
        latest,
        random.nextBoolean()
            ? group.multiply(slots.get(latest), factor)
            : group.multiply(factor, slots.get(latest)));
    return slots.get(latest).value.matrix();
  }

  /** Returns the matrices that are in the pool now. */
  List<Matrix> matrices() {
    return slots.stream().map(slot -> slot.value.matrix()).toList();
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
    return random.nextBoolean() ? slots.get(slot) : group.invert(slots.get(slot));
  }

  private int otherThan(int slot) {
    return (slot + 1 + random.nextInt(SLOTS - 1)) % SLOTS;
  }
}
