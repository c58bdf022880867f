package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CarmichaelRelationsTest {
  private static boolean hold(int degree, Permutation s, Permutation t) {
    return CarmichaelRelations.hold(Pairs.words(PermutationGroup.of(s, t), degree));
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 6, 7, 8, 9, 10, 15, 16})
  void theStandardPairPassesAtItsOwnDegreeOnly(int degree) {
    for (int asked = 5; asked < 18; asked++) {
      assertEquals(asked == degree, hold(asked, Pairs.s(degree, degree), Pairs.t(degree)));
    }
    assertFalse(hold(degree, Permutation.identity(3), Permutation.identity(3)));
  }

  @ParameterizedTest
  @CsvSource({"5, 60", "6, 360", "7, 2520"})
  void everyPairThatPassesGeneratesTheAlternatingGroup(int degree, int order) {
    List<Permutation> passing =
        Examples.elements(Examples.permutations("Sym(7)")).stream()
            .filter(s -> hold(degree, s, Pairs.t(7)))
            .toList();
    assertFalse(passing.isEmpty());
    for (Permutation s : passing) {
      assertEquals(order, Examples.elements(PermutationGroup.of(s, Pairs.t(7))).size());
    }
  }

  /** On random permutations different words have different values, so these are the very words. */
  @ParameterizedTest
  @ValueSource(ints = {5, 6, 9, 10, 11, 12})
  void theRelatorsAreThoseOfTheStatementAndEachMustHold(int degree) {
    SplittableRandom random = new SplittableRandom(degree);
    Permutation s = Permutation.random(40, random);
    Permutation t = Permutation.random(40, random);
    List<Permutation> expected =
        new ArrayList<>(
            List.of(t.power(3), s.power(degree - 2), s.multiply(t).power((degree - 1) | 1)));
    for (int k = 1; 2 * k + 2 <= degree; k++) {
      Permutation first = t.power(degree % 2 == 0 && k % 2 == 1 ? 2 : 1);
      expected.add(first.multiply(t.conjugate(s.power(k))).power(2));
    }
    AlternatingWords<Permutation> words = Pairs.words(PermutationGroup.of(s, t), degree);
    List<Permutation> seen = new ArrayList<>();
    assertTrue(CarmichaelRelations.visitRelators(words, seen::add));
    assertEquals(expected, seen);
    for (Permutation failing : expected) {
      assertFalse(CarmichaelRelations.visitRelators(words, value -> !value.equals(failing)));
    }
  }
}
