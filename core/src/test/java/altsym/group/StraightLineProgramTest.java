package altsym.group;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import altsym.Examples;
import altsym.internal.group.Word;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import org.junit.jupiter.api.Test;

class StraightLineProgramTest {
  private static final PermutationGroup GROUP = Examples.generated(5, "(1,2,3,4,5)", "(1,2)");

  @Test
  void keepsOnlyTheStepsThatTheOutputsNeed() {
    StraightLineProgram.Builder builder = new StraightLineProgram.Builder(2);
    builder.inverse(0);
    int cube = builder.power(builder.product(0, 1), 3);
    StraightLineProgram program = builder.build(cube, 1);
    assertEquals(2, program.steps().size());
    assertEquals("[(2,5,4,3), (1,2)]", program.evaluate(GROUP).toString());
    assertThrows(BadInputException.class, () -> program.evaluate(GROUP, List.of()));
    assertThrows(IndexOutOfBoundsException.class, () -> builder.product(0, 9));
  }

  @Test
  void aDeeplyNestedWordBecomesAProgram() {
    List<Word> letters = List.of(Word.letter(), Word.letter());
    Word word = letters.get(0);
    Permutation value = GROUP.generators().get(0);
    for (int step = 0; step < 100_001; step++) {
      word = word.inverse().times(letters.get(step % 3 % 2));
      value = value.inverse().multiply(GROUP.generators().get(step % 3 % 2));
    }
    assertEquals(
        List.of(value, GROUP.identity()),
        Word.program(letters, List.of(word, Word.EMPTY)).evaluate(GROUP));
  }
}
