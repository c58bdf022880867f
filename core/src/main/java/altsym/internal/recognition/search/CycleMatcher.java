package altsym.internal.recognition.search;

import java.util.Optional;

/**
 * Turns a long cycle and a 3-cycle into Carmichael's generators, by drawing conjugates of the
 * 3-cycle until one meets the long cycle suitably: Algorithms 11 and 12 of the dissertation, with
 * the orientation of the 3-cycle told as in their proofs.
 */
final class CycleMatcher<E> {
  private final TracedGroup<E> group;
  private final int degree;
  private final Traced<E> longCycle;

  /**
   * A proposal, which is right if the two elements were what they were taken for.
   *
   * @param conjugate the conjugate of the 3-cycle that it came from
   */
  record Match<E>(Traced<E> s, Traced<E> t, Traced<E> conjugate) {}

  CycleMatcher(TracedGroup<E> group, int degree, Traced<E> longCycle) {
    this.group = group;
    this.degree = degree;
    this.longCycle = longCycle;
  }

  Optional<Match<E>> match(Traced<E> threeCycle, long conjugates) {
    for (long count = 0; count < conjugates; count++) {
      Traced<E> cycle = group.conjugate(threeCycle, group.random());
      Traced<E> next = shift(cycle);
      if (!group.commute(cycle, next)) {
        Optional<Match<E>> match =
            degree % 2 == 0 ? atEvenDegree(cycle, next) : Optional.of(atOddDegree(cycle, next));
        if (match.isPresent()) {
          return match;
        }
      }
    }
    return Optional.empty();
  }

  /** The 3-cycle must move the one point that the long cycle fixes. */
  private Optional<Match<E>> atEvenDegree(Traced<E> cycle, Traced<E> next) {
    Traced<E> second = shift(next);
    if (group.commute(second, cycle) || group.commute(shift(shift(second)), cycle)) {
      return Optional.empty();
    }
    Traced<E> commutator = group.commutator(next, cycle);
    if (!group.powerIsIdentity(commutator, 2)) {
      Match<E> match = even(commutator, cycle);
      return degree >= 9 || (!group.powerIsIdentity(match.s(), 3) && !isShort(match.s()))
          ? Optional.of(match)
          : Optional.empty();
    }
    Traced<E> probe = group.conjugate(cycle, next);
    Match<E> forwards = even(cycle, cycle);
    if (shareTwoPoints(probe, shift(probe))) {
      return Optional.of(forwards);
    }
    Match<E> backwards = even(group.square(cycle), cycle);
    return degree >= 8 || (!isShort(forwards.s()) && !isShort(backwards.s()))
        ? Optional.of(backwards)
        : Optional.empty();
  }

  /** The 3-cycle moves two neighbours on the long cycle, and perhaps three. */
  private Match<E> atOddDegree(Traced<E> cycle, Traced<E> next) {
    Traced<E> second = shift(next);
    if (group.powerIsIdentity(group.multiply(cycle, next), 2)) {
      Traced<E> probe = group.conjugate(cycle, group.square(second));
      Traced<E> far = shift(shift(probe));
      boolean forwards = group.commute(probe, far) || (degree == 5 && !shareTwoPoints(probe, far));
      return odd(forwards ? cycle : group.square(cycle), cycle);
    }
    Traced<E> probe = group.conjugate(cycle, next);
    Traced<E> near = shift(probe);
    boolean forwards =
        group.commute(probe, near)
            || (!group.commute(cycle, second)
                && !group.commute(probe, shift(near))
                && !shareTwoPoints(probe, near));
    return odd(
        forwards
            ? group.commutator(group.square(cycle), next)
            : group.commutator(cycle, group.square(next)),
        cycle);
  }

  private Match<E> even(Traced<E> t, Traced<E> conjugate) {
    return new Match<>(group.multiply(longCycle, t), t, conjugate);
  }

  private Match<E> odd(Traced<E> t, Traced<E> conjugate) {
    return new Match<>(group.multiply(longCycle, group.square(t)), t, conjugate);
  }

  private Traced<E> shift(Traced<E> element) {
    return group.conjugate(element, longCycle);
  }

  private boolean isShort(Traced<E> element) {
    return group.powerIsIdentity(element, degree - 3);
  }

  /** Lemma 3.5.1, for 3-cycles that do not commute. */
  private boolean shareTwoPoints(Traced<E> a, Traced<E> b) {
    return group.powerIsIdentity(group.commutator(a, b), 2);
  }
}
