package altsym.internal.count;

import altsym.internal.number.HugeIntegers;
import altsym.internal.number.Primes;
import altsym.internal.task.Cancellation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Counts by a balanced product of small integer matrices, in nearly linear time.
 * docs/internals/counting.md has the formula.
 *
 * <p>A column holds b(m), b(m − 1), and so on, the counts without cycles of the greatest length,
 * and last the sum over the number of those cycles. So its size is one more than the second
 * greatest length, and 2 for an odd prime exponent. Lengths that are periodic from some point on,
 * such as 2..n, have a short recurrence too, and none of them is set apart.
 */
public final class BinarySplitting {
  /** So many steps are taken one by one. */
  private static final int LEAF = 48;

  /** Below this degree for each entry of the matrices, long division is faster. */
  private static final int DEGREE_PER_ENTRY = 500;

  /** A transform takes up to this many times the room of its number. */
  private static final int EXPANSION = 8;

  /**
   * The recurrence m c(m) = (m − d) c(m − d) + Σ w(l) c(m − l), over l up to the order. The weight
   * w(l) is 1 for an allowed l, less 1 for an allowed l − d. Without a period d, which is then 0,
   * the terms with d are absent.
   *
   * @param apart the length whose cycles the recurrence leaves out, or 0
   */
  private record Form(int order, int period, int apart) {
    static Form shortest(Lengths lengths) {
      int longest = lengths.greatestBelow(lengths.degree() + 1);
      // For involutions the plain recurrence has the shorter numbers, so no length is set apart.
      Form best =
          longest == 2 ? new Form(2, 0, 0) : new Form(lengths.greatestBelow(longest), 0, longest);
      for (int period : lengths.steps().toArray()) {
        // No length above the longest plus the period has a weight.
        int order = Math.min(lengths.degree(), longest + period);
        while (order > period && lengths.contains(order) == lengths.contains(order - period)) {
          order--;
        }
        best = order < best.order ? new Form(order, period, 0) : best;
      }
      return best;
    }
  }

  private final int degree;
  private final Lengths lengths;
  private final int period;
  private final int longest;
  private final int order;
  private final boolean signed;
  private final DoubleConsumer progress;

  private BinarySplitting(int degree, Lengths lengths, boolean signed, DoubleConsumer progress) {
    Form form = Form.shortest(lengths);
    this.degree = degree;
    this.lengths = lengths;
    this.period = form.period();
    this.longest = form.apart() == 0 ? degree + 1 : form.apart();
    this.order = form.order();
    this.signed = signed;
    this.progress = progress;
  }

  /** Tells whether so many counts, one by one, beat one long division and fit in the heap. */
  static boolean suits(int counts, Lengths lengths) {
    int degree = lengths.degree();
    double order = Form.shortest(lengths).order();
    double entries = order * order + order + 1;
    return counts * entries * DEGREE_PER_ENTRY < degree
        && (entries + 4) * EXPANSION * (double) CountCost.resultBytes(degree)
            < Runtime.getRuntime().maxMemory() / 2.0;
  }

  /**
   * Returns the number of permutations whose cycles have the given lengths, of which there are at
   * least two, or if {@code signed} the sum of their signs.
   */
  public static BigInteger solve(
      int degree, Lengths lengths, boolean signed, DoubleConsumer progress) {
    BinarySplitting splitting = new BinarySplitting(degree, lengths, signed, progress);
    int cycles = degree / splitting.longest;
    BigInteger scale =
        HugeIntegers.multiply(
            Primes.factorial(cycles),
            HugeIntegers.power(BigInteger.valueOf(splitting.longest), cycles));
    return HugeIntegers.exactQuotient(splitting.steps(0, degree + 1)[0][0], scale);
  }

  /**
   * Returns the matrix of the steps from one up to but without another. Of the very first only the
   * first column matters, and of the very last only the last row.
   */
  private BigInteger[][] steps(int from, int to) {
    if (to - from > LEAF) {
      int middle = (from + to) >>> 1;
      BigInteger[][] first = steps(from, middle);
      return HugeIntegers.multiply(steps(middle, to), first);
    }
    Cancellation.check();
    progress.accept((double) from / degree);
    int firstRow = to > degree ? order : 0;
    BigInteger[][] matrix = new BigInteger[order + 1 - firstRow][from == 0 ? 1 : order + 1];
    for (int j = 0; j < matrix[0].length; j++) {
      BigInteger[] column = new BigInteger[order + 1];
      Arrays.fill(column, BigInteger.ZERO);
      column[j] = j < order || longest <= degree ? BigInteger.ONE : BigInteger.ZERO;
      for (int m = from; m < to; m++) {
        step(column, m);
      }
      for (int i = 0; i < matrix.length; i++) {
        matrix[i][j] = column[firstRow + i];
      }
    }
    return matrix;
  }

  private void step(BigInteger[] column, int m) {
    if (m > 0) {
      // Horner's rule for the sum of ±(m − 1)(m − 2)...(m − l + 1) b(m − l).
      BigInteger next = BigInteger.ZERO;
      for (int length = order; length > 0; length--) {
        next = next.multiply(BigInteger.valueOf((long) m - length));
        long weight = weight(length, m);
        if (weight != 0) {
          next =
              next.add(withSign(column[length - 1], length).multiply(BigInteger.valueOf(weight)));
        }
      }
      System.arraycopy(column, 0, column, 1, order - 1);
      column[0] = next;
      column[order] = column[order].multiply(BigInteger.valueOf(m));
    }
    if ((degree - m) % longest == 0) {
      column[order] = withSign(column[order], longest).add(column[0]);
      for (int i = 0; i < order; i++) {
        column[i] = column[i].multiply(BigInteger.valueOf((long) degree - m));
      }
    }
  }

  /** Returns the factor of c(m − l), but for the sign of an l-cycle. */
  private long weight(int length, int m) {
    long weight = lengths.contains(length) ? 1 : 0;
    if (period > 0 && lengths.contains(length - period)) {
      weight--;
    }
    // With signs the term (m − d) c(m − d) has (−1)^d, the opposite of a d-cycle's sign.
    return length != period ? weight : signed ? weight - (m - period) : weight + (m - period);
  }

  private BigInteger withSign(BigInteger count, int length) {
    return signed && length % 2 == 0 ? count.negate() : count;
  }
}
