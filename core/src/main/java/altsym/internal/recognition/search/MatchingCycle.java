package altsym.internal.recognition.search;

import java.util.Optional;

/**
 * An element that stands for the cycle (0,1,…,length − 1), where a given 3-cycle is (0,1,2). It is
 * built from <em>bolstering</em> elements, after Jambor, Leuner, Niemeyer and Plesken (2013). Such
 * an element fixes one point of the 3-cycle, and moves the other two along disjoint runs of points,
 * its <em>arms</em>.
 *
 * @param length odd
 */
record MatchingCycle<E>(Traced<E> element, int length) {

  /** Each gives a cycle of random length, and the longest of five is seldom short. */
  private static final int BOLSTERING_ELEMENTS = 5;

  /**
   * Returns the longest of five. If the candidate is a 3-cycle at a degree n from 9 to the likely
   * largest, that has length at least max(9, 3n/4) with probability at least 7/8.
   */
  static <E> Optional<MatchingCycle<E>> find(
      TracedGroup<E> group, Traced<E> threeCycle, int bound, int likely) {
    MatchingCycle<E> longest = null;
    // The share of suitable elements is about 1/n, and seven times that wait leaves a margin.
    long draws = 7L * likely * BOLSTERING_ELEMENTS;
    for (int found = 0; found < BOLSTERING_ELEMENTS && draws > 0; draws--) {
      Optional<Traced<E>> bolstering = bolstering(group, threeCycle, group.random());
      if (bolstering.isPresent()) {
        found++;
        Optional<MatchingCycle<E>> cycle = build(group, threeCycle, bolstering.get(), bound);
        if (cycle.isEmpty()) {
          // A true 3-cycle always gives a cycle.
          return Optional.empty();
        }
        longest = longest == null || cycle.get().length > longest.length ? cycle.get() : longest;
      }
    }
    return Optional.ofNullable(longest);
  }

  /** Returns an element that fixes one point of the 3-cycle, with arms from the other two. */
  private static <E> Optional<Traced<E>> bolstering(
      TracedGroup<E> group, Traced<E> cycle, Traced<E> random) {
    Traced<E> first = group.conjugate(cycle, random);
    if (group.commute(first, cycle)) {
      return Optional.empty();
    }
    Traced<E> second = group.conjugate(first, random);
    Traced<E> square = group.square(cycle);
    if (!group.commute(second, cycle)
        || group.equal(second, cycle)
        || group.equal(second, square)) {
      return Optional.empty();
    }
    Traced<E> probe =
        group.multiply(
            group.conjugate(group.conjugateByThreeCycle(first, cycle), random),
            group.conjugateByThreeCycle(group.conjugateByThreeCycle(first, second), cycle));
    return Optional.of(group.multiply(group.powerIsIdentity(probe, 3) ? square : cycle, random));
  }

  /** Each conjugate of the 3-cycle along the arms lengthens the cycle by two points. */
  private static <E> Optional<MatchingCycle<E>> build(
      TracedGroup<E> group, Traced<E> threeCycle, Traced<E> bolstering, int bound) {
    Arm<E> both =
        walk(
            group,
            threeCycle,
            threeCycle,
            group.conjugate(threeCycle, bolstering),
            bolstering,
            bound);
    if (both.steps() < 2 || 2 * both.steps() >= bound) {
      return Optional.empty();
    }
    int length = 2 * both.steps() + 3;
    Traced<E> turning = both.stop();
    Traced<E> beyond = group.conjugate(turning, bolstering);
    Traced<E> square = group.square(threeCycle);
    if (group.equal(turning, threeCycle)
        || group.equal(turning, square)
        || !group.hasOrder(group.multiply(beyond, threeCycle), 5)) {
      return Optional.of(new MatchingCycle<>(both.product(), length));
    }
    boolean commuting = group.commute(beyond, group.conjugateByThreeCycle(turning, threeCycle));
    boolean involution = group.hasOrder(group.multiply(turning, threeCycle), 2);
    Traced<E> twist = group.conjugateByThreeCycle(beyond, commuting ? threeCycle : square);
    Traced<E> unused =
        group.conjugateByThreeCycle(turning, commuting == involution ? group.square(twist) : twist);
    Arm<E> longer =
        walk(group, threeCycle, both.product(), unused, group.square(bolstering), bound);
    return 2 * longer.steps() >= bound
        ? Optional.empty()
        : Optional.of(new MatchingCycle<>(longer.product(), length + 2 * longer.steps()));
  }

  private record Arm<E>(Traced<E> product, int steps, Traced<E> stop) {}

  /** Multiplies on a 3-cycle and its conjugates while they share one point with the given one. */
  private static <E> Arm<E> walk(
      TracedGroup<E> group,
      Traced<E> threeCycle,
      Traced<E> start,
      Traced<E> first,
      Traced<E> step,
      int bound) {
    Traced<E> product = start;
    Traced<E> next = first;
    int steps = 0;
    do {
      product = group.multiply(product, next);
      next = group.conjugate(next, step);
      steps++;
    } while (2 * steps < bound && group.hasOrder(group.multiply(next, threeCycle), 5));
    return new Arm<>(product, steps, next);
  }
}
