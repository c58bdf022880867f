package altsym.internal.chain;

import altsym.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.List;

/**
 * The blocks δ at which {@link Verification} knows that φ(δ)z = φ(δz).
 *
 * <p>A check that passes is also a relation. Traced from any other block, it runs round a loop with
 * a few z-edges, and if all but one of those are proven, so is the last, as in coset enumeration.
 * Where the two-block stabiliser is trivial, as in a Frobenius group, about √m checks then prove
 * all m.
 */
final class ProvenEdges {
  /** Longer loops seldom have all but one edge proven. */
  private static final int LONGEST_LOOP = 4;

  private final boolean[] proven;
  private final List<int[][]> loops = new ArrayList<>();
  private int nextDeduction = 16;

  ProvenEdges(int blocks) {
    proven = new boolean[blocks];
  }

  boolean contains(int block) {
    return proven[block];
  }

  /** Marks the orbit of a block under elements that carry proven edges to proven edges. */
  void addOrbit(int start, List<int[]> generators) {
    List<Integer> found = new ArrayList<>(List.of(start));
    proven[start] = true;
    for (int next = 0; next < found.size(); next++) {
      for (int[] generator : generators) {
        int image = generator[found.get(next)];
        if (!contains(image)) {
          proven[image] = true;
          found.add(image);
        }
      }
    }
  }

  /** Tells whether a loop with so many z-edges is worth making. */
  boolean wants(int edges) {
    return edges <= LONGEST_LOOP && (long) loops.size() * loops.size() < 64L * proven.length;
  }

  /** Takes a relation, as the elements that lead from its start to each of its z-edges. */
  void addLoop(List<int[]> toEdges) {
    loops.add(toEdges.toArray(int[][]::new));
    if (loops.size() >= nextDeduction) {
      nextDeduction += nextDeduction / 2;
      for (boolean progress = true; progress; ) {
        Cancellation.check();
        progress = false;
        for (int[][] loop : loops) {
          progress |= deduce(loop);
        }
      }
    }
  }

  private boolean deduce(int[][] loop) {
    boolean progress = false;
    for (int start = 0; start < proven.length; start++) {
      int open = 0;
      int last = 0;
      for (int index = 0; index < loop.length && open < 2; index++) {
        if (!proven[loop[index][start]]) {
          open++;
          last = loop[index][start];
        }
      }
      if (open == 1) {
        proven[last] = true;
        progress = true;
      }
    }
    return progress;
  }
}
