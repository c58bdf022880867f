package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Examples;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SmallClassTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Sym(5); (1,2,3); 20",
        "Sym(6); (1,2); 15",
        "Cyclic(3); (1,2,3); 1",
        "Sym(7); (1,2); 0",
        "Sym(5); (1,2,3,4,5); 0"
      })
  void classesAreCountedUpToTwenty(String expression, String member, int size) {
    PermutationGroup group = Examples.permutations(expression);
    assertEquals(
        size == 0 ? OptionalInt.empty() : OptionalInt.of(size),
        SmallClass.size(group, Examples.cycles(group.degree(), member)));
  }

  @Test
  void noMemberOfTheLeastGroupThatItSpeaksOfRefutesIt() {
    PermutationGroup group = Examples.permutations("Sym(7)");
    for (Permutation member : Examples.elements(group)) {
      assertEquals(member.isIdentity(), SmallClass.size(group, member).isPresent());
    }
  }
}
