package altsym.internal.structure.proof;

import altsym.internal.perm.Incidence;
import altsym.internal.perm.Partition;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The giants that transpositions and 3-cycles give.
 *
 * <p><b>Statement.</b> Let a group hold some transpositions, or some 3-cycles. Take the finest
 * partition that the group respects, and in which each of them lies within a class. Then the group
 * holds the symmetric, or alternating, group of each class.
 *
 * <p><b>Proof.</b> The classes are the connected components of the supports of all conjugates, and
 * connected transpositions generate a symmetric group, as connected 3-cycles do an alternating one.
 */
public final class ConjugateCycles {
  private ConjugateCycles() {}

  /**
   * Tells whether the power of prime order p of an element is one p-cycle. It is if just one cycle
   * has a length that p divides, and that length is p.
   */
  public static boolean hasCycleAsPower(List<int[]> cycles, int prime) {
    boolean found = false;
    for (int[] cycle : cycles) {
      if (cycle.length % prime == 0) {
        if (found || cycle.length != prime) {
          return false;
        }
        found = true;
      }
    }
    return found;
  }

  /** Returns the classes, given the points of each transposition or 3-cycle. */
  public static Partition classes(Incidence arrows, List<List<Integer>> cycles) {
    IntStream.Builder pairs = IntStream.builder();
    for (List<Integer> cycle : cycles) {
      cycle.stream().skip(1).forEach(point -> pairs.add(cycle.get(0)).add(point));
    }
    return arrows.blocks(pairs.build().toArray());
  }
}
