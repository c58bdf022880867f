package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Examples;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrimeCyclesTest {
  @ParameterizedTest
  @CsvSource({
    "8,5,true",
    "7,5,false",
    "9,5,true",
    "10,5,false",
    "10,7,true",
    "9,7,false",
    "12,9,false"
  })
  void aLongPrimeLiesAboveHalfAndLeavesThreePoints(int degree, int length, boolean counts) {
    int[] cycle = Permutation.cycle(degree, IntStream.range(0, length).toArray()).images();
    assertEquals(
        counts ? OptionalInt.of(length) : OptionalInt.empty(), PrimeCycles.longPrime(cycle));
  }

  /** The primitive ones have cycles of prime length n − 2, n − 1 or n, which prove nothing. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "PSL2(8); 0",
        "PSL2(7); 0",
        "Mathieu(11); 0",
        "wreath(Sym(5), Cyclic(2)); 2",
        "wreath(Sym(3), Sym(3)); 3"
      })
  void noMemberOfAnotherGroupPassesForAProof(String expression, int blocks) {
    PermutationGroup group = Examples.permutations("scramble(" + expression + ")");
    Set<Integer> found = new HashSet<>();
    for (Permutation member : Examples.elements(group)) {
      assertEquals(OptionalInt.empty(), PrimeCycles.longPrime(member.images()));
      PrimeCycles.blocks(Images.generators(group), member.images())
          .ifPresent(finding -> found.add(finding.blocks()));
    }
    assertEquals(blocks == 0 ? Set.of() : Set.of(blocks), found);
  }

  @Test
  void thePairToJoinComesFromThePrimeCycle() {
    List<int[]> generators = Images.generators(Examples.permutations("Sym(9)"));
    assertEquals(
        Optional.of(new PrimeCycles.Finding(3, 1)),
        PrimeCycles.blocks(generators, Examples.cycles(9, "(2,3,4,5)(7,8,9)").images()));
  }
}
