package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Examples;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreimagesTest {
  /** Takes s, t and a third generator, which acts on the first points as its image says. */
  private static Preimages<Permutation> preimages(int degree, String third, String image) {
    int points = degree + 4;
    PermutationGroup group =
        PermutationGroup.of(
            Pairs.s(degree, points), Pairs.t(points), Examples.cycles(points, third));
    return new Preimages<>(
        Pairs.words(group, degree),
        List.of(Pairs.s(degree, degree), Pairs.t(degree), Examples.cycles(degree, image)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "7; (2,5,7,3); (2,5,7,3); true",
        "8; (1,2); (1,2); true",
        "7; (1,4)(2,6); (1,4)(2,6); true",
        // S_7 still, though the sign acts on two more points.
        "7; (2,5,7,3)(8,9); (2,5,7,3); true",
        // A_7.C_4, in which the swap has order 4.
        "7; (2,5,7,3)(8,9,10,11); (2,5,7,3); false",
        // A_7 x C_2, twice: the swap commutes with s but does not invert t; an even image is short.
        "7; (8,9); (1,2); false",
        "7; (1,4)(2,6)(8,9); (1,4)(2,6); false",
        // The swap inverts t, but does not commute with s.
        "7; (1,2)(4,5); (1,2); false",
        "7; (1,2)(7,8); (1,2); false",
        "7; (2,5,7,3); (2,5,3,7); false",
        "7; (1,4)(2,6); (1,4)(2,5); false"
      })
  void onlyTrueImagesRebuildTheGroup(int degree, String third, String image, boolean proven) {
    assertEquals(proven, preimages(degree, third, image).rebuildsTheGroup());
  }

  @Test
  void eachPermutationIsItsOwnPreimageInTheNaturalAction() {
    Preimages<Permutation> preimages = preimages(6, "(2,5,6,3)", "(2,5,6,3)");
    for (Permutation element : Examples.elements(Examples.permutations("Sym(6)"))) {
      assertEquals(Examples.cycles(10, element.toString()), preimages.of(element));
    }
  }

  /** There are five of Carmichael's, three for a swap, and one for each generator. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"(2,5,7,3); 11", "(2,5,7); 8"})
  void everyRelationIsTrueAndEveryOneCounts(String third, int relations) {
    Preimages<Permutation> preimages = preimages(7, third, third);
    for (int failing = 1; failing <= relations + 1; failing++) {
      int[] left = {failing};
      assertEquals(
          failing > relations, preimages.visitRelations((a, b) -> a.equals(b) && --left[0] != 0));
    }
  }
}
