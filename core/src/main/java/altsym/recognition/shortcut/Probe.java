package altsym.recognition.shortcut;

import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.matrix.Rows;
import altsym.recognition.search.Search;

/** One random vector, or modulo scalars its line, which shows much of a matrix at a small cost. */
final class Probe {
  /** Orbits longer than this and than the dimension cost more than the powers that they save. */
  private static final int LONGEST = 256;

  private final Rows vector;
  private final boolean lines;

  /** By how many the orbits that were too long may still outnumber the others. */
  private int patience = 3;

  Probe(MatrixGroup group, Search<Matrix> search) {
    int[] entries =
        search.randomNumbers().ints(group.dimension(), 0, group.field().size()).toArray();
    entries[0] = 1;
    vector = Rows.of(group.field(), entries.length, new int[][] {entries});
    lines = search.original() instanceof ProjectiveGroup;
  }

  Rows vector() {
    return vector;
  }

  /** Tells whether two vectors are the same, or modulo scalars their lines. */
  boolean agree(Rows first, Rows second) {
    return lines ? first.ratio(second) != 0 : first.equals(second);
  }

  /**
   * Follows the vector until it returns. That gives a divisor of the order, and nearly always the
   * order itself; or 0 if it takes too long.
   */
  int orbitLength(Matrix matrix) {
    Rows moved = vector;
    for (int length = 1; patience > 0 && length <= Math.max(LONGEST, vector.width()); length++) {
      moved = moved.times(Rows.of(matrix));
      if (agree(moved, vector)) {
        patience++;
        return length;
      }
    }
    patience--;
    return 0;
  }
}
