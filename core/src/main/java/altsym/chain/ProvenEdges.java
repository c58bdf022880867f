package altsym.chain;

import altsym.group.Cancellation;
import java.util.ArrayList;
import java.util.List;

/**
 * The points δ at which {@link Verification} knows that φ(δ)z = φ(δz).
 *
 * <p>A check that passes is also a relation. Traced from any other point, it runs round a loop with
 * a few z-edges, and if all but one of those are proven, so is the last, as in coset enumeration.
 * Where the two-point stabiliser is trivial, as in a Frobenius group, about √m checks then prove
 * all m.
 */
final class ProvenEdges {
  /** Longer loops seldom have all but one edge proven. */
  private static final int LONGEST_LOOP = 4;

  private final Window window;
  private final boolean[] proven;
  private final List<int[][]> loops = new ArrayList<>();
  private int nextDeduction = 16;

  ProvenEdges(Window window) {
    this.window = window;
    proven = new boolean[window.size()];
  }

  boolean contains(int point) {
    return proven[point - window.start()];
  }

  /** Marks the orbit of a point under elements that carry proven edges to proven edges. */
  void addOrbit(int start, List<Element> generators) {
    List<Integer> found = new ArrayList<>(List.of(start));
    proven[start - window.start()] = true;
    for (int next = 0; next < found.size(); next++) {
      for (Element generator : generators) {
        int image = generator.image(found.get(next));
        if (!contains(image)) {
          proven[image - window.start()] = true;
          found.add(image);
        }
      }
    }
  }

  /** Tells whether a loop with so many z-edges is worth making. */
  boolean wants(int edges) {
    return edges <= LONGEST_LOOP && (long) loops.size() * loops.size() < 64L * window.size();
  }

  /** Takes a relation, as the elements that lead from its start to each of its z-edges. */
  void addLoop(List<Element> toEdges) {
    loops.add(toEdges.stream().map(element -> element.on(window)).toArray(int[][]::new));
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
