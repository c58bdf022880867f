package altsym.internal.count;

import altsym.internal.task.Cancellation;
import java.util.Arrays;
import java.util.List;

/**
 * Solves m c(m) = Σ c(m − l) between proven bounds, in floating point and without a subtraction.
 * docs/internals/counting.md has the proof.
 *
 * <p>Permutations with an even and with an odd number of cycles are followed apart, since a sum of
 * signs would cancel. So each m has a row of four numbers: the lower and upper bound for the first
 * kind, then those for the second. Only the m that all lengths' common divisor divides have a row.
 */
public final class BoundRecurrence {
  /** Lower bounds below this become 0 and positive upper bounds stay above it: none underflows. */
  private static final double FLOOR = 0x1p-960;

  private static final int ROW = 4;

  static final int BYTES_PER_DEGREE = ROW * Double.BYTES;

  private final int unit;
  private final double[] rows;

  BoundRecurrence(Lengths lengths) {
    List<Progression> progressions = lengths.progressions();
    int common = progressions.isEmpty() ? lengths.degree() + 1 : 0;
    long bufferedRows = 0;
    for (Progression each : progressions) {
      common = Lengths.gcd(Lengths.gcd(common, each.first()), each.size() > 1 ? each.step() : 0);
      boolean slides = each.last() + each.step() <= lengths.degree();
      bufferedRows += (long) each.step() * (slides ? each.size() + 1 : 1);
    }
    unit = common;
    CountCost.requireBoundsFit(
        lengths.degree(), (lengths.degree() + bufferedRows) / unit * BYTES_PER_DEGREE);
    rows = new double[ROW * (lengths.degree() / unit + 1)];
    solve(
        progressions.stream().filter(p -> p.size() == 1).mapToInt(p -> p.first() / unit).toArray(),
        progressions.stream().filter(p -> p.size() > 1).map(Window::new).toArray(Window[]::new),
        lengths.size());
  }

  private void solve(int[] singles, Window[] windows, int terms) {
    rows[0] = 1;
    rows[1] = 1;
    double[] sum = new double[ROW];
    for (int row = 1; ROW * row < rows.length; row++) {
      Cancellation.check();
      Arrays.fill(sum, 0);
      for (int i = 0; i < singles.length && singles[i] <= row; i++) {
        add(sum, 0, rows, ROW * (row - singles[i]));
      }
      for (int i = 0; i < windows.length && windows[i].first <= row; i++) {
        windows[i].addNext(sum);
      }
      double reciprocal = 1.0 / (row * unit);
      double slack = slack(Math.min(row, terms));
      // One more cycle turns an odd number of cycles into an even one, and the reverse.
      rows[ROW * row] = pushDown(sum[2], reciprocal, slack);
      rows[ROW * row + 1] = sum[3] == 0 ? 0 : pushUp(sum[3], reciprocal, slack);
      rows[ROW * row + 2] = pushDown(sum[0], reciprocal, slack);
      rows[ROW * row + 3] = sum[1] == 0 ? 0 : pushUp(sum[1], reciprocal, slack);
    }
  }

  /** Returns the share of S_m that has the allowed lengths and is even, or else odd. */
  BoundedCounts.Bounds share(int degree, boolean even) {
    if (degree % unit != 0) {
      return new BoundedCounts.Bounds(0, 0);
    }
    // A permutation is even if its degree and its number of cycles have the same parity.
    int at = ROW * (degree / unit) + (even == (degree % 2 == 0) ? 0 : 2);
    return new BoundedCounts.Bounds(rows[at], rows[at + 1]);
  }

  /** A step with d terms rounds at most d + 3 times, by 2^-53 each. Both 1 ± slack are exact. */
  public static double slack(int terms) {
    return (terms + 3) * 0x1p-52;
  }

  /** Returns less than the exact sum over m, of which these are the rounded parts. */
  public static double pushDown(double sum, double reciprocal, double slack) {
    double value = sum * (reciprocal * (1 - slack));
    return value < FLOOR ? 0 : value;
  }

  /** Returns more than the exact sum over m, of which these are the rounded parts. */
  public static double pushUp(double sum, double reciprocal, double slack) {
    return sum * (reciprocal * (1 + slack)) + FLOOR;
  }

  private static void add(double[] to, int at, double[] from, int source) {
    to[at] += from[source];
    to[at + 1] += from[source + 1];
    to[at + 2] += from[source + 2];
    to[at + 3] += from[source + 3];
  }

  /**
   * The sum of the rows m − l over a progression of lengths l, for one m after another, in constant
   * time each. The rows are cut into blocks as long as the progression, so that the sum is the head
   * of one block plus the tail of the block before.
   */
  private final class Window {
    private final int first;
    private final int step;
    private final int block;

    /** For each residue modulo the step, the sum of the rows of this block so far. */
    private final double[] heads;

    /** For each row of the block before, the sum from it to that block's end. */
    private double[] tails = {};

    private int blockStart;
    private int offset;
    private int residue;

    Window(Progression lengths) {
      first = lengths.first() / unit;
      step = lengths.step() / unit;
      block = step * lengths.size();
      heads = new double[ROW * step];
    }

    void addNext(double[] sum) {
      if (offset == block) {
        closeBlock();
      }
      add(heads, ROW * residue, rows, ROW * (blockStart + offset));
      add(sum, 0, heads, ROW * residue);
      if (ROW * (offset + step) < tails.length) {
        add(sum, 0, tails, ROW * (offset + step));
      }
      offset++;
      residue = residue + 1 == step ? 0 : residue + 1;
    }

    private void closeBlock() {
      tails = tails.length == 0 ? new double[ROW * block] : tails;
      System.arraycopy(rows, ROW * blockStart, tails, 0, tails.length);
      for (int row = block - step - 1; row >= 0; row--) {
        add(tails, ROW * row, tails, ROW * (row + step));
      }
      Arrays.fill(heads, 0);
      blockStart += block;
      offset = 0;
    }
  }
}
