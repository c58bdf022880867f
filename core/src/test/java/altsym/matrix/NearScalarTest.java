package altsym.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearScalarTest {
  private static final int SIZE = 200;

  private static Matrix random(FiniteField field, SplittableRandom random) {
    return Stream.generate(() -> random.ints(SIZE * SIZE, 0, field.size()).toArray())
        .map(entries -> Matrix.of(field, SIZE, entries))
        .filter(Matrix::isInvertible)
        .findFirst()
        .orElseThrow();
  }

  /** Returns a multiple of the matrix of so many disjoint 3-cycles. */
  private static Matrix threeCycles(FiniteField field, int count, int scalar) {
    int[] entries = new int[SIZE * SIZE];
    for (int row = 0; row < SIZE; row++) {
      entries[row * SIZE + (row < 3 * count ? row / 3 * 3 + (row + 1) % 3 : row)] = scalar;
    }
    return Matrix.of(field, SIZE, entries);
  }

  @ParameterizedTest
  @CsvSource({"2,1,1", "3,9,2", "4,2,3", "7,1,4", "9,25,5", "251,3,17"})
  void productsAreThoseOfTheEntries(int size, int cycles, int scalar) {
    FiniteField field = FiniteField.of(size);
    SplittableRandom random = new SplittableRandom(size);
    Matrix dense = random(field, random);
    Matrix near = NearScalar.ofOrderThree(threeCycles(field, cycles, scalar)).orElseThrow();
    Matrix conjugate = NearScalar.conjugate(dense.inverse(), near, dense);
    assertEquals(dense.inverse().rows.times(near.rows).times(dense.rows), conjugate.rows);
    assertNotNull(conjugate.multiply(conjugate).near);
    List<Matrix> pool =
        new ArrayList<>(
            List.of(
                dense, near, conjugate, NearScalar.conjugate(dense.inverse(), conjugate, dense)));
    for (int step = 0; step < 30; step++) {
      Matrix left = pool.get(random.nextInt(pool.size()));
      Matrix right = pool.get(random.nextInt(pool.size()));
      Matrix product = left.multiply(right);
      assertEquals(left.rows.times(right.rows), product.rows);
      Rows vector = dense.rows.slice(step, step + 1);
      assertEquals(vector.times(product.rows), NearScalar.times(vector, product));
      if (product.near != null) {
        pool.add(product);
      }
    }
  }

  @Test
  void aMatrixThatMovesMuchOrNothingKeepsItsPlainForm() {
    FiniteField field = FiniteField.of(7);
    assertEquals(Optional.empty(), NearScalar.ofOrderThree(threeCycles(field, 26, 1)));
    assertEquals(Optional.empty(), NearScalar.ofOrderThree(threeCycles(field, 0, 2)));
    assertEquals(Optional.empty(), NearScalar.ofOrderThree(random(field, new SplittableRandom(1))));
  }
}
