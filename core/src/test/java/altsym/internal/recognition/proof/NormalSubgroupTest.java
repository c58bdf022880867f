package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import altsym.Examples;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.recognition.map.ImageFinder;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalSubgroupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(8,9); true",
        "(1,2)(8,9,10); true",
        // These fix t, or s, and take the other out of the subgroup.
        "(7,8); false",
        "(1,8); false",
        "(1,8)(2,9)(3,10); false"
      })
  void theSubgroupOnSevenPointsIsNormalOnlyIfTheyAreKept(String third, boolean normal) {
    PermutationGroup group =
        PermutationGroup.of(Pairs.s(7, 10), Pairs.t(10), Examples.cycles(10, third));
    AlternatingWords<Permutation> words = Pairs.words(group, 7);
    assertEquals(normal, NormalSubgroup.holds(words, new ImageFinder<>(words)));
  }

  /** The finder numbers the points in another way, so its images are false. */
  @Test
  void aProposedImageIsNotBelieved() {
    PermutationGroup group = PermutationGroup.of(Pairs.s(7, 7), Pairs.t(7));
    Permutation relabelling = Permutation.cycle(7, 2, 5);
    PermutationGroup other =
        PermutationGroup.of(
            7, group.generators().stream().map(x -> x.conjugate(relabelling)).toList());
    assertFalse(
        NormalSubgroup.holds(Pairs.words(group, 7), new ImageFinder<>(Pairs.words(other, 7))));
  }
}
