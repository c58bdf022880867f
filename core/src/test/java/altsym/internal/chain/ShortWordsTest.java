package altsym.internal.chain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.group.BadInputException;
import altsym.group.Syllable;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.GroupStructure;
import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortWordsTest {
  /** Checks the words of some random members, and returns their mean number of letters. */
  private static double meanLength(PermutationGroup group) {
    GroupStructure structure = Altsym.analyse(group);
    SplittableRandom random = new SplittableRandom(1);
    List<Permutation> members = Stream.generate(() -> structure.random(random)).limit(8).toList();
    List<List<Syllable>> words = structure.shortWords(members);
    assertEquals(members, words.stream().map(word -> Examples.evaluate(group, word)).toList());
    return words.stream().flatMap(List::stream).mapToInt(x -> Math.abs(x.exponent())).sum() / 8.0;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cyclic(1)",
        "Cyclic(12)",
        "scramble(wreath(Sym(3), Alt(5)))",
        "direct(Mathieu(11), Sym(20))"
      })
  void wordsGiveTheirMembers(String expression) {
    assertTrue(meanLength(Examples.permutations(expression)) < 1000);
  }

  /** A permutation of 20 points has at most 190 inversions, and 95 on average. */
  @Test
  void adjacentTranspositionsGiveNearlyReducedWords() {
    assertTrue(meanLength(Examples.adjacentTranspositions(20)) < 130);
  }

  /** GAP's PreImagesRepresentative takes about 96 quarter turns. */
  @Test
  void theCubeTakesFewerTurnsThanInGap() {
    PermutationGroup cube = Examples.cube();
    assertEquals(new BigInteger("43252003274489856000"), Altsym.analyse(cube).order());
    assertTrue(meanLength(cube) < 75);
  }

  @Test
  void refusesWhatWouldBeTooLarge() {
    PermutationGroup group = Examples.permutations("Sym(2000)");
    BadInputException fault =
        assertThrows(
            BadInputException.class, () -> Altsym.analyse(group).shortWords(group.generators()));
    assertTrue(fault.getMessage().contains("program"));
  }
}
