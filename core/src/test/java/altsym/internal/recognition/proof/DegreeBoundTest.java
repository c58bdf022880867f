package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Examples;
import altsym.internal.group.Word;
import altsym.matrix.FiniteField;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DegreeBoundTest {
  /** Dimension 10 holds S_11, and in characteristic 2 or 3 also S_12; dimension 4 holds A_8. */
  @ParameterizedTest
  @CsvSource({"10,2,12,12", "10,9,12,12", "10,5,11,12", "4,2,9,9", "8,3,9,10", "30,7,31,32"})
  void matricesAllowTheDegreesOfTheNaturalModules(int dimension, int size, int plain, int modulo) {
    MatrixGroup group = MatrixGroup.of(FiniteField.of(size), dimension, List.of());
    assertEquals(OptionalInt.of(plain), DegreeBound.of(group));
    assertEquals(OptionalInt.of(modulo), DegreeBound.of(new ProjectiveGroup(group)));
  }

  @Test
  void permutationsAllowTheirLongestOrbitAndOtherGroupsAnything() {
    assertEquals(OptionalInt.of(7), DegreeBound.of(Examples.group("direct(Sym(3), Alt(7))", 1)));
    assertEquals(OptionalInt.of(4), DegreeBound.of(Examples.group("Sym(1)", 1)));
    assertEquals(OptionalInt.empty(), DegreeBound.of(Word.freeGroup(List.of())));
  }
}
