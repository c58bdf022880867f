package altsym.recognition.shortcut;

import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.matrix.Rows;
import altsym.recognition.search.Search;

/**
 * Finds orders of matrices by following one random vector, or its line, until it returns. That
 * gives a divisor of the order, and nearly always the order itself.
 */
public final class SpunOrders {
  /** Longer orbits cost more than the powers that they save. */
  private static final int LONGEST = 256;

  /** A smaller matrix is multiplied nearly as fast as a vector. */
  private static final int LEAST_DIMENSION = 32;

  private final Rows vector;
  private final boolean lines;

  /** By how many the orbits that were too long may still outnumber the others. */
  private int patience = 3;

  private SpunOrders(MatrixGroup group, Search<?> search) {
    int[] entries =
        search.randomNumbers().ints(group.dimension(), 0, group.field().size()).toArray();
    entries[0] = 1;
    vector = Rows.of(group.field(), entries.length, new int[][] {entries});
    lines = search.original() instanceof ProjectiveGroup;
  }

  /** Lets a search find orders in this way, if its elements are matrices. */
  public static <E> void offer(Search<E> search) {
    MatrixGroup matrices = ProjectiveGroup.matricesOf(search.original());
    if (matrices != null && matrices.dimension() >= LEAST_DIMENSION) {
      SpunOrders orders = new SpunOrders(matrices, search);
      search.findOrdersBy(element -> orders.orbitLength(Rows.of((Matrix) element)));
    }
  }

  /** Returns the length, or 0 if it is too long. */
  private int orbitLength(Rows matrix) {
    Rows moved = vector;
    for (int length = 1; patience > 0 && length <= LONGEST; length++) {
      moved = moved.times(matrix);
      if (lines ? moved.ratio(vector) != 0 : moved.equals(vector)) {
        patience++;
        return length;
      }
    }
    patience--;
    return 0;
  }
}
