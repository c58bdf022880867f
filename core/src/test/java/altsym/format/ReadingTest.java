package altsym.format;

import static altsym.format.Samples.read;
import static altsym.format.Samples.show;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReadingTest {
  @Test
  void readsEverySample() {
    assertAll(
        Samples.all().stream()
            .map(
                sample ->
                    () ->
                        assertEquals(sample.expected(), show(read(sample.text())), sample.text())));
  }

  @Test
  void ignoresEncodingsAndLineEnds() {
    for (Samples.Sample sample : Samples.all()) {
      for (String encoding :
          List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252")) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
          for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            String text = mark + ("# éléments\n" + sample.text() + "\n \n").replace("\n", lineEnd);
            Source source = Source.bytes("bytes", text.getBytes(Charset.forName(encoding)));
            assertEquals(sample.expected(), show(GroupInput.read(source)), encoding + " " + text);
          }
        }
      }
    }
  }

  @Test
  void readsTypographicCharacters() {
    assertEquals(Samples.S4, show(read("[“(1,\u00a02,3,4)”,\u200b （１，２）]")));
  }

  @Test
  void joinsLinesThatGapWrappedBetweenCycles() {
    GroupInput<?> input =
        read(
            """
            ( 1, 2, 3)( 4, 5, 6)( 7, 8, 9)(10,11,12)(13,14,15)(16,17,18)(19,20,21)
            (22,23,24)(25,26,27)
            ( 1,27)
            """);
    assertEquals(2, input.group().generators().size());
    assertTrue(input.notes().get(0).startsWith("sample, line 2: read as the rest"));
  }

  @Test
  void tellsWhatItSkips() {
    assertEquals(
        List.of("sample, line 1: skipped 'My group' as a title"), read("My group\n(1,2)").notes());
    assertEquals(
        List.of("sample, line 2: b is not among the generators of the group"),
        read("a := (1,2);\nb := (2,3);\nGroup(a);").notes());
    assertEquals(
        List.of("sample, line 2: this group is meant, not G, from which it is made"),
        read("G := Group((1,2), (2,3));\nH := Subgroup(G, [G.1]);").notes());
    assertEquals(
        List.of("sample, line 3: t is given another value, and only that counts"),
        read("s := (1,2);\nt := (2,3);\nt := (3,4);").notes());
    assertEquals(
        List.of("sample, line 2: pieces holds no generators, and is set aside"),
        read("moves := [(1,2), (3,4)];\npieces := [[1,2], [3,4]];").notes());
    assertEquals(
        List.of("sample, line 1: the key 'start' is set aside"),
        read("{\"generators\": [[2,3,1]], \"start\": [2,1,3]}").notes());
    assertEquals(
        List.of("sample, line 2: the column 'weight' is set aside"),
        read("name,p1,p2,weight\na,2,1,5").notes());
  }

  @Test
  void cutsAMeatAxeHeaderWhoseNumbersRunTogether() {
    StringBuilder text = new StringBuilder("12     1100000     1\n2\n1\n");
    IntStream.rangeClosed(3, 100_000).forEach(point -> text.append(point).append('\n'));
    assertEquals("100000: (1,2)", show(read(text.toString())));
  }

  @Test
  void readsAHeaderLongerThanTheWindow() {
    String header =
        IntStream.range(0, 900).mapToObj(i -> "p" + (900 - i)).collect(Collectors.joining(";"));
    String row = IntStream.range(0, 898).mapToObj(i -> 900 - i + ";").collect(Collectors.joining());
    assertEquals("900: (1,2)", show(read(header + "\n" + row + "1;2")));
  }

  /** As arrays of images, these generators would take six terabytes. */
  @Test
  void holdsGeneratorsByTheirSupport() {
    String cycles = "(1,2),".repeat(100_000) + "(3,16777216)";
    PermutationInput input = (PermutationInput) read("PermutationGroup<16777216 | " + cycles + ">");
    assertEquals("(3,16777216)", input.text(input.group().generators().get(100_000)));
    assertEquals(100_001, input.elements(List.of(Source.literal("e", cycles)), note -> {}).size());
  }

  /** Time is no matter for a test, but whatever copies or expands too much shows in the memory. */
  @Test
  void tenTimesTheTextTakesAboutTenTimesTheMemory() {
    Map<String, String> large = ReadingBenchmark.texts(20_000);
    ReadingBenchmark.texts(2000)
        .forEach(
            (name, text) -> {
              long small = ReadingBenchmark.cost(name, text).bytes();
              assertTrue(ReadingBenchmark.cost(name, large.get(name)).bytes() < 20 * small, name);
            });
  }

  @Test
  void joinsSourcesAndCountsFromZeroWhenTold() {
    List<Source> sources = List.of(Source.literal("a", "(1 2)"), Source.literal("b", "(4)(2 3)"));
    assertEquals("3: (1,2) (2,3)", show(GroupInput.read(sources, false, 0)));
    assertEquals("5: (1,2) (2,3)", show(GroupInput.read(sources, true, 0)));
    assertThrows(
        BadInputException.class,
        () -> GroupInput.read(List.of(Source.literal("a", "2 1")), true, 0));
  }

  @Test
  void readsElementsInTheGroupsNumbering() {
    assertEquals("[(10,30), (), null]", elements("(10,20,30)", "(10,30), (), (10,11)"));
    assertEquals("[(1,2)]", elements("Sym(3)", "2 1 3 4"));
    assertEquals("[(1,2)]", elements("Sym(3)", "Permutation(0, 1)"));
    assertEquals("[(1,2)]", elements("(0,1,2)", "(1,2)"));
    assertThrows(BadInputException.class, () -> elements("Sym(3)", "(0,1)"));
    assertThrows(BadInputException.class, () -> elements("Sym(3)", "Sym(3)"));
  }

  @Test
  void readsElementsOverTheGroupsField() {
    assertEquals(
        "[[[Z(4)^0]], [[Z(4)^1]], null]", elements("[[Z(4)]]", "[[Z(2)]], [[Z(16)^5]], [[Z(16)]]"));
    assertEquals("[[[1,2],[0,1]]*Z(3)^0]", elements("matrices(Sym(2), 3)", "[[1,-1],[0,1]]"));
    assertThrows(BadInputException.class, () -> elements("[[Z(4)]]", "[[Z(3)]]"));
    assertThrows(BadInputException.class, () -> elements("[[Z(4)]]", "(1,2)"));
    assertThrows(BadInputException.class, () -> elements("[[Z(4)]]", "1 2 2 2\n1001"));
  }

  private static String elements(String group, String elements) {
    return elements(read(group), elements);
  }

  private static <E> String elements(GroupInput<E> input, String elements) {
    return input.elements(List.of(Source.literal("elements", elements)), note -> {}).stream()
        .map(element -> element.map(input::text).orElse("null"))
        .toList()
        .toString();
  }
}
