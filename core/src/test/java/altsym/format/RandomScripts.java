package altsym.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Random scripts, to be run by a system and read by altsym. Brackets are left out at random, so the
 * meaning rests on each language's precedence.
 */
final class RandomScripts {
  private static final int SCRIPTS = Integer.getInteger("altsym.scripts", 400);
  private static final int DEGREE = 7;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\b[EVN]\\b");
  private static final String NO_VALUE = "error";

  /**
   * Patterns for a language, in which E stands for an expression, V for a variable, N for a small
   * integer and L for the list of generators.
   */
  record Grammar(
      String assignment,
      Function<Permutation, List<String>> literals,
      List<String> expressions,
      List<String> questions,
      List<String> endings) {}

  /** A script, and an expression for the list of generators that it means. */
  record Script(String text, String generators) {}

  private final SplittableRandom random = new SplittableRandom(10);

  /** Where the system gives generators, altsym gives the same or refuses; and mostly it reads. */
  static void compare(List<Script> scripts, String output, int origin) {
    List<String> values =
        output
            .lines()
            .filter(line -> line.contains("@"))
            .map(line -> line.replaceAll(".*@|\\s", ""))
            .toList();
    assertEquals(scripts.size(), values.size(), output);
    int agreed = 0;
    for (int i = 0; i < scripts.size(); i++) {
      String text = scripts.get(i).text();
      PermutationInput input;
      try {
        input = (PermutationInput) Samples.read(text);
      } catch (BadInputException refusal) {
        continue;
      }
      if (!values.get(i).equals(NO_VALUE)) {
        assertEquals(values.get(i), images(input, origin), text);
        agreed++;
      }
    }
    assertTrue(agreed > scripts.size() / 2, "only " + agreed + " scripts were read");
  }

  private static String images(PermutationInput input, int origin) {
    return input.group().generators().stream()
        .map(
            generator ->
                IntStream.range(origin, origin + DEGREE)
                    .map(
                        label ->
                            input.point(label).stream()
                                .map(point -> input.label(generator.image(point)))
                                .findFirst()
                                .orElse(label))
                    .boxed()
                    .toList())
        .toList()
        .toString()
        .replace(" ", "");
  }

  static String images(Permutation permutation, int origin) {
    return IntStream.of(permutation.images()).mapToObj(image -> image + origin).toList().toString();
  }

  static String quoted(String text) {
    return '"' + text.replace("\n", "\\n") + '"';
  }

  List<Script> scripts(Grammar grammar) {
    return Stream.generate(() -> script(grammar)).limit(SCRIPTS).toList();
  }

  private Script script(Grammar grammar) {
    List<String> lines = new ArrayList<>();
    for (String name : List.of("a", "b", "c")) {
      lines.add(grammar.assignment().formatted(name, literal(grammar)));
    }
    for (int more = random.nextInt(4); more > 0; more--) {
      lines.add(
          random.nextBoolean()
              ? expand(grammar.assignment().formatted("V", "E"), grammar, 2)
              : expand(pick(grammar.questions()), grammar, 0));
    }
    String generators = expand(pick(List.of("[E]", "[V, E]", "[E, E]")), grammar, 2);
    lines.add(expand(pick(grammar.endings()), grammar, 0).replaceAll("\\bL\\b", generators));
    return new Script(String.join("\n", lines), generators);
  }

  private String expand(String pattern, Grammar grammar, int depth) {
    return PLACEHOLDER
        .matcher(pattern)
        .replaceAll(
            match ->
                switch (match.group()) {
                  case "N" -> String.valueOf(random.nextInt(-2, 4));
                  case "V" -> pick(List.of("a", "b", "c"));
                  default ->
                      depth > 0
                          ? expand(
                              pick(grammar.expressions()), grammar, depth - random.nextInt(1, 3))
                          : random.nextInt(4) == 0 ? literal(grammar) : expand("V", grammar, 0);
                });
  }

  private String literal(Grammar grammar) {
    return pick(grammar.literals().apply(Permutation.random(DEGREE, random)));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
