package altsym.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The cycle lengths that are allowed among those from 1 to a degree. */
public final class Lengths {
  /** A running sum costs about as much as this many terms, so fewer are left as single lengths. */
  private static final int SHORTEST_PROGRESSION = 6;

  private final int degree;
  private final BitSet members;
  private final int[] steps;

  /** The hints are steps in which the members may run. They affect the speed alone. */
  Lengths(int degree, BitSet members, IntStream hints) {
    this.degree = degree;
    this.members = members;
    TreeSet<Integer> candidates = new TreeSet<>(List.of(1));
    // Where progressions overlap, their union has the least common multiple as its period.
    long period = 1;
    for (int step : hints.filter(hint -> hint < degree).sorted().toArray()) {
      candidates.add(step);
      long multiple = period / gcd((int) period, step) * step;
      period = multiple < degree ? multiple : period;
      candidates.add((int) period);
    }
    steps = candidates.stream().mapToInt(step -> step).toArray();
  }

  static int gcd(int a, int b) {
    return BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue();
  }

  int degree() {
    return degree;
  }

  int size() {
    return members.cardinality();
  }

  /** Tells whether a length, which may be any integer, is allowed. */
  public boolean contains(int length) {
    return length > 0 && members.get(length);
  }

  /** Returns the lengths in increasing order. */
  public IntStream stream() {
    return members.stream();
  }

  /** Returns the greatest length below a bound, or -1. */
  int greatestBelow(int bound) {
    return members.previousSetBit(bound - 1);
  }

  /** Returns the least number at which being allowed differs from what it is at 1. */
  int firstChange() {
    int change = members.get(1) ? members.nextClearBit(1) : members.nextSetBit(1);
    return change < 0 ? degree + 1 : change;
  }

  /** Returns the steps that are worth trying as periods. */
  IntStream steps() {
    return IntStream.of(steps);
  }

  /** Returns the lengths that pass a test. */
  public Lengths filter(IntPredicate test) {
    BitSet kept = new BitSet();
    stream().filter(test).forEach(kept::set);
    return new Lengths(degree, kept, steps());
  }

  Lengths complement() {
    BitSet others = (BitSet) members.clone();
    others.flip(1, degree + 1);
    return new Lengths(degree, others, steps());
  }

  /**
   * Cuts the set into few disjoint progressions, each of which ends at a member. They come in the
   * order of their first members: the least length that is left starts the longest one that it can.
   */
  List<Progression> progressions() {
    List<Progression> progressions = new ArrayList<>();
    BitSet left = (BitSet) members.clone();
    for (int first = left.nextSetBit(1); first > 0; first = left.nextSetBit(first + 1)) {
      Progression best = new Progression(first, left.nextClearBit(first) - 1, 1);
      for (int i = 1; i < steps.length; i++) {
        int last = first;
        while (left.get(last + steps[i])) {
          last += steps[i];
        }
        Progression run = new Progression(first, last, steps[i]);
        best = run.size() > best.size() ? run : best;
      }
      best = best.size() < SHORTEST_PROGRESSION ? Progression.single(first) : best;
      progressions.add(best);
      if (best.step() == 1) {
        left.clear(first, best.last() + 1);
      } else {
        for (int length = first; length <= best.last(); length += best.step()) {
          left.clear(length);
        }
      }
    }
    return progressions;
  }
}
