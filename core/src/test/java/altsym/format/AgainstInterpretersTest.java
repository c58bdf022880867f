package altsym.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.Peers;
import altsym.group.BadInputException;
import altsym.perm.Permutation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random scripts, run by GAP or SymPy and read by altsym. Brackets are left out at random, so the
 * meaning rests on each language's precedence.
 */
class AgainstInterpretersTest {
  private static final int SCRIPTS = Integer.getInteger("altsym.scripts", 400);
  private static final int DEGREE = 7;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\b[EVN]\\b");
  private static final String NO_VALUE = "error";

  /**
   * Patterns for a language, in which E stands for an expression, V for a variable, N for a small
   * integer and L for the list of generators.
   */
  private record Grammar(
      String assignment,
      Function<Permutation, List<String>> literals,
      List<String> expressions,
      List<String> questions,
      List<String> endings) {}

  /** A script, and an expression for the list of generators that it means. */
  private record Script(String text, String generators) {}

  private final SplittableRandom random = new SplittableRandom(10);

  @Test
  void agreesWithGap(@TempDir Path folder) throws IOException {
    List<Script> scripts =
        scripts(
            new Grammar(
                "%s := %s;;",
                p -> List.of(p.toString(), "PermList(" + images(p, 1) + ")"),
                List.of(
                    "E*E",
                    "E^E",
                    "E/E",
                    "E^N",
                    "E^(N)",
                    "(E)",
                    "(E)",
                    "Comm(E, E)",
                    "Inverse(E)",
                    "E\n * E"),
                List.of("Order(E);", "V = E;", "SignPerm(V);", "V;", "1^V;", "# V := E;"),
                List.of(
                    "G := Group(L);",
                    "Size(Group(L));",
                    "gens := L;;\nG := Group(gens);;\nV in G;",
                    "n := Size(Subgroup(SymmetricGroup(7), L));")));
    StringBuilder input = new StringBuilder("SetPrintFormattingStatus(\"*stdout*\", false);\n");
    for (Script script : scripts) {
      input.append(
          "result := fail;; Read(InputTextString(%s));;\n"
              .formatted(quoted(script.text() + "\nresult := " + script.generators() + ";")));
      input.append("if result = fail or not ForAll(result, IsPerm) then Print(\"@error\\n\");");
      input.append(" else Print(\"@\", List(result, p -> List([1..7], i -> i^p)), \"\\n\"); fi;\n");
    }
    compare(scripts, Peer.run(folder, input.toString(), "gap", "-q", "-A", "-T"), 1);
  }

  @Test
  void agreesWithSymPy(@TempDir Path folder) throws IOException {
    // Debian installs SymPy for this Python, which need not be the first on the path.
    String python = "/usr/bin/python3";
    if (!Peer.run(folder, "import sympy; print('yes')", python).startsWith("yes")) {
      throw Peers.missing("SymPy");
    }
    List<Script> scripts =
        scripts(
            new Grammar(
                "%s = %s",
                p -> {
                  String cycles = p.toString(point -> point).replace("()", "");
                  return List.of(
                      "Permutation(" + images(p, 0) + ")",
                      "Permutation(6)" + cycles,
                      "Permutation(["
                          + cycles.replace(")(", "],[").replace('(', '[').replace(')', ']')
                          + "], size=7)");
                },
                List.of("E*E", "E^E", "E^E", "E**N", "~E", "(E)", "V.commutator(E)", "V(1, 4)"),
                List.of("(E).order()", "V == E", "str(V.cyclic_form)", "V(2)", "V", "# V = E"),
                List.of(
                    "G = PermutationGroup(L)",
                    "PermutationGroup(*L).order()",
                    "gens = L\nG = PermutationGroup(gens)\nV in G")));
    String input =
        """
        from sympy.combinatorics import *
        for text, generators in [%s]:
            try:
                exec(text)
                print("@", [p.array_form for p in eval(generators)])
            except Exception:
                print("@error")
        """
            .formatted(
                scripts.stream()
                    .map(each -> "(" + quoted(each.text()) + "," + quoted(each.generators()) + ")")
                    .collect(Collectors.joining(",\n")));
    compare(scripts, Peer.run(folder, input, python), 0);
  }

  /** Where the system gives generators, altsym gives the same or refuses; and mostly it reads. */
  private static void compare(List<Script> scripts, String output, int origin) {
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

  private static String images(Permutation permutation, int origin) {
    return IntStream.of(permutation.images()).mapToObj(image -> image + origin).toList().toString();
  }

  private static String quoted(String text) {
    return '"' + text.replace("\n", "\\n") + '"';
  }

  private List<Script> scripts(Grammar grammar) {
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
