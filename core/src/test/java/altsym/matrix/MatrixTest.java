package altsym.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MatrixTest {
  @ParameterizedTest
  @MethodSource("altsym.matrix.RowsTest#fields")
  void aMatrixHasEitherAnInverseOrANullVector(int size) {
    FiniteField field = FiniteField.of(size);
    SplittableRandom random = new SplittableRandom(size);
    for (int dimension : new int[] {1, 2, 3, 7, 8, 9, 16, 17, 33, 63, 64, 65, 130}) {
      int[] entries = random.ints((long) dimension * dimension, 0, size).toArray();
      if (dimension % 3 == 0) {
        System.arraycopy(entries, 0, entries, dimension, dimension);
      }
      Matrix matrix = Matrix.of(field, dimension, entries);
      assertEquals(matrix.rows.nullSpace().count() == 0, matrix.isInvertible());
      if (matrix.isInvertible()) {
        assertTrue(matrix.multiply(matrix.inverse()).isIdentity());
      } else {
        assertThrows(BadInputException.class, matrix::inverse);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "3, 2", "4, 2", "7, 3", "243, 8", "257, 9", "32768, 15", "65521, 16"})
  void theBytesOfAMatrixGiveItBack(int size, int bits) {
    FiniteField field = FiniteField.of(size);
    Matrix matrix = Matrix.of(field, 11, new SplittableRandom(1).ints(121, 0, size).toArray());
    assertEquals((121 * bits + 7) / 8, matrix.toBytes().length);
    assertEquals(matrix, Matrix.ofBytes(field, 11, matrix.toBytes()));
  }

  @Test
  void refusesWhatDoesNotFit() {
    FiniteField field = FiniteField.of(3);
    Matrix singular = Matrix.of(field, 2, new int[] {1, 2, 2, 1});
    assertFalse(singular.isIdentity());
    assertThrows(BadInputException.class, () -> MatrixGroup.of(field, 2, List.of(singular)));
    assertThrows(BadInputException.class, () -> singular.multiply(Matrix.identity(field, 3)));
    assertThrows(BadInputException.class, () -> Matrix.of(field, 1, new int[] {3}));
    assertThrows(BadInputException.class, () -> Matrix.of(field, 2, new int[] {1}));
    assertThrows(BadInputException.class, () -> Matrix.identity(field, 4097));
  }
}
