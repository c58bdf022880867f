package altsym.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Altsym;
import altsym.Examples;
import altsym.internal.structure.reduce.Reductions;
import altsym.internal.structure.simple.Composition;
import altsym.matrix.FiniteField;
import altsym.matrix.Rows;
import altsym.matrix.VectorOrbit;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.recognition.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorsTest {
  private static String factors(PermutationGroup group, Method method) {
    GroupStructure structure = Altsym.analyse(group, method, 1);
    Comparison.assertCompositionSeries(structure);
    return CompositionFactor.text(structure.factors());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Cyclic(1)                                | 1
          Cyclic(360)                              | C2^3 C3^2 C5
          PSL2(4)                                  | A5
          PSL2(9)                                  | A6
          PSL2(7)                                  | L3(2)
          PSL2(8)                                  | L2(8)
          PSL2(31)                                 | L2(31)
          sets(Alt(8), 3)                          | A8
          Mathieu(24)                              | M24
          wreath(Mathieu(11), Sym(3))              | M11^3 C2 C3
          scramble(wreath(Sym(9), Sym(4)))         | A9^4 C2^7 C3
          power(PSL2(7), Sym(2))                   | L3(2)^2 C2
          """)
  void namesTheFactors(String expression, String expected) {
    PermutationGroup group = Examples.permutations(expression);
    assertEquals(expected, factors(group, Method.AUTO));
    assertEquals(expected, factors(group, Method.ELEMENTARY));
  }

  /**
   * Without natural actions, the product action is a perfect primitive group that is not simple.
   */
  @Test
  void findsTheSocleOfAProductAction() {
    GroupStructure structure =
        Altsym.analyse(Examples.permutations("power(Alt(5), Alt(5))"), Method.ELEMENTARY, 0);
    assertEquals("A5^6", CompositionFactor.text(structure.factors()));
  }

  @Test
  void findsBothFactorsOfADiagonalAction() {
    PermutationGroup simple = Examples.permutations("Alt(5)");
    List<Permutation> points = List.copyOf(Examples.elements(simple));
    List<Permutation> generators = new ArrayList<>();
    for (Permutation generator : simple.generators()) {
      generators.add(action(points, x -> x.multiply(generator)));
      generators.add(action(points, generator::multiply));
    }
    assertEquals("A5^2", factors(PermutationGroup.of(60, generators), Method.AUTO));
  }

  /** The structure domain nearly always splits an affine group, so this goes round it. */
  @ParameterizedTest
  @CsvSource({"7, L3(2) C2 C7^2", "25, L2(25) C2 C5^4", "53, L2(53) C2 C53^2", "16, L2(16) C2^8"})
  void findsTheTranslationsOfAPerfectAffineGroup(int size, String expected) {
    FiniteField field = FiniteField.of(size);
    int root = field.primitiveElement();
    List<IntBinaryOperator> maps =
        List.of(
            (x, y) -> x * size + field.add(x, y),
            (x, y) -> field.add(x, y) * size + y,
            (x, y) -> field.multiply(root, x) * size + field.multiply(field.inverse(root), y),
            (x, y) -> x * size + field.add(y, 1));
    PermutationGroup group =
        PermutationGroup.of(
            size * size,
            maps.stream()
                .map(
                    map ->
                        Permutation.of(
                            IntStream.range(0, size * size)
                                .map(v -> map.applyAsInt(v / size, v % size))
                                .toArray()))
                .toList());
    BigInteger order = BigInteger.valueOf((long) size * size * size * (size * size - 1));
    List<SeriesStep<Permutation>> steps =
        new Composition(new Reductions(Method.AUTO, 1), 1).series(group, order);
    assertEquals(
        expected,
        CompositionFactor.text(
            CompositionFactor.collect(steps.stream().map(SeriesStep::factor).toList())));
    assertEquals(expected, CompositionFactor.text(Altsym.analyse(group).factors()));
  }

  private static <T> Permutation action(List<T> points, UnaryOperator<T> map) {
    return Permutation.of(points.stream().map(map).mapToInt(points::indexOf).toArray());
  }

  /**
   * Returns the action on an orbit of lines of some maps x ↦ x + c·f(x, v)·v, multiplied in pairs.
   */
  private static PermutationGroup onLines(
      int size,
      int dimension,
      BiFunction<int[], int[], Integer> coefficient,
      Predicate<int[]> allowed) {
    FiniteField field = FiniteField.of(size);
    SplittableRandom random = new SplittableRandom(1);
    List<int[]> centres =
        Stream.generate(() -> random.ints(dimension, 0, size).toArray())
            .filter(allowed)
            .limit(40)
            .toList();
    List<Rows> maps = new ArrayList<>();
    for (int[] centre : centres) {
      int[][] rows = new int[dimension][dimension];
      for (int row = 0; row < dimension; row++) {
        rows[row][row] = 1;
        int factor = coefficient.apply(rows[row], centre);
        for (int column = 0; column < dimension; column++) {
          rows[row][column] = field.add(rows[row][column], field.multiply(factor, centre[column]));
        }
      }
      maps.add(Rows.of(field, dimension, rows));
    }
    List<Rows> products =
        IntStream.range(0, 4)
            .mapToObj(
                x -> maps.subList(10 * x, 10 * x + 10).stream().reduce(Rows::times).orElseThrow())
            .toList();
    VectorOrbit lines = new VectorOrbit(field, dimension, products, true);
    assertTrue(lines.add(Rows.of(field, dimension, new int[][] {centres.get(0)}), 1000));
    return PermutationGroup.of(
        lines.size(),
        products.stream().map(x -> Permutation.of(lines.permutation(x).orElseThrow())).toList());
  }

  private static int dot(int[] x, int[] y) {
    return IntStream.range(0, x.length).map(i -> x[i] * y[i]).sum() % 3;
  }

  /** Transvections generate Sp(6,3), and pairs of reflections of one class generate Ω(7,3). */
  @Test
  void tellsSymplecticFromOrthogonal() {
    PermutationGroup symplectic =
        onLines(
            3,
            6,
            (x, v) ->
                IntStream.range(0, 3).map(i -> x[i] * v[i + 3] + 2 * x[i + 3] * v[i]).sum() % 3,
            v -> dot(v, v) > 0);
    PermutationGroup orthogonal = onLines(3, 7, FactorsTest::dot, v -> dot(v, v) == 1);
    assertEquals(Altsym.analyse(symplectic).order(), Altsym.analyse(orthogonal).order());
    for (int seed = 0; seed < 3; seed++) {
      assertEquals("[S6(3)]", Altsym.analyse(symplectic, Method.AUTO, seed).factors().toString());
      assertEquals("[O7(3)]", Altsym.analyse(orthogonal, Method.AUTO, seed).factors().toString());
    }
  }

  /** L3(4) is the stabiliser of three points in M24, and has orbits of 56 hexads in their sets. */
  @Test
  void tellsL34FromA8() {
    GroupStructure mathieu = Altsym.analyse(Examples.permutations("Mathieu(24)"));
    PermutationGroup linear = mathieu.stabiliser(0, 1, 2).group();
    assertEquals("L3(4)", factors(linear, Method.AUTO));
    Recognition<Permutation> result = Altsym.recognise(linear, RecognitionOptions.defaults());
    assertEquals(Verdict.NO, result.verdict());
    Set<Integer> hexad =
        IntStream.range(3, 24)
            .mapToObj(
                point ->
                    Altsym.orbits(
                        mathieu
                            .stabiliser(Arrays.stream(new int[] {0, 3, 4, 5, point}).toArray())
                            .group()))
            .map(
                orbits ->
                    orbits.stream()
                        .filter(orbit -> orbit.size() <= 3)
                        .flatMap(List::stream)
                        .collect(Collectors.toSet()))
            .filter(octad -> octad.size() == 8 && octad.contains(1) != octad.contains(2))
            .findFirst()
            .orElseThrow();
    List<Set<Integer>> hexads = new ArrayList<>(List.of(hexad));
    for (int next = 0; next < hexads.size(); next++) {
      for (Permutation generator : linear.generators()) {
        Set<Integer> image =
            hexads.get(next).stream().map(generator::image).collect(Collectors.toSet());
        if (!hexads.contains(image)) {
          hexads.add(image);
        }
      }
    }
    assertEquals(56, hexads.size());
    List<Permutation> onHexads =
        linear.generators().stream()
            .map(g -> action(hexads, set -> set.stream().map(g::image).collect(Collectors.toSet())))
            .toList();
    assertEquals("L3(4)", factors(PermutationGroup.of(56, onHexads), Method.AUTO));
  }
}
