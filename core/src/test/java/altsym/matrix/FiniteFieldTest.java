package altsym.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import altsym.group.BadInputException;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteFieldTest {
  /** Coefficients from the constant term up, as GAP's ConwayPolynomial gives them. */
  @ParameterizedTest
  @CsvSource({
    "2, 1 1",
    "7, 4 1",
    "65521, 65504 1",
    "4, 1 1 1",
    "8, 1 1 0 1",
    "9, 2 2 1",
    "25, 2 4 1",
    "27, 1 2 0 1",
    "49, 3 6 1",
    "64, 1 1 0 1 1 0 1",
    "81, 2 0 0 2 1",
    "121, 2 7 1",
    "125, 3 3 0 1",
    "169, 2 12 1",
    "243, 1 2 0 0 0 1",
    "256, 1 0 1 1 1 0 0 0 1",
    "729, 2 2 1 0 2 0 1",
    "1024, 1 1 1 1 0 1 1 0 0 0 1",
    "4096, 1 1 0 1 0 1 1 1 0 0 0 0 1"
  })
  void primitiveElementIsARootOfTheConwayPolynomial(int size, String coefficients) {
    FiniteField field = FiniteField.of(size);
    int value = 0;
    int exponent = 0;
    for (String coefficient : coefficients.split(" ", -1)) {
      int power = field.power(field.primitiveElement(), exponent++);
      value = field.add(value, field.multiply(Integer.parseInt(coefficient), power));
    }
    assertEquals(0, value);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 9, 37, 125, 256, 59049, 63001, 65521})
  void obeysTheFieldLaws(int size) {
    FiniteField field = FiniteField.of(size);
    SplittableRandom random = new SplittableRandom(size);
    for (int trial = 0; trial < 500; trial++) {
      int a = random.nextInt(size);
      int b = random.nextInt(size);
      int c = random.nextInt(1, size);
      assertEquals(
          field.multiply(field.add(a, b), c),
          field.add(field.multiply(a, c), field.multiply(b, c)));
      assertEquals(a, field.add(field.subtract(a, b), b));
      assertEquals(1, field.multiply(c, field.inverse(c)));
      int prime = field.characteristic();
      assertEquals((a + b) % prime, field.add(a, b) % prime);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-3, 0, 1, 6, 100, 65536, 65537})
  void refusesOtherSizes(int size) {
    assertThrows(BadInputException.class, () -> FiniteField.of(size));
  }
}
