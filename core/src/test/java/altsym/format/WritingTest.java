package altsym.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WritingTest {
  @ParameterizedTest
  @EnumSource(GroupFormat.class)
  void readsBackTheSameGenerators(GroupFormat format) {
    for (String text :
        List.of("scramble(Mathieu(12))", "direct(Sym(1), Sym(3))", "scramble(Sym(300))")) {
      GroupInput<?> input = Samples.read(text);
      GroupInput<?> back = Samples.read(format.write(input));
      boolean keepsDegree = format != GroupFormat.CYCLES && format != GroupFormat.GAP;
      if (keepsDegree) {
        assertEquals(input.group(), back.group());
      } else {
        assertEquals(format.write(input), format.write(back));
      }
    }
    for (int size : new int[] {2, 4, 9, 11, 64, 243, 65521}) {
      for (String text : List.of("matrices(Sym(81), %d)", "scramble(deleted(Alt(5), %d))")) {
        GroupInput<?> input = Samples.read(text.replace("%d", String.valueOf(size)));
        if (format == GroupFormat.CYCLES || format == GroupFormat.SYMPY) {
          assertThrows(BadInputException.class, () -> format.write(input));
        } else {
          assertEquals(input.group(), Samples.read(format.write(input)).group());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(GroupFormat.class)
  void writesSparseGeneratorsAsCyclesOrRefuses(GroupFormat format) {
    GroupInput<?> input =
        Samples.read("PermutationGroup<1000000 | " + "(1,2)(7,9), Id($), ".repeat(500) + "(3,4)>");
    if (format == GroupFormat.MEATAXE) {
      assertThrows(BadInputException.class, () -> format.write(input));
      return;
    }
    String text = format.write(input);
    assertTrue(text.length() < 50_000);
    assertEquals(GroupFormat.GAP.write(input), GroupFormat.GAP.write(Samples.read(text)));
  }

  @Test
  void keepsLabelsAndMovesThemWhereTheFormatCountsOtherwise() {
    GroupInput<?> input = Samples.read("(0,3)");
    assertEquals("(0,3)\n", GroupFormat.CYCLES.write(input));
    assertEquals("G := Group([\n  (1,4)\n]);\n", GroupFormat.GAP.write(input));
    assertEquals("12 1 4 1\n4\n2\n3\n1\n", GroupFormat.MEATAXE.write(input));
    assertTrue(GroupFormat.SYMPY.write(Samples.read("(2,3)")).contains("Permutation([0,2,1])"));
  }

  @Test
  void readsJsonOfVersionOne() {
    String start = "{\"format\": \"altsym-group\", \"version\": 1, ";
    String points =
        start + "\"zero_based\": true, \"degree\": 3, \"generators\": [\n  [1,0,2]\n]}\n";
    String matrix =
        start + "\"field\": 4, \"dimension\": 2, \"generators\": [\n  [[1,0],[2,3]]\n]}\n";
    assertEquals("3: (0,1)", Samples.show(Samples.read(points)));
    assertEquals(Samples.OVER_GF4, Samples.show(Samples.read(matrix)));
    assertEquals(points, GroupFormat.JSON.write(Samples.read(points)));
    assertEquals(matrix, GroupFormat.JSON.write(Samples.read(matrix)));
  }
}
