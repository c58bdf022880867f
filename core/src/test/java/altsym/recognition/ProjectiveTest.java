package altsym.recognition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.family.GroupExpression;
import altsym.family.Truth;
import altsym.group.BadInputException;
import altsym.group.ProductReplacement;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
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

class ProjectiveTest {
  private static final RecognitionOptions PROJECTIVE =
      RecognitionOptions.defaults().withProjective(true);

  private static MatrixGroup group(String expression) {
    return (MatrixGroup) Examples.group("scramble(" + expression + ")", 3);
  }

  private static Matrix scalar(MatrixGroup group, int value) {
    int size = group.dimension();
    return Matrix.of(
        group.field(),
        size,
        IntStream.range(0, size * size).map(i -> i % (size + 1) == 0 ? value : 0).toArray());
  }

  private static String answer(MatrixGroup group, RecognitionOptions options) {
    Recognition<Matrix> result = Altsym.recognise(group, options);
    return result
        .isomorphism()
        .map(map -> map.verdict() + " " + map.degree() + " " + map.scalars())
        .orElse("no");
  }

  @ParameterizedTest
  @CsvSource({
    "'spin(Cyclic(1), 3)', symmetric 1 2",
    "'deleted(Sym(2), 5)', symmetric 1 2",
    "'spinminus(Sym(2), 3)', symmetric 2 2",
    "'spin(Alt(4), 5)', alternating 4 2",
    "'spinminus(Sym(4), 9)', symmetric 4 2",
    "'spin(Alt(5), 3)', alternating 5 2",
    "'spinminus(Sym(6), 7)', symmetric 6 2",
    "'spin(Sym(7), 25)', symmetric 7 2",
    "'spin(Alt(10), 5)', alternating 10 2",
    "'scalars(spinminus(Sym(12), 13), 3)', symmetric 12 6",
    "'scalars(deleted(Sym(30), 16), 15)', symmetric 30 15",
    "'scalars(deleted(sets(Alt(11), 2), 7), 2)', alternating 11 2",
    "'deleted(Sym(9), 2)', symmetric 9 1",
    "'spin(Mathieu(11), 3)', no",
    "'spin(direct(Alt(7), Cyclic(2)), 3)', no",
    "'scalars(deleted(direct(Sym(14), Cyclic(2)), 5), 4)', no"
  })
  void findsTheQuotientAndTheScalars(String expression, String expected) {
    MatrixGroup group = group(expression);
    Truth truth = GroupExpression.parse(expression).projectiveTruth(0);
    assertEquals(
        expected,
        truth.kind() == Truth.Kind.NEITHER
            ? "no"
            : Verdict.valueOf(truth.kind().name()) + " " + truth.degree() + " " + truth.scalars());
    for (RecognitionOptions options : List.of(PROJECTIVE, PROJECTIVE.withBlackBox(true))) {
      assertEquals(expected, answer(group, options));
      assertEquals(
          expected, answer(group, options.withDegree(truth.degree() > 0 ? truth.degree() : 7)));
    }
  }

  /** GL(2,5) is 4.S_5, SL(2,9) is 2.A_6, and the last is 3.A_6, the stabiliser of a hyperoval. */
  static Stream<MatrixGroup> smallGroups() {
    return Stream.of(
        generated(5, 2, new int[] {2, 0, 0, 1}, new int[] {4, 1, 4, 0}),
        generated(9, 2, new int[] {1, 1, 0, 1}, new int[] {1, 0, 3, 1}, new int[] {1, 0, 1, 1}),
        generated(
            4,
            3,
            new int[] {0, 1, 0, 0, 0, 1, 1, 0, 0},
            new int[] {1, 0, 0, 0, 2, 0, 0, 0, 3},
            new int[] {1, 0, 0, 0, 1, 0, 1, 1, 1}),
        group("scalars(spin(Sym(4), 13), 3)"),
        group("scalars(deleted(Alt(5), 16), 5)"),
        group("spinminus(Sym(5), 7)"));
  }

  private static MatrixGroup generated(int size, int dimension, int[]... generators) {
    FiniteField field = FiniteField.of(size);
    return MatrixGroup.of(
        field,
        dimension,
        Stream.of(generators).map(entries -> Matrix.of(field, dimension, entries)).toList());
  }

