package altsym.internal.recognition.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Proposes 3-cycles when the degree is unknown, after Jambor, Leuner, Niemeyer and Plesken (2013).
 * If two involutions share exactly one moved point, the square of their product is a 3-cycle. One
 * pass contains a 3-cycle with probability at least 3/4, at degrees from 9 to the bound.
 */
final class ThreeCycleCandidates<E> {

  /** An involution that has given no 3-cycle with so many conjugates probably moves too much. */
  private static final int NON_COMMUTING = 8;

  /** So many involutions take turns, so that a bad one does not hold up a good one. */
  private static final int INTERLEAVED = 10;

  /** A turn then costs about as much as drawing a new involution. */
  private static final int CONJUGATES_PER_TURN = 5;

  private final TracedGroup<E> group;
  private final ElementOrders<E> orders;
  private final int bound;
  private final Deque<Involution<E>> waiting = new ArrayDeque<>();

  /** Random elements that every candidate is conjugated by, to see if it is like a 3-cycle. */
  private final List<Traced<E>> filters = new ArrayList<>();

  private long drawsLeft;

  private static final class Involution<E> {
    final Traced<E> element;
    long conjugates;
    int nonCommuting;

    Involution(Traced<E> element) {
      this.element = element;
    }
  }

  ThreeCycleCandidates(TracedGroup<E> group, ElementOrders<E> orders, int bound) {
    this.group = group;
    this.orders = orders;
    this.bound = bound;
    // One element in 13 log n powers to an involution of small support; one pass in 12 may lack it.
    drawsLeft = (long) Math.ceil(13 * Math.log(bound) * Math.log(12));
  }

  /** Returns an independent pass in the same state, on copies of its group and its census. */
  ThreeCycleCandidates<E> copy(TracedGroup<E> otherGroup, ElementOrders<E> otherOrders) {
    ThreeCycleCandidates<E> copy = new ThreeCycleCandidates<>(otherGroup, otherOrders, bound);
    for (Involution<E> involution : waiting) {
      Involution<E> twin = new Involution<>(involution.element.copy());
      twin.conjugates = involution.conjugates;
      twin.nonCommuting = involution.nonCommuting;
      copy.waiting.addLast(twin);
    }
    filters.forEach(filter -> copy.filters.add(filter.copy()));
    copy.drawsLeft = drawsLeft;
    return copy;
  }

  boolean hasMore() {
    return drawsLeft > 0 || !waiting.isEmpty();
  }

  /** Tries a few conjugates of one involution, and returns a candidate if they give one. */
  Optional<Traced<E>> tryNext() throws Refuted {
    if (drawsLeft > 0 && waiting.size() < INTERLEAVED) {
      drawsLeft--;
      orders.drawInvolution().ifPresent(found -> waiting.addFirst(new Involution<>(found)));
    }
    Involution<E> current = waiting.pollFirst();
    if (current == null) {
      return Optional.empty();
    }
    // A useful involution has at least one suitable conjugate in 3n/5. The quotient is rounded up.
    long mostConjugates = (3L * bound * NON_COMMUTING + 4) / 5;
    Optional<Traced<E>> candidate = takeTurn(current, mostConjugates);
    if (current.conjugates == 2 * CONJUGATES_PER_TURN && current.nonCommuting == 0) {
      group.refuteIfFewConjugates(current.element);
    }
    if (current.conjugates < mostConjugates && current.nonCommuting < NON_COMMUTING) {
      waiting.addLast(current);
    }
    return candidate;
  }

  private Optional<Traced<E>> takeTurn(Involution<E> involution, long mostConjugates) {
    for (int turn = 0;
        turn < CONJUGATES_PER_TURN
            && involution.conjugates < mostConjugates
            && involution.nonCommuting < NON_COMMUTING;
        turn++) {
      involution.conjugates++;
      Traced<E> conjugate = group.conjugate(involution.element, group.random());
      Traced<E> candidate = group.square(group.multiply(involution.element, conjugate));
      if (!group.isIdentity(candidate)) {
        involution.nonCommuting++;
        if (looksLikeThreeCycle(candidate)) {
          return Optional.of(candidate);
        }
      }
    }
    return Optional.empty();
  }

  /** A product of two 3-cycles has order 1, 2, 3 or 5, so no true one is turned away. */
  private boolean looksLikeThreeCycle(Traced<E> candidate) {
    if (!group.powerIsIdentity(candidate, 3)) {
      return false;
    }
    for (int index = 0; 1L << index <= bound; index++) {
      if (index == filters.size()) {
        filters.add(group.random());
      }
      Traced<E> product = group.multiply(candidate, group.conjugate(candidate, filters.get(index)));
      Traced<E> square = group.square(product);
      Traced<E> cube = group.multiply(square, product);
      if (!group.isIdentity(square)
          && !group.isIdentity(cube)
          && !group.isIdentity(group.multiply(square, cube))) {
        return false;
      }
    }
    return true;
  }
}
