package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Examples;
import altsym.group.BlackBoxGroup;
import altsym.internal.group.Word;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.Permutation;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** S_5 on permutation matrices over GF(13), with a scalar factor on each of three generators. */
class ScalarsTest {
  private static final FiniteField FIELD = FiniteField.of(13);
  private static final List<Permutation> IMAGES =
      List.of(Pairs.s(5, 5), Pairs.t(5), Permutation.cycle(5, 0, 3));

  private static Matrix scalar(int value) {
    return Pairs.matrix(FIELD, Permutation.identity(5), value);
  }

  private record Multipliers(List<Integer> generators) implements BlackBoxGroup<Integer> {
    @Override
    public Integer identity() {
      return 1;
    }

    @Override
    public Integer multiply(Integer a, Integer b) {
      return a * b % 13;
    }

    @Override
    public Integer invert(Integer a) {
      return FIELD.inverse(a);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1", "1,1,12", "1,1,5", "12,1,1", "3,1,1", "1,9,1", "3,1,5", "5,3,1", "12,9,8", "2,7,6",
    "1,1,2", "4,1,1"
  })
  void theRatiosGenerateExactlyTheScalarsOfTheGroup(int ofS, int ofT, int ofSwap) {
    List<Integer> factors = List.of(ofS, ofT, ofSwap);
    MatrixGroup group =
        MatrixGroup.of(
            FIELD,
            5,
            IntStream.range(0, 3)
                .mapToObj(index -> Pairs.matrix(FIELD, IMAGES.get(index), factors.get(index)))
                .toList());
    Set<Matrix> members = Examples.elements(group);
    ProjectiveGroup quotient = new ProjectiveGroup(group);
    Preimages<Matrix> lifts = new Preimages<>(Pairs.words(quotient, 5), IMAGES);
    Lifts<Integer> multipliers = new Preimages<>(Pairs.words(new Multipliers(factors), 5), IMAGES);
    for (Scalars<Matrix> scalars :
        List.of(Scalars.of(quotient, lifts), Scalars.ofMultipliers(group, multipliers))) {
      assertEquals(group, scalars.group());
      assertEquals(members.size(), 120 * scalars.count());
      BlackBoxGroup<Word> free = Word.freeGroup(Word.letters(3));
      Word word = scalars.word(free, new Preimages<>(Pairs.words(free, 5), IMAGES));
      assertEquals(
          List.of(scalars.generator()),
          Word.program(free.generators(), List.of(word)).evaluate(group));
      Matrix lift = group.generators().get(2);
      for (int value = 1; value < 13; value++) {
        Matrix multiple = lift.multiply(scalar(value));
        OptionalInt exponent = scalars.exponent(multiple, lift);
        assertEquals(members.contains(multiple), exponent.isPresent());
        exponent.ifPresent(
            k -> assertEquals(multiple, lift.multiply(group.power(scalars.generator(), k))));
      }
      assertEquals(OptionalInt.empty(), scalars.exponent(group.generators().get(0), lift));
    }
  }

  @Test
  void withoutAProjectiveGroupAMultipleIsAnotherElement() {
    MatrixGroup group = MatrixGroup.of(FIELD, 5, List.of(scalar(2)));
    Scalars<Matrix> none = new Scalars<>(group);
    assertEquals(1, none.count());
    assertEquals(group.identity(), none.generator());
    assertEquals(OptionalInt.of(0), none.exponent(scalar(2), scalar(2)));
    assertEquals(OptionalInt.empty(), none.exponent(scalar(4), scalar(2)));
  }
}
