package altsym.internal.recognition.proof;

import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;

/**
 * <b>Statement.</b> A matrix group that has a scalar matrix other than 1, and a member that is not
 * scalar, is neither A_n nor S_n for any n.
 *
 * <p>For its scalars are then a central subgroup that is neither trivial nor the whole group. S_2
 * and A_3 have prime order, and the others have no centre.
 */
public final class ScalarMatrix {
  private ScalarMatrix() {}

  /** Tells whether a member is such a scalar, and some generator is not scalar. */
  public static boolean refutes(MatrixGroup group, Matrix member) {
    Rows identity = Rows.of(group.identity());
    int scalar = Rows.of(member).ratio(identity);
    return scalar != 0
        && scalar != 1
        && group.generators().stream().anyMatch(other -> Rows.of(other).ratio(identity) == 0);
  }
}
