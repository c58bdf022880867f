package altsym.internal.format.value;

import altsym.internal.format.text.Place;
import altsym.internal.format.value.ReadContext.Notation;
import org.jspecify.annotations.Nullable;

/**
 * Watches the cycles of a source for two that may be something else: (123), which is a fixed point
 * to a program and a 3-cycle to a textbook, and (2,1,3), which may be a list of images.
 */
public final class CycleDoubts {
  private @Nullable Place runTogether;
  private @Nullable Place doubtful;
  private int greatestDoubtful;
  private int greatestSeparated = -1;
  private long cycles;
  private long points;
  private boolean fromZero;

  /** The first cycle that does not start at its least point, as programs print them. */
  private @Nullable Place turned;

  /** The first that has blanks after its commas, as Python prints tuples. */
  private @Nullable Place spaced;

  boolean certain;

  /** Records that the brackets stand where a language takes only cycles. */
  public void areCycles() {
    certain = true;
  }

  /** Records a cycle whose points were read as whole numbers. */
  public void separated(int[] cycle, boolean blanks, Place place) {
    cycles++;
    points += cycle.length;
    spaced = spaced == null && blanks ? place : spaced;
    for (int point : cycle) {
      fromZero |= point == 0;
      certain |= point < 0 || PointNames.isNamed(point);
      turned = turned == null && point < cycle[0] ? place : turned;
      if (cycle.length > 1) {
        greatestSeparated = Math.max(greatestSeparated, point);
      } else if (point > Math.max(9, greatestDoubtful)
          && !PointNames.isNamed(point)
          && hasDistinctDigits(point)) {
        greatestDoubtful = point;
        doubtful = place;
      }
    }
  }

  private static boolean hasDistinctDigits(int number) {
    String digits = String.valueOf(number);
    return digits.chars().distinct().count() == digits.length();
  }

  /** Records a cycle that was read digit by digit, and tells whether it is the first. */
  public boolean runTogether(Place place) {
    boolean first = runTogether == null;
    runTogether = first ? place : runTogether;
    return first;
  }

  /** Records that a lone point gives the size, as where SymPy prints a group. */
  public void giveSizes() {
    doubtful = cycles == 1 || greatestSeparated >= 0 ? null : doubtful;
  }

  /** Refuses a source in which (123), or each of its cycles, could be meant either way. */
  public void settle(ReadContext context) {
    long degree = greatestSeparated + (fromZero ? 1L : 0L);
    Place tuple = turned != null ? turned : spaced;
    boolean alike =
        cycles > 1 || (turned != null && (spaced != null || context.expected.elements()));
    if (tuple != null
        && alike
        && degree > 2
        && points == cycles * degree
        && !certain
        && context.expected.notation() == Notation.UNTOLD) {
      throw tuple.refuse(
          "each bracket holds all the points, so it could be a cycle or a list of images; "
              + (context.expected.elements()
                  ? "write images as [2,3,1], and cycles as (1,2,3)"
                  : "choose with --from cycles or --from images"));
    }
    if (runTogether != null && greatestSeparated >= 0) {
      throw runTogether.refuse("write (1,2,3) for (123), as the other cycles are written");
    }
    boolean size = (fromZero || context.expected.zeroBased()) && greatestSeparated >= 0;
    if (doubtful != null && !size && greatestDoubtful > Math.max(greatestSeparated, points)) {
      throw doubtful.refuse(
          "("
              + greatestDoubtful
              + ") could be one fixed point or a cycle of its digits;"
              + " write (1,2,3) for (123), and leave fixed points out");
    }
  }
}
