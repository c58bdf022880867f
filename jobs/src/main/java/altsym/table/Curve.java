package altsym.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Values by degree, less those that a chart would draw on top of one another. */
final class Curve {
  private static final int COLUMNS = 400;
  private static final int ROWS = 300;

  private final List<ProportionSummary.Value> values = new ArrayList<>();
  private final Set<Long> rowsInColumn = new HashSet<>();
  private final double columnWidth;
  private long column = -1;

  /** Makes a curve for a logarithmic axis of degrees. */
  Curve(long firstDegree, long lastDegree) {
    columnWidth = Math.log((lastDegree + 1.0) / firstDegree) / COLUMNS;
  }

  /**
   * Adds a value to a chart whose height is {@code span}; degrees must come in increasing order.
   */
  void add(int degree, double value, double span) {
    long here = (long) (Math.log(degree) / columnWidth);
    if (here != column) {
      column = here;
      rowsInColumn.clear();
    }
    if (rowsInColumn.add(Math.round(value / span * ROWS))) {
      values.add(new ProportionSummary.Value(degree, value));
    }
  }

  List<ProportionSummary.Value> values() {
    return List.copyOf(values);
  }
}