  @ParameterizedTest
  @MethodSource("smallGroups")
  void orderMembershipAndWordsAreThoseOfTheListedGroup(MatrixGroup group) {
    Set<Matrix> elements = Examples.elements(group);
    Isomorphism<Matrix> map = Altsym.recognise(group, PROJECTIVE).isomorphism().orElseThrow();
    assertEquals(elements.size(), map.order().intValueExact());
    List<Matrix> some = elements.stream().limit(40).toList();
    assertEquals(some, map.memberWords(some).evaluate(group));
    for (int value = 1; value < group.field().size(); value++) {
      Matrix multiple = some.get(value).multiply(scalar(group, value));
      assertEquals(
          elements.contains(multiple) ? map.image(some.get(value)) : Optional.empty(),
          map.image(multiple));
    }
    MatrixGroup scalars =
        MatrixGroup.of(
            group.field(),
            group.dimension(),
            map.memberWords(List.of(map.scalar())).evaluate(group));
    assertEquals(map.scalars(), Examples.elements(scalars).size());
    assertTrue(map.image(scalars.generators().get(0)).orElseThrow().isIdentity());
  }

  @ParameterizedTest
  @ValueSource(strings = {"scalars(spin(Sym(11), 13), 3)", "scalars(deleted(Alt(40), 13), 6)"})
  void theMapsAndWordsAgreeInLargeGroups(String expression) {
    MatrixGroup group = group(expression);
    Isomorphism<Matrix> map = Altsym.recognise(group, PROJECTIVE).isomorphism().orElseThrow();
    ProductReplacement<Matrix> random = new ProductReplacement<>(group, new SplittableRandom(1));
    List<Matrix> members = Stream.generate(random::next).limit(8).toList();
    assertEquals(members, map.memberWords(members).evaluate(group));
    List<Permutation> images = members.stream().map(x -> map.image(x).orElseThrow()).toList();
    assertEquals(
        Optional.of(images.get(0).multiply(images.get(1))),
        map.image(members.get(0).multiply(members.get(1))));
    assertEquals(images.stream().map(map::preimage).toList(), map.words(images).evaluate(group));
    Matrix outside = members.get(0).multiply(scalar(group, 2));
    assertEquals(Optional.empty(), map.image(outside));
    assertThrows(BadInputException.class, () -> map.memberWords(List.of(outside)));
  }

  /** Transpositions lift to involutions in one cover and to elements of order 4 in the other. */
  @ParameterizedTest
  @CsvSource({"spin, 3, 13", "spin, 5, 13", "spinminus, 3, 1", "spinminus, 25, 1"})
  void theTwoCoversOfS4Differ(String name, int size, int involutions) {
    Set<Matrix> elements = Examples.elements(group(name + "(Sym(4), " + size + ")"));
    assertEquals(48, elements.size());
    assertEquals(
        involutions + 1, elements.stream().filter(x -> x.multiply(x).isIdentity()).count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spin(Alt(5), 5)",
        "spin(Sym(9), 3)",
        "spinminus(Alt(13), 3)",
        "scalars(deleted(Sym(40), 13), 3)",
        "scalars(deleted(sets(Alt(10), 2), 4), 3)"
      })
  void aNoWithoutTheOptionMentionsIt(String expression) {
    Recognition<Matrix> result = Altsym.recognise(group(expression), RecognitionOptions.defaults());
    assertEquals(Verdict.NO, result.verdict());
    assertTrue(result.reason().contains("--projective"), result.reason());
  }

  @Test
  void otherGroupsGetNoSuchHint() {
    assertFalse(
        Altsym.recognise(
                group("deleted(direct(Alt(9), Cyclic(2)), 3)"), RecognitionOptions.defaults())
            .reason()
            .contains("--projective"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spin(Sym(5), 4)",
        "spin(Sym(25), 3)",
        "scalars(Sym(5), 2)",
        "scalars(deleted(Sym(5), 7), 4)",
        "scalars(deleted(Sym(5), 7), 0)"
      })
  void refusesExpressionsWithoutAMeaning(String expression) {
    assertThrows(BadInputException.class, () -> group(expression));
  }
}
