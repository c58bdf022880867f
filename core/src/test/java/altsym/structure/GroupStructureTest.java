package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.group.BadInputException;
import altsym.internal.number.Primes;
import altsym.internal.task.Milestones;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GroupStructureTest {
  private static String outline(PermutationGroup group, Method method) {
    return Altsym.analyse(group, method, 1).levels().stream()
        .map(
            level ->
                "%s%s %d %d/%d"
                    .formatted(
                        level.naturalAction() ? "*" : "",
                        level.kind(),
                        level.degree(),
                        level.factors(),
                        level.nodes()))
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wreath(Sym(9), Alt(8))   | alternating 8 1/1, parity 2 8/8, alternating 9 8/8
          sets(Alt(30), 3)         | *alternating 30 1/1
          power(Alt(12), Sym(2))   | *abelian 2 1/1, *alternating 12 2/2
          wreath(Mathieu(11), Sym(3)) | abelian 2 1/1, abelian 3 1/1, small 11 3/3
          diagonal(Alt(40), 2)     | alternating 40 1/1, alternating 40 0/1
          wreath(Sym(4), Sym(2))   | abelian 2 1/1, abelian 2 2/2, abelian 3 2/2, abelian 4 4/2
          """)
  void findsTheLevels(String expression, String expected) {
    PermutationGroup group = Examples.permutations("scramble(" + expression + ")");
    assertEquals(expected, outline(group, Method.AUTO));
    assertEquals(expected, outline(group, Method.BLS));
  }

  @Test
  void theElementaryMethodLeavesActionsOnSubsetsAsTheyAre() {
    assertEquals(
        "small 45 1/1", outline(Examples.permutations("sets(Alt(10), 2)"), Method.ELEMENTARY));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BLS"})
  void linkedBlocksCountOnce(Method method) {
    PermutationGroup group = RandomGroups.linked("Alt(20)", 2, 3);
    assertTrue(outline(group, method).endsWith("alternating 20 3/6"), outline(group, method));
    BigInteger block = Primes.factorial(20);
    assertEquals(
        block.pow(3).multiply(BigInteger.valueOf(6)), Altsym.analyse(group, method, 1).order());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void takesDegenerateGenerators(Method method) {
    for (int degree : new int[] {0, 1, 4}) {
      GroupStructure trivial = Altsym.analyse(PermutationGroup.of(degree, List.of()), method, 1);
      assertEquals(BigInteger.ONE, trivial.order());
      assertTrue(trivial.contains(Permutation.identity(degree)));
      assertEquals(List.of(), trivial.chain().base());
      assertEquals(List.of(), trivial.presentation().images());
      assertEquals(BigInteger.ONE, trivial.normalClosure(List.of()).order());
    }
    GroupStructure repeated =
        Altsym.analyse(Examples.generated(6, "()", "(1,2)", "(1,2)", "(2,3)"), method, 1);
    assertEquals(BigInteger.valueOf(6), repeated.order());
    assertFalse(repeated.contains(Examples.cycles(6, "(5,6)")));
    assertEquals(BigInteger.TWO, repeated.stabiliser(0, 5, 0).order());
    assertThrows(BadInputException.class, () -> repeated.stabiliser(6));
    assertThrows(BadInputException.class, () -> repeated.contains(Permutation.identity(5)));
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BLS", "ELEMENTARY"})
  void takesHundredsOfGeneratorsAndLongCycles(Method method) {
    assertEquals(
        Primes.factorial(300),
        Altsym.analyse(Examples.adjacentTranspositions(300), method, 1).order());
    List<Permutation> disjoint =
        IntStream.range(0, 120).mapToObj(i -> Permutation.cycle(240, 2 * i, 2 * i + 1)).toList();
    assertEquals(
        BigInteger.TWO.pow(120),
        Altsym.analyse(PermutationGroup.of(240, disjoint), method, 1).order());
    for (int length : new int[] {100_000, 100_003}) {
      assertEquals(
          length,
          Altsym.analyse(Examples.permutations("Cyclic(" + length + ")"), method, 1)
              .order()
              .intValueExact());
    }
  }

  /** The parity level of W(D_n) falls short of its bound, so only normal sifting can prove it. */
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "BLS"})
  void provesALevelThatIsNotFull(Method method) {
    GroupStructure whole =
        Altsym.analyse(Examples.permutations("wreath(Sym(2), Sym(40))"), method, 1);
    List<Permutation> swaps = new ArrayList<>(List.of(Examples.cycles(80, "(1,3)(2,4)")));
    Subgroup weyl = whole.normalClosure(swaps);
    assertEquals(Primes.factorial(40).shiftLeft(39), weyl.order());
    assertFalse(Altsym.analyse(weyl.group(), method, 2).contains(Examples.cycles(80, "(1,2)")));
  }

  /** Deep enough to be sifted in batches, and far below the bounds of their levels. */
  @ParameterizedTest
  @CsvSource({"Cyclic(2), 7", "Cyclic(3), 4", "Sym(3), 4", "Sym(4), 3", "Cyclic(5), 3"})
  void provesSubgroupsOfTowers(String storey, int depth) {
    String tower = storey;
    for (int level = 1; level < depth; level++) {
      tower = "wreath(" + tower + ", " + storey + ")";
    }
    PermutationGroup parent = Examples.permutations(tower);
    SplittableRandom random = new SplittableRandom(depth);
    for (int trial = 0; trial < 4; trial++) {
      PermutationGroup group = RandomGroups.subgroup(parent, random);
      BigInteger order = Altsym.analyse(group, Method.SIMS, 0).order();
      for (int seed = 0; seed < 5; seed++) {
        assertEquals(order, Altsym.analyse(group, Method.AUTO, seed).order());
      }
    }
  }

  /**
   * Many nodes, so that the level is filled from one of them, or where that cannot be, node by
   * node.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "wreath(Alt(5), Cyclic(9))",
        "wreath(Sym(5), Alt(8))",
        "wreath(wreath(Sym(2), PSL2(5)), Cyclic(8))",
        "sets(direct(Alt(5), Cyclic(11)), 2)"
      })
  void takesLongSmallLevels(String expression) {
    PermutationGroup parent = Examples.permutations("scramble(" + expression + ")");
    SplittableRandom random = new SplittableRandom(1);
    Comparison.compare(parent, parent, random);
    Comparison.compare(RandomGroups.subgroup(parent, random), parent, random);
  }

  /** PΓL(2,8) on the projective line is even, and has PSL(2,8) at index 3. */
  @Test
  void splitsOffOuterAutomorphismsOnManyNodes() {
    List<Permutation> generators = new ArrayList<>();
    for (String text :
        List.of(
            "(1,2)(3,4)(5,6)(7,8)", "(2,3,5,4,7,8,6)", "(1,9)(3,6)(4,7)(5,8)", "(3,5,7)(4,6,8)")) {
      generators.add(Examples.cycles(72, text));
    }
    generators.add(Permutation.of(IntStream.range(0, 72).map(x -> (x + 9) % 72).toArray()));
    PermutationGroup group = PermutationGroup.of(72, generators);
    assertTrue(outline(group, Method.AUTO).endsWith("abelian 3 8/8, small 9 8/8"));
    SplittableRandom random = new SplittableRandom(1);
    Comparison.compare(group, group, random);
    Comparison.compare(RandomGroups.subgroup(group, random), group, random);
  }

  @ParameterizedTest
  @CsvSource({
    "Sym(4), AUTO",
    "'wreath(Sym(2), Sym(3))', AUTO",
    "'direct(Cyclic(4), Alt(4))', AUTO",
    "scramble(PSL2(5)), AUTO",
    "'scramble(wreath(Cyclic(3), Sym(2)))', BLS",
    "Sym(4), SIMS"
  })
  void drawsUniformly(String expression, Method method) {
    PermutationGroup group = Examples.permutations(expression);
    GroupStructure structure = Altsym.analyse(group, method, 1);
    SplittableRandom random = new SplittableRandom(1);
    Examples.assertUniform(Examples.elements(group), () -> structure.random(random));
  }

  @Test
  void drawsUniformlyFromAnAlternatingLevel() {
    PermutationGroup group = Examples.permutations("scramble(Alt(8))");
    GroupStructure structure = Altsym.analyse(group);
    SplittableRandom random = new SplittableRandom(1);
    Examples.assertUniform(Examples.elements(group), () -> structure.random(random));
  }

  @Test
  void saysHowFarItHasGot() {
    PermutationGroup group = Examples.permutations("direct(scramble(PSL2(37)), Sym(5))");
    Set<String> stages = ConcurrentHashMap.newKeySet();
    Milestones.watch(
        (share, stage) -> stages.add(share + " " + stage), () -> Altsym.analyse(group));
    assertTrue(
        stages.containsAll(
            List.of("0.5 of 2 independent parts", "0.0 of a stabiliser chain verified")),
        stages.toString());
  }

  @Test
  void aStabiliserThatNeedsManyGeneratorsDoesNotGetFarMore() {
    PermutationGroup group = Examples.permutations("scramble(wreath(Cyclic(2), Cyclic(60)))");
    for (int seed = 0; seed < 20; seed++) {
      Subgroup stabiliser = Altsym.analyse(group, Method.AUTO, seed).stabiliser(0);
      assertEquals(BigInteger.TWO.pow(59), stabiliser.order());
      assertTrue(stabiliser.group().generators().size() <= 3 * 59);
    }
  }

  @Test
  void answersDoNotDependOnEarlierQuestions() {
    PermutationGroup group = Examples.permutations("scramble(wreath(Sym(8), Sym(3)))");
    GroupStructure fresh = Altsym.analyse(group);
    GroupStructure used = Altsym.analyse(group);
    used.contains(group.generators().get(0));
    Presentation presentation = used.presentation();
    Chain chain = used.chain(3);
    assertEquals(fresh.stabiliser(1), used.stabiliser(1));
    assertEquals(fresh.chain(3), chain);
    assertEquals(fresh.presentation(), presentation);
    used.compositionSeries();
    assertEquals(fresh.random(new SplittableRandom(1)), used.random(new SplittableRandom(1)));
    assertEquals(
        Altsym.analyse(group, Method.BLS, 1).chain(), Altsym.analyse(group, Method.BLS, 2).chain());
  }
}
