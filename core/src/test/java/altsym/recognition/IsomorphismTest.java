package altsym.recognition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.ProductReplacement;
import altsym.group.StraightLineProgram;
import altsym.internal.perm.StandardGenerators;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.recognition.map.ImageFinder;
import altsym.internal.recognition.proof.CarmichaelRelations;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IsomorphismTest {
  private static <E> Isomorphism<E> recognised(BlackBoxGroup<E> group, int degree, boolean box) {
    RecognitionOptions options =
        RecognitionOptions.defaults().withDegree(degree).withSeed(degree).withBlackBox(box);
    return Altsym.recognise(group, options).isomorphism().orElseThrow();
  }

  private static <E> List<E> sample(BlackBoxGroup<E> group) {
    ProductReplacement<E> random = new ProductReplacement<>(group, new SplittableRandom(5));
    return Stream.generate(random::next).limit(5).toList();
  }

  private static <E> void assertRoundTrips(Isomorphism<E> map, Collection<E> elements) {
    BlackBoxGroup<E> group = map.group();
    Set<Permutation> images = new HashSet<>();
    for (E element : elements) {
      Permutation image = map.image(element).orElseThrow();
      assertEquals(element, map.preimage(image));
      assertEquals(List.of(element), map.words(List.of(image)).evaluate(group));
      assertEquals(
          group.multiply(element, group.generators().get(0)),
          map.preimage(image.multiply(map.generatorImages().get(0))));
      images.add(image);
    }
    assertEquals(new HashSet<>(elements).size(), images.size());
  }

  static IntStream degrees() {
    return IntStream.rangeClosed(1, 45);
  }

  @ParameterizedTest
  @MethodSource("degrees")
  void bothMapsAreInverseHomomorphisms(int degree) {
    for (String name : List.of("Sym", "Alt")) {
      PermutationGroup group = Examples.permutations("scramble(" + name + "(" + degree + "))");
      for (boolean blackBox : List.of(true, false)) {
        Isomorphism<Permutation> map = recognised(group, degree, blackBox);
        assertEquals(name.equals("Sym") || degree == 1, map.verdict() == Verdict.SYMMETRIC);
        assertRoundTrips(map, degree <= 7 ? Examples.elements(group) : sample(group));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'sets(Sym(13), 3)', 13", "'diagonal(Alt(9), 3)', 9", "'deleted(Sym(21), 3)', 21",
    "'deleted(Alt(20), 9)', 20", "'matrices(Sym(14), 251)', 14", "'deleted(Sym(16), 2)', 16",
    "'matrices(sets(Sym(7), 2), 4)', 7", "'PSL2(9)', 6"
  })
  void worksInOtherRepresentations(String expression, int degree) {
    for (boolean blackBox : List.of(true, false)) {
      checkSample(Examples.group("scramble(" + expression + ")", 3), degree, blackBox);
    }
  }

  private static <E> void checkSample(BlackBoxGroup<E> group, int degree, boolean blackBox) {
    Isomorphism<E> map = recognised(group, degree, blackBox);
    assertRoundTrips(map, sample(group));
    assertRoundTrips(
        Isomorphism.verify(group, degree, map.standardGenerators(), map.generatorImages())
            .orElseThrow(),
        sample(group));
  }

  @ParameterizedTest
  @ValueSource(ints = {1030, 1031})
  void worksWhereOnlyPartOfTheTableIsHeld(int degree) {
    checkSample(Examples.permutations("scramble(Sym(" + degree + "))"), degree, false);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 31})
  void largeElementsLeaveRoomForFewSpokes(int degree) {
    PermutationGroup group = Examples.permutations("Alt(" + degree + ")");
    Permutation s = Images.wrap(StandardGenerators.s(degree));
    Permutation t = Images.wrap(StandardGenerators.t(degree));
    AlternatingWords<Permutation> words =
        new AlternatingWords<>(group, degree, s, t, Long.MAX_VALUE);
    assertTrue(CarmichaelRelations.hold(words));
    for (Permutation element : sample(group)) {
      assertEquals(element, words.evaluate(element.images()));
      assertEquals(Optional.of(element), new ImageFinder<>(words).guess(element));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 9, 10, 11, 12, 17})
  void otherPermutationsAreNoMembers(int degree) {
    List<Permutation> padded = new ArrayList<>();
    for (Permutation generator : Examples.permutations("Alt(" + degree + ")").generators()) {
      padded.add(Examples.cycles(degree + 2, generator.toString()));
    }
    SplittableRandom random = new SplittableRandom(degree);
    for (boolean blackBox : List.of(true, false)) {
      Isomorphism<Permutation> map =
          recognised(PermutationGroup.of(degree + 2, padded), degree, blackBox);
      assertEquals(Optional.empty(), map.image(Permutation.cycle(degree + 2, 0, 1)));
      assertEquals(Optional.empty(), map.image(Permutation.cycle(degree + 2, degree, degree + 1)));
      for (int trial = 0; trial < 100; trial++) {
        Permutation any = Permutation.random(degree + 2, random);
        assertEquals(
            any.isEven() && any.image(degree) == degree && any.image(degree + 1) == degree + 1,
            map.image(any).isPresent());
      }
      assertThrows(BadInputException.class, () -> map.preimage(Permutation.cycle(degree, 0, 1)));
      assertThrows(BadInputException.class, () -> map.preimage(Permutation.identity(degree + 1)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 8, 13})
  void verificationRejectsAnyOtherImage(int degree) {
    PermutationGroup group = Examples.permutations("Sym(" + degree + ")");
    Isomorphism<Permutation> map = recognised(group, degree, true);
    StraightLineProgram program = map.standardGenerators();
    assertTrue(Isomorphism.verify(group, degree, program, map.generatorImages()).isPresent());
    for (int index = 0; index < group.generators().size(); index++) {
      List<Permutation> altered = new ArrayList<>(map.generatorImages());
      altered.set(index, altered.get(index).multiply(Permutation.cycle(degree, 0, 2)));
      assertEquals(Optional.empty(), Isomorphism.verify(group, degree, program, altered));
    }
    assertEquals(
        Optional.empty(), Isomorphism.verify(group, degree + 1, program, map.generatorImages()));
  }

  /** A_11 on two orbits, with an involution that swaps them in part: only its square is right. */
  @Test
  void anInvolutionThatDoesNotNormaliseIsNoTransposition() {
    PermutationGroup group =
        Examples.generated(
            22,
            "(3,4,5,6,7,8,9,10,11)(14,15,16,17,18,19,20,21,22)",
            "(1,2,3)(12,13,14)",
            "(1,13)(2,12)");
    List<Permutation> images =
        List.of(
            Images.wrap(StandardGenerators.s(11)),
            Images.wrap(StandardGenerators.t(11)),
            Permutation.cycle(11, 0, 1));
    StraightLineProgram firstTwo = new StraightLineProgram.Builder(3).build(0, 1);
    assertEquals(Optional.empty(), Isomorphism.verify(group, 11, firstTwo, images));
  }

  @Test
  void theTrivialPairProvesNothing() {
    Permutation identity = Permutation.identity(5);
    assertEquals(
        Optional.empty(),
        Isomorphism.verify(
            PermutationGroup.of(identity),
            5,
            new StraightLineProgram.Builder(1).build(0, 0),
            List.of(identity)));
  }
}
