package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.format.GroupInput;
import altsym.format.ReadOptions;
import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.internal.group.Word;
import altsym.internal.number.Primes;
import altsym.internal.structure.question.SeriesAnalysis;
import altsym.internal.structure.reduce.Reductions;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reductions, and the sparse way through the structure domain, against plain Schreier-Sims. */
class ReductionsTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("altsym.seeds", 45));
  }

  /** In 2^12:(A5 wr C3) the action on fewer levels is no smaller than the group's own. */
  @Test
  void boundByAQuotientEnds() {
    String generators =
        """
        Group((1,2,3,4,5)(16,18,20,22,24)(17,19,21,23,25), (1,2,3)(16,18,20)(17,19,21), (16,17)(18,19),
          (1,6,11)(2,7,12)(3,8,13)(4,9,14)(5,10,15)(16,26,36)(17,27,37)(18,28,38)(19,29,39)(20,30,40)
          *(21,31,41)(22,32,42)(23,33,43)(24,34,44)(25,35,45))
        """;
    PermutationGroup group =
        (PermutationGroup)
            GroupInput.read(
                    List.of(Source.literal("g", generators)), ReadOptions.defaults(), () -> 0)
                .group();
    for (int seed = 0; seed < 5; seed++) {
      assertEquals(
          (1L << 12) * 60 * 60 * 60 * 3,
          Altsym.analyse(group, Method.AUTO, seed).order().longValueExact());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomSparseGroups(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    PermutationGroup parent =
        SparseGroups.product(3 + random.nextInt(12), 60 + 200 * (seed % 2), random);
    PermutationGroup group =
        switch (seed % 3) {
          case 0 -> parent;
          case 1 -> SparseGroups.entangled(parent, random);
          default -> SparseGroups.subdirect(parent, random);
        };
    Comparison.compare(group, parent, random);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theStructureDomainTakesSparseGeneratorsAsTheyAre(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    PermutationGroup parent = SparseGroups.product(14, 3000, random);
    PermutationGroup group = SparseGroups.subdirect(parent, random);
    GroupStructure reduced = Altsym.analyse(group, Method.BLS, 0);
    Analysis plain =
        new SeriesAnalysis(
            group,
            Optional.empty(),
            seed % 3 == 0 ? Method.BLS : Method.AUTO,
            seed,
            new Reductions(Method.AUTO, seed));
    assertEquals(reduced.order(), plain.order());
    for (Permutation generator : parent.generators()) {
      assertEquals(reduced.contains(generator), plain.contains(generator));
    }
    int[] points = parent.generators().get(0).support();
    Subgroup stabiliser = plain.stabiliser(points);
    assertEquals(reduced.stabiliser(points).order(), stabiliser.order());
    assertEquals(stabiliser.order(), Altsym.analyse(stabiliser.group()).order());
    Comparison.assertStrong(plain.chain(points), reduced);
    List<Permutation> members = List.of(plain.random(random));
    List<Word> letters = Word.letters(group.generators().size());
    assertEquals(members, Word.program(letters, plain.words(letters, members)).evaluate(group));
  }

  /** Each class is fixed to its last points, where the sign of an alternating group comes in. */
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6})
  void alternatingClassesWithLinkedSigns(int size) {
    int degree = 4 * size;
    List<Permutation> generators = new ArrayList<>();
    for (int point = 0; point < degree; point++) {
      generators.add(
          point % size < 2
              ? Permutation.identity(degree)
              : Permutation.cycle(degree, point - 2, point - 1, point));
    }
    generators.addAll(List.copyOf(generators).stream().map(Permutation::inverse).toList());
    generators.add(Permutation.ofCycles(degree, new int[] {0, 1}, new int[] {size, size + 2}));
    generators.add(Images.wrap(IntStream.range(0, degree).map(x -> (x + size) % degree).toArray()));
    generators.add(generators.get(2).multiply(generators.get(size + 2)));
    PermutationGroup group = PermutationGroup.of(degree, generators);
    GroupStructure sims = Altsym.analyse(group, Method.SIMS, 0);
    GroupStructure structure = Altsym.analyse(group);
    RandomGenerator random = new SplittableRandom(size);
    Comparison.compare(group, Examples.permutations("wreath(Sym(" + size + "), Sym(4))"), random);
    for (int count = 1; count <= degree; count++) {
      int[] points = Arrays.copyOf(Permutation.random(degree, random).images(), count);
      Subgroup stabiliser = structure.stabiliser(points);
      assertEquals(sims.stabiliser(points).order(), stabiliser.order());
      assertEquals(stabiliser.order(), Altsym.analyse(stabiliser.group(), Method.SIMS, 0).order());
      assertTrue(
          stabiliser.group().generators().stream()
              .allMatch(x -> sims.contains(x) && Arrays.equals(points, Images.of(x, points))));
      Comparison.assertStrong(structure.chain(points), sims);
    }
  }

  /** Dense generators would take gigabytes here. */
  @Test
  void thousandsOfEntangledGeneratorsStaySparse() {
    RandomGenerator random = new SplittableRandom(1);
    PermutationGroup parent = SparseGroups.product(4000, 200_000, random);
    GroupStructure plain = Altsym.analyse(parent);
    GroupStructure entangled = Altsym.analyse(SparseGroups.entangled(parent, random));
    assertEquals(plain.factors(), entangled.factors());
    Permutation first = parent.generators().get(0);
    List<Permutation> answers = new ArrayList<>(entangled.chain().strongGenerators());
    answers.addAll(entangled.stabiliser(first.support()).group().generators());
    answers.addAll(entangled.normalClosure(List.of(first)).group().generators());
    assertTrue(answers.stream().allMatch(x -> Images.isSparse(x) && plain.contains(x)));
    assertThrows(BadInputException.class, entangled::presentation);
  }

  @Test
  void aTreeOfTranspositionsIsAGiant() {
    int degree = 20_000;
    RandomGenerator random = new SplittableRandom(1);
    PermutationGroup group =
        PermutationGroup.of(
            degree,
            IntStream.range(1, degree)
                .mapToObj(x -> Permutation.cycle(degree, x, random.nextInt(x)))
                .toList());
    assertEquals(Verdict.SYMMETRIC, Altsym.giant(group, 1e-6, 1).verdict());
    assertEquals(
        degree,
        Altsym.recognise(group, RecognitionOptions.defaults())
            .isomorphism()
            .orElseThrow()
            .degree());
    assertEquals(Optional.empty(), Altsym.minimalBlocks(group));
    assertEquals(
        Primes.factorial(degree).shiftRight(1),
        Altsym.analyse(group).normalClosure(List.of(Permutation.cycle(degree, 5, 6, 7))).order());
  }

  @Test
  void anEvenWeightCodeIsOneAbelianFactor() {
    int pairs = 2000;
    List<Permutation> generators = new ArrayList<>();
    for (int pair = 1; pair < pairs; pair++) {
      generators.add(
          Permutation.ofCycles(
              2 * pairs,
              new int[] {2 * pair - 2, 2 * pair - 1},
              new int[] {2 * pair, 2 * pair + 1}));
    }
    GroupStructure structure = Altsym.analyse(PermutationGroup.of(2 * pairs, generators));
    assertEquals(BigInteger.TWO.pow(pairs - 1), structure.order());
    assertFalse(structure.contains(Permutation.cycle(2 * pairs, 0, 1)));
    assertTrue(
        structure.contains(
            Permutation.ofCycles(2 * pairs, new int[] {0, 1}, new int[] {3000, 3001})));
    assertTrue(structure.stabiliser(1000).group().generators().stream().allMatch(Images::isSparse));
  }
}
