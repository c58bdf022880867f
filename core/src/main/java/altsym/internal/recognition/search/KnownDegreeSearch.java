package altsym.internal.recognition.search;

import altsym.internal.recognition.rate.MissRates;
import altsym.internal.recognition.rate.SearchPlan;
import altsym.internal.recognition.search.CycleMatcher.Match;
import altsym.perm.Permutation;
import java.util.Optional;

/**
 * Looks for Carmichael's generators of A_n at one degree n ≥ 5: Algorithm 14 of the dissertation.
 */
public final class KnownDegreeSearch<E> {
  private final TracedGroup<E> group;
  private final int degree;
  private final SearchPlan plan;

  /** Whether elements may be looked into, which saves products and changes no outcome. */
  private final boolean screens;

  public KnownDegreeSearch(TracedGroup<E> group, int degree) {
    this(group, degree, false);
  }

  public KnownDegreeSearch(TracedGroup<E> group, int degree, boolean screens) {
    this.screens = screens;
    this.group = group;
    this.degree = degree;
    plan = SearchPlan.of(degree);
  }

  long roundsToHalve(long halvings) {
    return MissRates.roundsToHalve(plan.rates(true).bound(1), (double) halvings);
  }

  /**
   * Makes one attempt, in which every element is offered to the searches for both cycles. {@link
   * SearchPlan} gives its exact chance of success, and must change if this does.
   */
  public Optional<AlternatingSubgroup<E>> round() {
    Traced<E> longCycle = null;
    Traced<E> threeCycle = null;
    for (long draw = 0; draw < plan.draws && (longCycle == null || threeCycle == null); draw++) {
      Traced<E> element = group.random();
      if (screens && !mayBeRoot(element.value, plan.longLength, 3L * plan.companionLength)) {
        continue;
      }
      Traced<E> power = group.power(element, plan.companionLength);
      if (threeCycle == null && group.hasOrder(power, 3)) {
        threeCycle = power;
      } else if (longCycle == null && isLongCandidate(element, power)) {
        longCycle = element;
      }
    }
    return longCycle == null || threeCycle == null
        ? Optional.empty()
        : match(longCycle, threeCycle);
  }

  /** Finishes an attempt, for two elements that are taken to be those cycles. */
  Optional<AlternatingSubgroup<E>> match(Traced<E> longCycle, Traced<E> threeCycle) {
    return new CycleMatcher<>(group, degree, longCycle)
        .match(threeCycle, plan.conjugates)
        .filter(this::keepsConjugacyClass)
        .flatMap(this::check);
  }

  private boolean isLongCandidate(Traced<E> element, Traced<E> power) {
    Traced<E> rest = group.power(element, plan.longLength - plan.companionLength);
    return group.isIdentity(group.multiply(power, rest)) && !group.powerIsIdentity(power, 3);
  }

  /**
   * Tells whether t and the element that it came from generate a quotient of A_4, as they do if
   * that was a 3-cycle. Then success depends on its being one, and the rate is known exactly.
   */
  private boolean keepsConjugacyClass(Match<E> match) {
    Traced<E> product = group.multiply(match.t(), match.conjugate());
    return group.powerIsIdentity(product, 2)
        || group.powerIsIdentity(group.multiply(product, match.conjugate()), 2);
  }

  /** Makes one call of the algorithm with its printed limits and its two separate searches. */
  public Optional<AlternatingSubgroup<E>> printedRound() {
    Traced<E> longCycle = firstSolution(plan.longLength, 2L * degree);
    Traced<E> mixed = firstSolution(3L * plan.companionLength, 36L * degree);
    return new CycleMatcher<>(group, degree, longCycle)
        .match(group.power(mixed, plan.companionLength), plan.printedConjugates())
        .flatMap(this::check);
  }

  private Traced<E> firstSolution(long exponent, long draws) {
    for (long draw = 0; draw < draws; draw++) {
      Traced<E> element = group.random();
      if (group.powerIsIdentity(element, exponent)) {
        return element;
      }
    }
    return group.identity();
  }

  private Optional<AlternatingSubgroup<E>> check(Match<E> match) {
    return group.subgroup(degree, match.s(), match.t());
  }

  /**
   * Returns false only if neither power of the element is the identity. For a permutation, two of
   * its cycles nearly always show that, in less time than one product takes.
   */
  private static boolean mayBeRoot(Object element, long exponent, long otherExponent) {
    if (element instanceof Permutation permutation) {
      for (int start : new int[] {0, permutation.degree() / 2}) {
        int length = 1;
        for (int point = permutation.image(start); point != start; length++) {
          point = permutation.image(point);
        }
        if (exponent % length != 0 && otherExponent % length != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
