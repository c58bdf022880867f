package altsym;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.internal.perm.Partition;
import altsym.internal.structure.linear.VectorAction;
import altsym.matrix.MatrixGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Isomorphism;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Orbits, blocks, and the verdicts that the structure proves. */
class AltsymTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cyclic(72)",
        "Cyclic(13)",
        "wreath(wreath(Sym(2), Sym(3)), Cyclic(4))",
        "sets(PSL2(13), 2)",
        "sets(Sym(4), 2)",
        "power(Cyclic(5), Sym(2))",
        "power(Sym(4), Sym(3))",
        "wreath(Sym(3), Sym(40))",
        "Mathieu(12)"
      })
  void blocksAgreeWithAMergeForEveryPoint(String expression) {
    for (String form : List.of(expression, "scramble(" + expression + ")")) {
      PermutationGroup group = Examples.permutations(form);
      int degree = group.degree();
      List<List<List<Integer>>> systems = new ArrayList<>();
      for (int point = 0; point < degree; point++) {
        int[][] classes = Partition.blocks(degree, Images.generators(group), 0, point).classes();
        systems.add(Arrays.stream(classes).map(x -> Arrays.stream(x).boxed().toList()).toList());
        assertEquals(systems.get(point), Altsym.blocksJoining(group, 0, point));
      }
      List<List<Integer>> minimal = Altsym.minimalBlocks(group).orElse(Altsym.orbits(group));
      assertTrue(minimal.get(0).size() > 1);
      minimal.get(0).stream().skip(1).forEach(point -> assertEquals(minimal, systems.get(point)));
    }
  }

  @Test
  void anIntransitiveGroupHasOrbitsAndNoBlocks() {
    PermutationGroup group = Examples.generated(6, "(1,4)", "(2,6,5)");
    assertEquals("[[0, 3], [1, 4, 5], [2]]", Altsym.orbits(group).toString());
    assertEquals(Optional.empty(), Altsym.minimalBlocks(group));
    assertThrows(BadInputException.class, () -> Altsym.blocksJoining(group, 0, 6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Mathieu(24)", "PSL2(101)", "sets(Sym(12), 2)", "Cyclic(64)"})
  void giantProvesItsNo(String expression) {
    assertEquals(Verdict.NO, Altsym.giant(Examples.permutations(expression), 1e-6, 1).verdict());
  }

  /**
   * With so large an epsilon the search often misses, and the structure has to settle the matter.
   */
  @ParameterizedTest
  @CsvSource({
    "'sets(Sym(9), 2)', SYMMETRIC",
    "'sets(Alt(7), 3)', ALTERNATING",
    "'sets(direct(Alt(8), Sym(2)), 2)', NO",
    "'direct(Alt(7), Cyclic(8))', NO"
  })
  void recogniseProvesEveryAnswer(String expression, Verdict verdict) {
    for (int seed = 0; seed < 10; seed++) {
      RecognitionOptions options = RecognitionOptions.defaults().withEpsilon(0.9).withSeed(seed);
      assertEquals(verdict, Altsym.recognise(Examples.permutations(expression), options).verdict());
    }
  }

  /** It has the order and the factors of S_7, but no subgroup A_7 for a search to find. */
  @Test
  void aDoubleCoverIsRefutedByItsCentre() {
    MatrixGroup cover = (MatrixGroup) Examples.group("spin(Alt(7), 25)", 1);
    PermutationGroup group = VectorAction.find(cover, 1).orElseThrow().images();
    assertEquals(Verdict.NO, Altsym.recognise(group, RecognitionOptions.defaults()).verdict());
  }

  @Test
  void sparseGeneratorsOnSeveralOrbitsGetACheckableIsomorphism() {
    List<Permutation> generators =
        IntStream.range(1, 70)
            .mapToObj(
                x -> Permutation.ofCycles(200, new int[] {x - 1, x}, new int[] {99 + x, 100 + x}))
            .toList();
    PermutationGroup group = PermutationGroup.of(200, generators);
    Isomorphism<Permutation> map =
        Altsym.recognise(group, RecognitionOptions.defaults()).isomorphism().orElseThrow();
    assertTrue(
        Isomorphism.verify(group, 70, map.standardGenerators(), map.generatorImages()).isPresent());
    assertEquals(generators.get(5), map.preimage(map.image(generators.get(5)).orElseThrow()));
    assertEquals(Optional.empty(), map.image(Permutation.cycle(200, 0, 1)));
  }
}
