package altsym.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  private static Rows block(FiniteField field, int count, int width, IntSupplier entries) {
    int[][] rows = new int[count][];
    for (int row = 0; row < count; row++) {
      rows[row] = IntStream.generate(entries).limit(width).toArray();
    }
    return Rows.of(field, width, rows);
  }

  private static Rows naiveProduct(Rows a, Rows b) {
    int[][] product = new int[a.count()][b.width()];
    for (int i = 0; i < a.count(); i++) {
      for (int j = 0; j < b.width(); j++) {
        for (int k = 0; k < a.width(); k++) {
          product[i][j] =
              a.field.add(product[i][j], a.field.multiply(a.entry(i, k), b.entry(k, j)));
        }
      }
    }
    return Rows.of(a.field, b.width(), product);
  }

  @Test
  void testsRunWithTheVectorKernel() {
    assertEquals("vector", Kernels.name());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5, 9, 17, 37, 89, 97, 101, 243, 256, 257, 46349, 63001, 65521})
  void bothKernelsAgreeWithTheNaiveProduct(int size) {
    FiniteField field = FiniteField.of(size);
    SplittableRandom random = new SplittableRandom(size);
    // Entries that are all −1 give the largest sums.
    for (IntSupplier entries : List.<IntSupplier>of(() -> random.nextInt(size), () -> size - 1)) {
      for (int[] shape : new int[][] {{1, 1, 1}, {5, 33, 32}, {7, 300, 65}, {34, 13, 97}}) {
        Rows a = block(field, shape[0], shape[1], entries);
        Rows b = block(field, shape[1], shape[2], entries);
        short[] expected = naiveProduct(a, b).entries;
        assertArrayEquals(expected, a.times(b, Kernels.PLAIN).entries);
        assertArrayEquals(expected, a.times(b, Kernels.BEST).entries);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 251})
  void productsSharedAmongCoresAgreeWithThePlainKernel(int size) {
    SplittableRandom random = new SplittableRandom(1);
    Rows a = block(FiniteField.of(size), 333, 333, () -> random.nextInt(size));
    assertArrayEquals(a.times(a, Kernels.PLAIN).entries, a.times(a, Kernels.BEST).entries);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 9, 37, 40009, 65521})
  void aMatrixHasEitherAnInverseOrANullVector(int size) {
    FiniteField field = FiniteField.of(size);
    SplittableRandom random = new SplittableRandom(size);
    for (int dimension = 1; dimension < 40; dimension++) {
      int[] entries = random.ints((long) dimension * dimension, 0, size).toArray();
      if (dimension % 3 == 0) {
        System.arraycopy(entries, 0, entries, dimension, dimension);
      }
      Matrix matrix = Matrix.of(field, dimension, entries);
      int[][] nullSpace = Elimination.nullSpace(field, matrix.rows.toArrays(), dimension);
      assertEquals(nullSpace.length == 0, matrix.isInvertible());
      if (nullSpace.length == 0) {
        assertTrue(matrix.multiply(matrix.inverse()).isIdentity());
      } else {
        Rows basis = Rows.of(field, dimension, nullSpace);
        assertEquals(nullSpace.length, Elimination.rank(basis));
        assertEquals(0, Elimination.rank(naiveProduct(basis, matrix.rows)));
        assertThrows(BadInputException.class, matrix::inverse);
      }
    }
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
