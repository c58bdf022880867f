package altsym.recognition.search;

import altsym.recognition.Isomorphism;
import altsym.recognition.rate.MissRates;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Recognition at an unknown degree from 7 up to a bound.
 *
 * <p>One pass of the algorithm of Jambor, Leuner, Niemeyer and Plesken, <i>Fast recognition of
 * alternating groups of unknown degree</i> (2013), nearly always succeeds. But on a group that is
 * none, but has many elements like 3-cycles, its passes are very long. So the rounds that carry the
 * bound on ε narrow the degree down by element orders, and try each of the few degrees left.
 */
public final class UnknownDegreeSearch<E> {
  /** The range of degrees is wrong, or its search fails, each with chance at most a quarter. */
  public static final MissRates RATES = new MissRates(0.5, OptionalDouble.empty(), false);

  private static final int LEAST_DEGREE = SmallGroups.LARGEST_DEGREE + 1;

  /** For each unit of the bound: about ten times what a pass needs at that degree. */
  private static final long PRODUCTS_OF_PASS = 1000;

  private final Search<E> group;
  private final int bound;
  private final ElementOrders<E> orders;

  /** Degrees n for which a subgroup A_n has turned up that does not extend to the group. */
  private final BitSet refuted = new BitSet();

  public UnknownDegreeSearch(Search<E> group, int bound) {
    this.group = group;
    this.bound = bound;
    orders = new ElementOrders<>(group, bound);
  }

  /** Makes one pass of the fast algorithm, or as much of it as is worth while. */
  public Optional<Isomorphism<E>> pass() throws Refuted {
    ThreeCycleCandidates<E> candidates = new ThreeCycleCandidates<>(group, orders, bound);
    long limit = group.products() + PRODUCTS_OF_PASS * bound;
    while (bound >= LEAST_DEGREE && candidates.hasMore() && group.products() < limit) {
      Optional<Traced<E>> candidate = candidates.tryNext();
      Optional<Isomorphism<E>> found =
          candidate.isPresent() ? from(candidate.get()) : Optional.empty();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Isomorphism<E>> from(Traced<E> candidate) throws Refuted {
    Optional<MatchingCycle<E>> start = MatchingCycle.find(group, candidate, bound);
    if (start.isEmpty() || start.get().length() < CycleGrowth.LEAST_LENGTH) {
      return Optional.empty();
    }
    CycleGrowth<E> growth = new CycleGrowth<>(group, candidate, start.get(), bound);
    for (int left = CycleGrowth.steps(bound); left > 0; left--) {
      int before = growth.degree();
      if (!growth.step()) {
        break;
      }
      if ((growth.degree() == before || left == 1) && isOpen(growth.degree())) {
        Optional<AlternatingSubgroup<E>> subgroup = growth.subgroup();
        Optional<Isomorphism<E>> found = extend(subgroup);
        if (subgroup.isEmpty() || found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Makes one round, which misses with chance at most a half whatever came before. */
  public Optional<Isomorphism<E>> round() throws Refuted {
    int largest = orders.likelyLargestDegree();
    int least = Math.max(LEAST_DEGREE, orders.leastDegree());
    for (int degree = least; degree <= largest; degree++) {
      KnownDegreeSearch<E> search = new KnownDegreeSearch<>(group, degree);
      for (long left = search.budget(0.25); left > 0 && isOpen(degree); left--) {
        Optional<Isomorphism<E>> found = extend(search.round());
        if (found.isPresent()) {
          return found;
        }
      }
    }
    if (refuted.nextClearBit(least) > bound) {
      throw new Refuted("its element orders and its subgroups fit no degree up to " + bound);
    }
    return Optional.empty();
  }

  private boolean isOpen(int degree) {
    return !refuted.get(degree);
  }

  private Optional<Isomorphism<E>> extend(Optional<AlternatingSubgroup<E>> subgroup)
      throws Refuted {
    Optional<Isomorphism<E>> found = subgroup.flatMap(AlternatingSubgroup::extend);
    if (subgroup.isPresent() && found.isEmpty()) {
      subgroup.get().refuteIfNormal();
      // A smaller symmetric group has no room for it.
      refuted.set(0, subgroup.get().degree() + 1);
    }
    return found;
  }
}
