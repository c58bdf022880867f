package altsym.internal.recognition.shortcut;

import altsym.internal.recognition.search.TracedGroup;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.matrix.Rows;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One random vector, or modulo scalars its line, which shows much of a matrix at a small cost. */
public final class Probe {
  /** Orbits longer than this and than the dimension cost more than the powers that they save. */
  private static final int LONGEST = 256;

  private final RandomGenerator random;
  private final Rows vector;
  private final boolean lines;

  /**
   * Rises with each orbit that closes, and falls with each that is too long. At 0 the probe gives
   * up for good, so a group with large orders wastes about three orbits.
   */
  private int patience = 3;

  Probe(MatrixGroup group, TracedGroup<Matrix> search) {
    // The same seed may have scrambled the group, and would then give a vector of the hidden basis.
    random = new SplittableRandom(search.randomNumbers().nextLong());
    vector = randomVectors(group.field(), group.dimension(), 1);
    lines = search.original() instanceof ProjectiveGroup;
  }

  /**
   * Lets a search on matrices take the divisors of its orders from a new probe, and returns that.
   */
  // E is Matrix wherever the group is of matrices.
  @SuppressWarnings("unchecked")
  public static <E> Probe findingOrdersFor(MatrixGroup group, TracedGroup<E> search) {
    TracedGroup<Matrix> matrices = (TracedGroup<Matrix>) search;
    Probe probe = new Probe(group, matrices);
    matrices.findOrdersBy(probe::divisorOfOrder);
    return probe;
  }

  /** Takes over another probe's record of orbits that were too long, in a copy of its search. */
  public void continueFrom(Probe original) {
    patience = original.patience;
  }

  private Rows randomVectors(FiniteField field, int dimension, int count) {
    int[][] entries = new int[count][];
    for (int row = 0; row < count; ) {
      entries[row] = random.ints(dimension, 0, field.size()).toArray();
      row += Arrays.stream(entries[row]).anyMatch(entry -> entry != 0) ? 1 : 0;
    }
    return Rows.of(field, dimension, entries);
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
    return orbitLength(vector, matrix);
  }

  /**
   * Likewise for two new vectors together. Each stays under a power that is not trivial with chance
   * at most 1/2, so this keeps the promise of {@link TracedGroup#findOrdersBy}.
   */
  int divisorOfOrder(Matrix matrix) {
    return orbitLength(randomVectors(matrix.field(), matrix.dimension(), 2), matrix);
  }

  private int orbitLength(Rows start, Matrix matrix) {
    Rows moved = start;
    for (int length = 1; patience > 0 && length <= Math.max(LONGEST, vector.width()); length++) {
      moved = moved.times(Rows.of(matrix));
      if (agree(moved, start)) {
        patience++;
        return length;
      }
    }
    patience--;
    return 0;
  }
}
