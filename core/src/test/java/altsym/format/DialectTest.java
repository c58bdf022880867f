package altsym.format;

import static altsym.format.Samples.read;
import static altsym.format.Samples.show;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectTest {
  @Test
  void tellsTheDialectOrRefusesWithTheCause() {
    assertAll(Samples.pasted().stream().map(pasted -> () -> check(pasted)));
  }

  private static void check(Samples.Pasted pasted) {
    String text = pasted.text();
    if (pasted.isRefused()) {
      String message = assertThrows(BadInputException.class, () -> read(text), text).getMessage();
      assertTrue(message.contains(pasted.expected()), text + message);
      return;
    }
    GroupInput<?> input = assertDoesNotThrow(() -> read(text), text);
    assertEquals(
        pasted.format() + " " + pasted.expected(), input.format() + " " + show(input), text);
    assertEquals(
        pasted.expected(),
        show(readWith(ReadOptions.defaults().withFormat(pasted.format()), text)),
        text);
  }

  @Test
  void theFormatThatIsGivenSettlesADoubt() {
    String text = "PermutationGroup([Permutation((1, 2, 0, 3)), Permutation([(1, 2)])])";
    assertEquals(
        "4: (0,1,2) (1,2)", show(readWith(ReadOptions.defaults().withFormat("SymPy"), text)));
    text = "PermutationGroup([Permutation([(1, 2)])])";
    assertEquals("3: (1,2)", show(readWith(ReadOptions.defaults().withFormat("sympy"), text)));
    assertEquals("2: (1,2)", show(readWith(ReadOptions.defaults().withFormat("sage"), text)));
    assertThrows(BadInputException.class, () -> ReadOptions.defaults().withFormat("maple"));
    assertThrows(
        BadInputException.class,
        () -> readWith(ReadOptions.defaults().withFormat("meataxe"), "(1,2)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          images      => [(2, 3, 1), (2, 1, 3)]     => 3: (1,2,3) (1,2)
          images      => ((1, 2, 0), (0, 2, 1))     => 3: (0,1,2) (1,2)
          images      => a = (1,3,2)~b = [2,1,3]    => 3: (2,3) (1,2)
          images      => name,perm~a,(1 3)~b,(2 4)  => 4: (1,3) (2,4)
          cycles      => (2, 3, 1), (2, 1, 3)       => 3: (1,2,3) (1,3,2)
          cycles      => ((0,1),(1,0))              => 2: ((0,1),(1,0))()
          csv         => name,generator~a,(1 3 2)   => 3: (1,3,2)
          sage        => a = [(1,2),(3,4)]~b = [(2,3)] => 4: (1,2)(3,4) (2,3)
          cycle-lists => [[[1,2],[3,4]]]            => 4: (1,2)(3,4)
          cycle-lists => [[1,3,2]]~[[1,2],[3,4]]    => 4: (1,3,2) (1,2)(3,4)
          cycle-lists => []                         => 1: ()
          """)
  void theFormatSaysWhatBracketsMean(String format, String text, String expected) {
    assertEquals(
        expected,
        show(readWith(ReadOptions.defaults().withFormat(format), text.replace('~', '\n'))));
  }

  @Test
  void elementsOfAGroupOfTuplesAreNotTakenForCycles() {
    GroupInput<?> input = readWith(ReadOptions.defaults().withFormat("images"), "(2,3,1,4)");
    assertThrows(
        BadInputException.class,
        () -> input.elements(List.of(Source.literal("e", "(2,1,3,4)")), note -> {}));
  }

  @Test
  void elementsInDoubtAreInTheGroupsDialect() {
    PermutationInput sage = (PermutationInput) read("PermutationGroup(['(1,2,3)'])");
    List<Source> element = List.of(Source.literal("e", "Permutation([(1, 2)])"));
    assertEquals("(1,2)", sage.text(sage.elements(element, note -> {}).get(0).orElseThrow()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Group([[1,1],[0,1]], [[0,1],[-1,0]]);",
        "a := [[1,-1],[0,1]]; b := [[0,1],[2,0]]; Group(a^-1, b);",
        "[[[1,4],[0,1]], [[0,1],[-1,0]]]",
        "[[1 1]\n [0 1]]\n[[ 0 -2]\n [-1  0]]",
        "1 1\n0 1\n\n0 1\n-1 0",
        "{{{1,1},{0,1}}, {{0,1},{-1,0}}}",
        "MatrixGroup<2, Integers() | [1,1,0,1], [0,1,-1,0]>",
        "MatrixGroup([matrix(ZZ, [[1,1],[0,1]]), matrix(2, 2, [0,1,-1,0])])",
        "integer matrix rows=2 cols=2\n1 1 0 1\n8 1 2 2\n0 1 -1 0",
        "result:= rec();\nresult.generators:= [[[1,1],[0,1]], [[0,1],[-1,0]]];\nreturn result;"
      })
  void reducesIntegerMatricesOnlyWhenGivenAField(String text) {
    assertEquals(Samples.SL2_3, show(readWith(ReadOptions.defaults().withField(3), text)));
    String message = assertThrows(BadInputException.class, () -> read(text)).getMessage();
    assertTrue(message.contains("--field") && !message.contains("twice"), message);
  }

  @Test
  void integersLieInThePrimeField() {
    assertEquals("[[Z(4)^0]]", show(readWith(ReadOptions.defaults().withField(4), "[[3]]")));
    assertTrue(
        readWith(ReadOptions.defaults().withField(4), "(1,2)").notes().get(0).contains("--field"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          F := (1,2);; R := (2,3);; Group(R, F);               => [R, F]
          F = (1,2)~R = (2,3)                                  => [F, R]
          F: (1,2)~R: (2,3)                                    => [F, R]
          {"Front": [2,1,3], "R": "(2,3)"}                     => [Front, R]
          name,generator~F,(1 2)~R,(2 3)                       => [F, R]
          name,1,2,3~F,2,1,3~R,1,3,2                           => [F, R]
          G<x,y> := PermutationGroup<3 | (1,2), (2,3)>;        => [x, y]
          s = Permutation(0, 1); PermutationGroup([s])         => [s]
          F := (1,2);; Group(F, F^(2,3));                      => [g1, g2]
          a := (1,2);; gens := [a];; a := (2,3);; Group(gens); => [g1]
          g: (1,2)~g: (2,3)                                    => [g1, g2]
          Sym(3)                                               => [g1, g2]
          """)
  void keepsTheNamesOfTheGenerators(String text, String names) {
    assertEquals(names, read(text.replace('~', '\n')).generatorNames().toString());
  }

  @Test
  void suggestsACommentOnlyForProse() {
    for (String line : List.of("b := Foo(a);", "b := c;", "c * a;", "G.foo()")) {
      String message =
          assertThrows(BadInputException.class, () -> read("a := (1,2);\n" + line)).getMessage();
      assertFalse(message.contains("#"), message);
    }
    assertTrue(
        assertThrows(BadInputException.class, () -> read("(1,2)\nthe end"))
            .getMessage()
            .contains("#"));
  }

  /** Both are longer than the start that gives the evidence, and two dialects read the second. */
  @Test
  void readsLongTextsInAnyDialect() {
    String pairs =
        IntStream.range(1, 60_000)
            .mapToObj(i -> 2 * i + ", " + (2 * i + 1))
            .collect(Collectors.joining("), ("));
    assertEquals(
        120_000 - 1,
        ((PermutationInput) read("PermutationGroup([[(" + pairs + ")]])")).group().degree());
    String images =
        IntStream.range(0, 300_000).mapToObj(i -> "" + (i ^ 1)).collect(Collectors.joining(", "));
    assertEquals("sympy", read("a = Permutation([" + images + "])\nPermutationGroup(a)").format());
  }

  private static GroupInput<?> readWith(ReadOptions options, String text) {
    return GroupInput.read(List.of(Source.literal("sample", text)), options, 0);
  }
}
