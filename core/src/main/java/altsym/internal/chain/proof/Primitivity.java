package altsym.internal.chain.proof;

import altsym.internal.chain.Orbit;
import altsym.internal.perm.Partition;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/**
 * The proof that a block through the point 0 of a transitive group holds no smaller block but {0}.
 * The block may be the whole set, and the group is then primitive.
 *
 * <p><b>Statement.</b> Let the other points of the block fall into <em>suborbits</em>: orbits of
 * some subgroup of the stabiliser of 0. Call one <em>settled</em> if the least block through it and
 * 0 is the whole block. If all are settled, there is no smaller block.
 *
 * <p><b>Proof.</b> A block through 0 is a union of suborbits. The least block Δ through 0 and x is
 * found by merging classes. It is also fixed by any element that takes x to 0, so a walk by such an
 * element and within suborbits stays in Δ; if it meets a settled suborbit, Δ is the whole block.
 */
public final class Primitivity {
  private final Orbit transversal;
  private final List<int[]> suborbits;
  private final int[] suborbitOf;
  private final boolean[] settled;
  private int size = 1;
  private int settledPoints;

  /** Takes the orbit of 0, which is all the points, and the suborbits that make up the block. */
  public Primitivity(Orbit transversal, List<int[]> suborbits) {
    this.transversal = transversal;
    this.suborbits = suborbits;
    suborbitOf = new int[transversal.size()];
    settled = new boolean[suborbits.size()];
    for (int index = 0; index < settled.length; index++) {
      size += suborbits.get(index).length;
      for (int point : suborbits.get(index)) {
        suborbitOf[point] = index;
      }
    }
  }

  /** Returns the number of points in the block. */
  public int size() {
    return size;
  }

  /** Returns the number of points in settled suborbits. */
  public int settledPoints() {
    return settledPoints;
  }

  /** Tells whether the block is proven to hold no smaller one. */
  public boolean holds() {
    return settledPoints == size - 1;
  }

  private void settle(int index) {
    settledPoints += settled[index] ? 0 : suborbits.get(index).length;
    settled[index] = true;
  }

  /**
   * Walks from a suborbit, and tells whether that settled it.
   *
   * @param choice gives any number from 0 up to, but not including, its argument
   */
  public boolean walk(int index, long steps, IntUnaryOperator choice) {
    int partner = suborbits.get(index)[0];
    int[] at = {partner};
    for (long left = steps; left > 0; left--) {
      transversal.applyToRoot(partner, at, 1);
      if (at[0] != 0) {
        if (settled[suborbitOf[at[0]]]) {
          settle(index);
          return true;
        }
        int[] suborbit = suborbits.get(suborbitOf[at[0]]);
        at[0] = suborbit[choice.applyAsInt(suborbit.length)];
      }
    }
    return false;
  }

  /**
   * Settles a suborbit, or returns the smaller blocks that it gives.
   *
   * @param joining gives the finest block system in which a point is joined to 0
   */
  public Optional<Partition> merge(int index, IntFunction<Partition> joining) {
    Partition blocks = joining.apply(suborbits.get(index)[0]);
    if (blocks.classSize(0) < size) {
      return Optional.of(blocks);
    }
    settle(index);
    return Optional.empty();
  }
}
