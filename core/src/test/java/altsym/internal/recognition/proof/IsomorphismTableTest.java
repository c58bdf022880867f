package altsym.internal.recognition.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Examples;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IsomorphismTableTest {
  /** A map on generators is an isomorphism if its graph is as large as each of the two groups. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4; (1,2); (1,2,3,4); 24",
        "4; (1,2,3); (2,3,4); 24",
        "4; (1,2)(5,6); (2,3,4); 24",
        "4; (1,2,3)(5,6); (2,3,4); 0",
        "4; (1,2); (1,2,3); 0",
        "4; (1,2,3,4); (1,3); 0",
        "3; (1,2); (1,2,3); 6",
        "3; (1,2,3); (); 2",
        "3; (1,2); (1,2,3,4); 0",
        "3; (1,2); (3,4,5); 0",
        "2; (1,2); (1,2); 1",
        "2; (); (); 1"
      })
  void exactlyTheIsomorphismsPass(int degree, String first, String second, int isomorphisms) {
    PermutationGroup group = Examples.generated(6, first, second);
    Set<Permutation> members = Examples.elements(group);
    Set<Permutation> symmetric = Examples.elements(Examples.permutations("Sym(" + degree + ")"));
    int passed = 0;
    for (Permutation a : symmetric) {
      for (Permutation b : symmetric) {
        IsomorphismTable<Permutation> table = new IsomorphismTable<>(group, degree, List.of(a, b));
        PermutationGroup graph =
            PermutationGroup.of(
                beside(group.generators().get(0), a), beside(group.generators().get(1), b));
        boolean expected =
            2 * members.size() >= symmetric.size()
                && Examples.elements(PermutationGroup.of(a, b)).size() == members.size()
                && Examples.elements(graph).size() == members.size();
        assertEquals(expected, table.isIsomorphism());
        if (expected) {
          passed++;
          members.forEach(x -> assertEquals(x, table.of(table.image(x).orElseThrow())));
          assertEquals(Optional.of(b), table.image(group.generators().get(1)));
          assertEquals(Optional.empty(), table.image(Permutation.cycle(6, 0, 5)));
          assertTrue(table.visitRelations(Permutation::equals));
          assertFalse(table.visitRelations((left, right) -> false));
        }
      }
    }
    assertEquals(isomorphisms, passed);
  }

  private static Permutation beside(Permutation first, Permutation second) {
    return Permutation.of(
        IntStream.concat(
                Arrays.stream(first.images()), Arrays.stream(second.images()).map(x -> x + 6))
            .toArray());
  }
}
