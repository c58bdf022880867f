package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScalarMatrixTest {
  @Test
  void aScalarRefutesOnlyAGroupThatHasOtherMembers() {
    FiniteField field = FiniteField.of(7);
    Matrix minus = Pairs.matrix(field, Permutation.identity(2), 6);
    Matrix swap = Pairs.matrix(field, Permutation.cycle(2, 0, 1), 1);
    MatrixGroup four = MatrixGroup.of(field, 2, List.of(minus, swap));
    assertTrue(ScalarMatrix.refutes(four, minus));
    assertFalse(ScalarMatrix.refutes(four, swap));
    assertFalse(ScalarMatrix.refutes(four, four.identity()));
    // This one is S_2.
    assertFalse(ScalarMatrix.refutes(MatrixGroup.of(field, 2, List.of(minus)), minus));
  }
}
