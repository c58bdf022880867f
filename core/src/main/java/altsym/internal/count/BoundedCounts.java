package altsym.internal.count;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proven bounds on the proportion of some shapes. An instance keeps the solutions that its last
 * degree used, so that degrees asked for in order share them. It is for one thread.
 */
public final class BoundedCounts {
  /** A number that is not negative lies from low to high. Operations round outwards. */
  public record Bounds(double low, double high) {
    private static final Bounds ZERO = new Bounds(0, 0);

    private Bounds plus(Bounds other) {
      if (high == 0 || other.high == 0) {
        return high == 0 ? other : this;
      }
      return outwards(low + other.low, high + other.high);
    }

    private Bounds times(Bounds other) {
      return high == 0 || other.high == 0 ? ZERO : outwards(low * other.low, high * other.high);
    }

    private static Bounds outwards(double low, double high) {
      return new Bounds(Math.max(0, Math.nextDown(low)), Math.nextUp(high));
    }
  }

  /** The even and the odd permutations that meet a condition, each as a share of S_n. */
  public record Shares(int degree, Bounds even, Bounds odd) {
    /** Returns the proportion in A_n, or else in S_n. */
    public Bounds proportion(boolean alternating) {
      Bounds share =
          alternating && degree > 1 ? new Bounds(2 * even.low, 2 * even.high) : even.plus(odd);
      return new Bounds(share.low, Math.min(1, share.high));
    }

    private Shares times(Shares other) {
      return new Shares(
          degree + other.degree,
          even.times(other.even).plus(odd.times(other.odd)),
          even.times(other.odd).plus(odd.times(other.even)));
    }
  }

  private record Problem(LengthSet lengths, int horizon) {}

  /** Each doubling of the degree has this many horizons, so at most 1/16 of a run is not needed. */
  private static final int HORIZONS_IN_A_DOUBLING = 16;

  private Map<Problem, BoundRecurrence> kept = Map.of();

  /** Returns the shares of a disjoint union of shapes. They do not depend on earlier calls. */
  public Shares of(int degree, List<Shape> union) {
    Map<Problem, BoundRecurrence> earlier = new HashMap<>(kept);
    kept = new HashMap<>();
    for (Shape shape : union) {
      for (Shape.Part part : shape.parts()) {
        BoundRecurrence solution = earlier.get(problem(part));
        if (solution != null) {
          kept.put(problem(part), solution);
        }
      }
    }
    earlier.clear();
    Bounds even = Bounds.ZERO;
    Bounds odd = Bounds.ZERO;
    for (Shape shape : union) {
      Shares shares = shape.parts().stream().map(this::shares).reduce(Shares::times).orElseThrow();
      even = even.plus(shares.even);
      odd = odd.plus(shares.odd);
    }
    return new Shares(degree, even, odd);
  }

  private Shares shares(Shape.Part part) {
    BoundRecurrence solution =
        kept.computeIfAbsent(
            problem(part), key -> new BoundRecurrence(key.lengths().upTo(key.horizon())));
    int points = part.points();
    return new Shares(points, solution.share(points, true), solution.share(points, false));
  }

  /**
   * The last bits of a bound depend on how far the recurrence is run. So that is fixed by the
   * number of points alone, rounded up for its neighbours' sake.
   */
  private static Problem problem(Shape.Part part) {
    int grain = Math.max(1, Integer.highestOneBit(part.points()) / HORIZONS_IN_A_DOUBLING);
    return new Problem(part.lengths(), (part.points() + grain - 1) / grain * grain);
  }
}
