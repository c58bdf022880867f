package altsym.internal.recognition.shortcut;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
  /**
   * The points are 0, p and the four unit vectors, with p = −(weight, 1, 1, 1). The matrix takes
   * each unit vector where the 3-cycle of the first three points would. With the weight 1 that is
   * the heart of S_6; with 2 the line of p also comes right, but it is stretched.
   */
  @ParameterizedTest
  @CsvSource({"3, 1, true", "7, 2, false"})
  void aStarMustBeStretchedAlikeInEveryLine(int size, int weight, boolean permuted) {
    FiniteField field = FiniteField.of(size);
    int[] p = {field.negate(weight), size - 1, size - 1, size - 1};
    int[][] star = {{0, 0, 0, 0}, p, {1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
    Rows points = Rows.of(field, 4, star);
    Matrix matrix = points.select(new int[] {1, 0, 3, 4, 5}).minusRow(0).slice(1, 5).toMatrix();
    MatrixGroup group = MatrixGroup.of(field, 4, List.of(matrix));
    assertEquals(permuted, Frame.ofStar(group, points).isPresent());
  }
}
