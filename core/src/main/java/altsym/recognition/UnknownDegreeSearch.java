package altsym.recognition;

import altsym.group.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Recognition at an unknown degree from 7 up to a bound, after Jambor, Leuner, Niemeyer and
 * Plesken, <i>Fast recognition of alternating groups of unknown degree</i> (2013). Their bound
 * holds from degree 9, so the degrees 7 and 8 get the search for a known degree.
 */
final class UnknownDegreeSearch<E> {
  /** A round misses with chance below 0.43. The rest of the half pays for giving up early. */
  static final MissRates RATES = new MissRates(0.5, OptionalDouble.empty(), false);

  /** The exponent of S_8. */
  static final int EXPONENT_AT_EIGHT = 840;

  private static final int LEAST_DEGREE = 9;

  private final Search<E> group;
  private final int bound;
  private final double allowance;
  private final ThreeCycleCandidates<E> candidates;
  private final List<Integer> smallDegrees = new ArrayList<>();

  /** The largest alternating subgroup so far that was not the whole group, and its 3-cycle. */
  private int largestDegree;

  private @Nullable Traced<E> unexaminedThreeCycle;
  private boolean hopeless;

  UnknownDegreeSearch(Search<E> group, int bound, long budget, boolean sevenOrEight) {
    this.group = group;
    this.bound = bound;
    // The same for all usual budgets, so that a short run is the beginning of a longer one.
    allowance = Math.max(Double.MIN_NORMAL, Math.pow(0.5, (double) Math.max(40, budget)) / 16);
    candidates = new ThreeCycleCandidates<>(group, bound);
    for (int degree = 7; sevenOrEight && degree <= Math.min(8, bound); degree++) {
      smallDegrees.add(degree);
    }
  }

  /** Tells whether the search has made its chance of a miss small enough ahead of its budget. */
  boolean isHopeless() {
    return hopeless;
  }

  Optional<Isomorphism<E>> round() throws Refuted {
    if (smallDegrees.isEmpty() && bound < LEAST_DEGREE) {
      throw new Refuted("its element orders or its subgroups fit no degree up to " + bound);
    }
    for (Integer degree : List.copyOf(smallDegrees)) {
      Optional<Isomorphism<E>> found = atSmallDegree(degree);
      if (found.isPresent()) {
        return found;
      }
    }
    return bound < LEAST_DEGREE ? Optional.empty() : pass();
  }

  private Optional<Isomorphism<E>> atSmallDegree(Integer degree) throws Refuted {
    KnownDegreeSearch<E> search = new KnownDegreeSearch<>(group, degree);
    for (long round = search.budget(0.4); round > 0; round--) {
      Optional<AlternatingSubgroup<E>> subgroup = search.round();
      if (subgroup.isPresent()) {
        smallDegrees.remove(degree);
        return extend(subgroup.get());
      }
    }
    return Optional.empty();
  }

  private Optional<Isomorphism<E>> extend(AlternatingSubgroup<E> subgroup) throws Refuted {
    Optional<Isomorphism<E>> found = subgroup.extend();
    if (found.isEmpty()) {
      subgroup.refuteIfNormal();
    }
    return found;
  }

  private Optional<Isomorphism<E>> pass() throws Refuted {
    candidates.startPass();
    for (Optional<Traced<E>> next = candidates.next(); next.isPresent(); next = candidates.next()) {
      Optional<Isomorphism<E>> found = from(next.get());
      Traced<E> threeCycle = unexaminedThreeCycle;
      unexaminedThreeCycle = null;
      if (found.isPresent()) {
        return found;
      }
      if (threeCycle != null && degreeIsBelowTwice(largestDegree)) {
        return insistOn(threeCycle);
      }
    }
    return Optional.empty();
  }

  /** Succeeds with chance at least 3/4 if the candidate is a 3-cycle. */
  private Optional<Isomorphism<E>> from(Traced<E> candidate) throws Refuted {
    Optional<MatchingCycle<E>> start = MatchingCycle.find(group, candidate, bound);
    if (start.isEmpty() || start.get().length() < CycleGrowth.LEAST_LENGTH) {
      return Optional.empty();
    }
    CycleGrowth<E> growth = new CycleGrowth<>(group, candidate, start.get(), bound);
    int checked = 0;
    for (int left = CycleGrowth.steps(bound); left > 0; left--) {
      int before = growth.degree();
      if (!growth.step()) {
        break;
      }
      if (growth.degree() > checked && (growth.degree() == before || left == 1)) {
        checked = growth.degree();
        Optional<AlternatingSubgroup<E>> subgroup = growth.subgroup();
        if (subgroup.isEmpty()) {
          break;
        }
        Optional<Isomorphism<E>> found = extend(subgroup.get());
        if (found.isPresent()) {
          return found;
        }
        if (checked >= LEAST_DEGREE && checked > largestDegree) {
          largestDegree = checked;
          unexaminedThreeCycle = candidate;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether n &lt; 2k, but for a chance within the allowance. From degree 2k on, a known
   * share of the elements have a prime above k in their order.
   */
  private boolean degreeIsBelowTwice(int subgroupDegree) {
    if (bound < 2 * subgroupDegree) {
      return true;
    }
    BigInteger exponent =
        Primes.exponentOfSymmetric(bound).gcd(Primes.exponentOfSymmetric(subgroupDegree).pow(24));
    double miss = 1 - GiantRates.leastLongPrimeCycles(2 * subgroupDegree, bound);
    for (long draws = MissRates.rounds(miss, allowance / bound); draws > 0; draws--) {
      if (!group.isIdentity(group.power(group.random(), exponent))) {
        return false;
      }
    }
    return true;
  }

  /** On fewer than 2k points A_k acts naturally, so this is a 3-cycle if there are any. */
  private Optional<Isomorphism<E>> insistOn(Traced<E> threeCycle) throws Refuted {
    for (long attempts = MissRates.rounds(0.25, allowance); attempts > 0; attempts--) {
      Optional<Isomorphism<E>> found = from(threeCycle);
      if (found.isPresent()) {
        return found;
      }
    }
    hopeless = true;
    return Optional.empty();
  }
}
