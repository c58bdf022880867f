package altsym.internal.chain.proof;

import altsym.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.List;

/**
 * The blocks δ at which a {@link SimsStep} knows that φ(δ)z = φ(δz).
 *
 * <p><b>Statement.</b> A check that passes is a relation between z and members of K. Traced from
 * any block, it runs round a loop with a few edges, and if all but one of those are proven, so is
 * the last, as in coset enumeration. Where K_γ is trivial, as in a Frobenius group, about √m checks
 * then prove all m edges.
 */
final class ProvenEdges {
  private final boolean[] proven;
  private final List<int[][]> loops = new ArrayList<>();
  private int open;

  ProvenEdges(int blocks) {
    proven = new boolean[blocks];
    open = blocks;
  }

  boolean contains(int block) {
    return proven[block];
  }

  private void add(int block) {
    proven[block] = true;
    open--;
  }

  /** Marks the orbit of a new block under elements that carry proven edges to proven edges. */
  void addOrbit(int start, List<int[]> generators) {
    List<Integer> found = new ArrayList<>(List.of(start));
    add(start);
    for (int next = 0; next < found.size(); next++) {
      for (int[] generator : generators) {
        int image = generator[found.get(next)];
        if (!contains(image)) {
          add(image);
          found.add(image);
        }
      }
    }
  }

  int loops() {
    return loops.size();
  }

  /** Takes a relation, as the maps from the block where it starts to each of its edges. */
  void addLoop(List<int[]> toEdges) {
    loops.add(toEdges.toArray(int[][]::new));
  }

  /** Traces every loop from every block, until nothing more follows. */
  void deduce() {
    for (int next = 0, fruitless = 0; open > 0 && fruitless < loops.size(); next++) {
      Cancellation.check();
      int before = open;
      trace(loops.get(next % loops.size()));
      fruitless = open == before ? fruitless + 1 : 0;
    }
  }

  private void trace(int[][] loop) {
    for (int start = 0; start < proven.length; start++) {
      int unproven = 0;
      int last = 0;
      for (int index = 0; index < loop.length && unproven < 2; index++) {
        if (!proven[loop[index][start]]) {
          unproven++;
          last = loop[index][start];
        }
      }
      if (unproven == 1) {
        add(last);
      }
    }
  }
}
