package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Examples;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListingTest {
  @Test
  void randomSubgroupsAreListedOnceAndOnlyWithinTheLimit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 60; trial++) {
      PermutationGroup group =
          PermutationGroup.of(
              5,
              Stream.generate(() -> Permutation.random(5, random).power(1 + random.nextInt(3)))
                  .limit(trial % 4)
                  .toList());
      Set<Permutation> expected = Examples.elements(group);
      List<Permutation> listed = Listing.elements(group, expected.size()).orElseThrow();
      assertEquals(expected, new HashSet<>(listed));
      assertEquals(expected.size(), listed.size());
      if (expected.size() > 1) {
        assertEquals(Optional.empty(), Listing.elements(group, expected.size() - 1));
      }
    }
  }
}
