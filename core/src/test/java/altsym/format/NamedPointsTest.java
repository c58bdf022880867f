package altsym.format;

import static altsym.format.Samples.read;
import static altsym.format.Samples.show;
import static org.junit.jupiter.api.Assertions.assertEquals;

import altsym.Altsym;
import altsym.recognition.RecognitionOptions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NamedPointsTest {
  private static final String MIXED = "(-1,2,'top',(0,1),'é\"\\\\')(-2,0), (2,'top')";

  @Test
  void numbersComeFirstAndEachNameFindsItsPoint() {
    PermutationInput input = (PermutationInput) read("(10,'b',-1,2,'01')((0,1),-3), (1,'a')");
    List<String> names = IntStream.range(0, input.group().degree()).mapToObj(input::name).toList();
    assertEquals(List.of("-3", "-1", "1", "2", "10", "'a'", "'b'", "'01'", "(0,1)"), names);
    assertEquals(
        List.of(0, 2, 5, 5, 7, 8, -1, -1),
        Stream.of("-3", "1", "a", "\"a\"", "01", "(0, 1)", "c", "3")
            .map(name -> input.pointNamed(name).orElse(-1))
            .toList());
  }

  @Test
  void elementsUseTheSameNames() {
    PermutationInput input = (PermutationInput) read("((0,1),(1,0),(1,1))('a','b'), (-1,1)");
    Source elements = Source.literal("e", "((1,0),(0,1))\n(1,-1)('b','a')\n('a','c')\n(1,2)");
    assertEquals(
        List.of("((0,1),(1,0))()", "(-1,1)('a','b')", "none", "none"),
        input.elements(List.of(elements), note -> {}).stream()
            .map(each -> each.map(input::text).orElse("none"))
            .toList());
  }

  @Test
  void cyclesAndJsonKeepTheNamesAndTheOtherFormatsNumberThem() {
    for (String text : List.of(MIXED, "((0,1),(1,0))()", "PermutationGroup([('a','b')])")) {
      GroupInput<?> input = read(text);
      assertEquals(show(input), show(read(GroupFormat.CYCLES.write(input))));
      assertEquals(show(input), show(read(GroupFormat.JSON.write(input))));
    }
    assertEquals("3: (1,3) (2,3)", show(read(GroupFormat.GAP.write(read("(-5,'a'), (7,'a')")))));
  }

  /** This is what version 1 of the JSON format stores for named points, one of them fixed. */
  @Test
  void readsStoredNames() {
    assertEquals(
        "4: (-1,'a',(0,1))",
        show(
            read(
                "{\"format\": \"altsym-group\", \"version\": 1, \"point_names\": \"-1,'a','b',(0,1)\", \"degree\": 4, \"generators\": [[2,4,3,1]]}")));
  }

  @Test
  void aCertificateKeepsTheNames() {
    PermutationInput input = (PermutationInput) read("(-1,2,'top',(0,1),'é\"\\\\'), (2,'top')");
    Certificate<?> certificate =
        Certificate.of(
            input,
            Altsym.recognise(input.group(), RecognitionOptions.defaults().withSeed(1))
                .isomorphism()
                .orElseThrow());
    assertEquals(
        show(input),
        show(Certificate.read(Source.literal("stored", certificate.toJson())).input()));
  }
}
