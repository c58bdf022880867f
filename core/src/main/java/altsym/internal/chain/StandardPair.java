package altsym.internal.chain;

import altsym.internal.perm.Partition;
import altsym.perm.Images;
import java.util.Arrays;
import java.util.List;

/**
 * Two elements that act on a window as Carmichael's generators of the alternating group, once its
 * points are renumbered: t = (0,1,2), and s = (2,…,m−1) for odd m or (0,1)(2,…,m−1) for even m.
 * They stand for a whole strong generating set, since any even permutation is a short word in them.
 */
public final class StandardPair {
  private final Element s;
  private final Element t;
  private final int[] numbers;

  /** Takes the number that each point of the window has in the standard action. */
  public StandardPair(Element s, Element t, int[] numbers) {
    this.s = s;
    this.t = t;
    this.numbers = numbers;
  }

  /** Builds the pair by legal operations, by joining the cycles of an element with 3-cycles. */
  public static StandardPair of(Prescriber giant, Element threeCycle) {
    Window window = giant.window();
    int degree = window.size();
    int[] points = Images.pointsOfThreeCycle(threeCycle.on(window));
    Element cycle = giant.next();
    if (!Images.isEven(cycle.on(window))) {
      cycle = cycle.times(cycle);
    }
    // An even degree has no even cycle through all points, so there the point 0 is left out.
    int skipped = 1 - degree % 2;
    int image = cycle.on(window)[0];
    if (skipped == 1 && image != 0) {
      int[] target = {image, 0, image == 1 ? 2 : 1};
      cycle = cycle.times(threeCycle.conjugate(giant.mapping(points, target)));
    }
    int[][] cycles = Partition.orbits(degree, List.of(cycle.on(window))).classes();
    for (int index = skipped + 1; index < cycles.length; index += 2) {
      int[] target = {skipped, cycles[index][0], cycles[index + 1][0]};
      cycle = cycle.times(threeCycle.conjugate(giant.mapping(points, target)));
    }
    int[] next = cycle.on(window);
    int[] inOrder = new int[degree];
    for (int number = 1; number < degree; number++) {
      inOrder[number] = number == skipped ? number : next[inOrder[number - 1]];
    }
    Element t = threeCycle.conjugate(giant.mapping(points, Arrays.copyOf(inOrder, 3)));
    return new StandardPair(cycle.timesPower(t, 2 - skipped), t, Images.inverse(inOrder));
  }

  /** Returns the long generator. */
  public Element s() {
    return s;
  }

  /** Returns the 3-cycle. */
  public Element t() {
    return t;
  }

  /** Returns the number of each point of the window; the array must not be changed. */
  public int[] numbers() {
    return numbers;
  }

  /** Returns a permutation of the window's points in the standard numbering. */
  public int[] renumber(int[] local) {
    return Images.conjugate(local, numbers);
  }
}
