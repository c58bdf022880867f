package altsym.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.group.StraightLineProgram;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtlasProgramTest {
  private static final Permutation A = Permutation.of(1, 0, 3, 2, 4);
  private static final Permutation B = Permutation.cycle(5, 0, 2, 4);
  private static final PermutationGroup A5 = PermutationGroup.of(A, B);

  private static final String EVERY_INSTRUCTION =
      """
      # a comment
      inp 1 a
      inp 1 b
      echo "any (text"
      mu a b ab
      IV ab i
      pwr -3 ab p
      pwr 100000000000000000000000000001 ab h
      cj a b c
      com a b k
      cp b r
      cjr r a
      pwr 0 a 1
      oup 1
      oup 7 ab i p h c k r
      """;

  @Test
  void evaluatesEveryInstruction() {
    Permutation ab = A.multiply(B);
    assertEquals(
        List.of(
            A5.identity(),
            ab,
            ab.inverse(),
            ab.power(2),
            ab,
            A.conjugate(B),
            A5.commutator(A, B),
            B.conjugate(A)),
        read(EVERY_INSTRUCTION).program().evaluate(A5));
    assertEquals(List.of(A, B), read("").program().evaluate(A5));
  }

  @Test
  void takesTheLabelsOfClasses() {
    String text = "mu 1 2 15A\\'\niv 15A\\' 7B*\noup 2 15A\\' 7B* # two";
    assertEquals(
        List.of(A.multiply(B), A.multiply(B).inverse()), read(text).program().evaluate(A5));
  }

  @Test
  void decidesExactOrders() {
    assertTrue(read("inp 2\nchor 1 2\nchor 2 3\nmu 1 2 3\nchor 3 5").holds(A5));
    for (int order = 1; order < 100; order++) {
      assertEquals(order == 5, read("mu 1 2 3\nchor 3 " + order).holds(A5), "order " + order);
    }
  }

  @Test
  void writtenProgramsKeepTheirValuesAndNeverOverwriteAnOperand() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 200; trial++) {
      StraightLineProgram program = Samples.program(trial % 30, random);
      String text = AtlasProgram.write(program);
      assertEquals(program.evaluate(A5), read(text).program().evaluate(A5), text);
      assertFalse(
          Pattern.compile("(?m)^(mu|iv|pwr \\S+)( \\d+)? (\\d+)( \\d+)? \\3$").matcher(text).find(),
          text);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "mu 1 3 4, has no value",
    "nu 1 2 3, no instruction",
    "mu 1 2, expected a label",
    "mu 1 2 3 4, end of the line",
    "mu 1 2 3~inp 2, come first",
    "oup 1~iv 1 3, come last",
    "inp 1~inp 1, expected a label",
    "inp 99999999999, limits",
    "chor 1 2~oup 1, no outputs"
  })
  void refusesWithTheCause(String text, String cause) {
    String message =
        assertThrows(BadInputException.class, () -> read(text.replace('~', '\n'))).getMessage();
    assertTrue(message.startsWith("program, line ") && message.contains(cause), message);
  }

  @Test
  void damagedProgramsAreReadOrRefused() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 5000; trial++) {
      String text = Mutations.of(EVERY_INSTRUCTION, EVERY_INSTRUCTION, random);
      try {
        StraightLineProgram program = read(text).program();
        assertEquals(program, read(AtlasProgram.write(program)).program(), text);
      } catch (BadInputException refusal) {
        assertTrue(refusal.getMessage().startsWith("program, line "), text);
      }
    }
  }

  private static AtlasProgram read(String text) {
    return AtlasProgram.read(Source.literal("program", text));
  }
}
