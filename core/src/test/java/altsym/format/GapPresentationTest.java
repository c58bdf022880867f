package altsym.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.StraightLineProgram;
import altsym.internal.format.atlas.FlatProgram;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class GapPresentationTest {
  private static final PermutationInput INPUT = (PermutationInput) Samples.read("(0,1),(1,2)");

  @Test
  void writesShortRelatorsAsWordsAndPointsFromOne() {
    StraightLineProgram.Builder builder = new StraightLineProgram.Builder(2);
    StraightLineProgram relators =
        builder.build(
            builder.power(0, 2),
            builder.power(builder.inverse(1), 2),
            builder.power(builder.product(0, 1), 3));
    assertEquals(
        """
        F := FreeGroup(2);;
        G := F / [
          F.1^2,
          (F.2^-1)^2,
          (F.1*F.2)^3
        ];;
        images := [
          (1,2),
          (2,3)
        ];;
        """,
        new GapPresentation(relators).script(INPUT, INPUT.group().generators()));
  }

  @Test
  void flatteningKeepsTheValues() {
    SplittableRandom random = new SplittableRandom(4);
    PermutationGroup group =
        PermutationGroup.of(Permutation.random(12, random), Permutation.random(12, random));
    for (int trial = 0; trial < 300; trial++) {
      StraightLineProgram program = Samples.program(trial % 40, random);
      FlatProgram flat = new FlatProgram(program);
      List<Permutation> letters = new ArrayList<>(group.generators());
      Function<List<FlatProgram.Syllable>, Permutation> value =
          word ->
              word.stream()
                  .map(each -> letters.get(each.letter()).power(each.exponent()))
                  .reduce(group.identity(), group::multiply);
      flat.lines.forEach(line -> letters.add(value.apply(line)));
      assertEquals(program.evaluate(group), flat.outputs.stream().map(value).toList());
    }
  }

  @Test
  void keepsExponentiallyLongRelatorsAsPrograms() {
    StraightLineProgram.Builder builder = new StraightLineProgram.Builder(2);
    for (int value = 0; value < 80; value++) {
      builder.product(value, value + 1);
    }
    GapPresentation text = new GapPresentation(builder.build(builder.power(81, 6)));
    String script = text.script(INPUT, INPUT.group().generators());
    assertTrue(script.contains("StraightLineProgElm") && script.length() < 80 * 30, script);
    assertTrue(String.join("", text.subwords()).length() < 80 * 60);
  }
}
