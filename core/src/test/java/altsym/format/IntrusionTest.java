package altsym.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Puts something more into every sample of every dialect. The result must be the group that the
 * text then means, or a refusal; never another group.
 */
class IntrusionTest {
  /** How a dialect writes the generator (7,8), and a whole group that no sample has. */
  private record Writing(String generator, String list, String group) {}

  private static final Writing PLAIN = new Writing("(7,8)", "[(7,8), (8,9)]", "<(7,8), (8,9)>");
  private static final Map<String, Writing> WRITINGS =
      Map.of(
          "gap", new Writing("(7,8)", "[(7,8), (8,9)];", "Group((7,8), (8,9));"),
          "magma",
              new Writing(
                  "Sym(9)!(7,8)", "[Sym(9) | (7,8), (8,9)];", "sub<Sym(9) | (7,8), (8,9)>;"),
          "sympy",
              new Writing(
                  "Permutation(7, 8)",
                  "[Permutation(7, 8), Permutation(8, 9)]",
                  "PermutationGroup(Permutation(7, 8), Permutation(8, 9))"),
          "sage",
              new Writing(
                  "Permutation('(7,8)')", "[[(7,8)], [(8,9)]]", "PermutationGroup([(7,8), (8,9)])"),
          "oscar",
              new Writing(
                  "cperm([7,8])",
                  "[cperm([7,8]), cperm([8,9])]",
                  "@permutation_group(9, (7,8), (8,9))"),
          "mathematica",
              new Writing(
                  "Cycles[{{7,8}}]",
                  "{Cycles[{{7,8}}], Cycles[{{8,9}}]}",
                  "PermutationGroup[{Cycles[{{7,8}}], Cycles[{{8,9}}]}]"),
          "pari",
              new Writing(
                  "Vecsmall([1,2,3,4,5,6,8,7])",
                  "[Vecsmall([1,2,3,4,5,6,8,7])]",
                  "[Vecsmall([2,1]), Vecsmall([1,2])]"),
          "macaulay2",
              new Writing("{0,1,2,3,4,5,6,8,7}", "{{1,0}, {0,1}}", "{{0,1,2,3,4,5,6,8,7}}"),
          "json",
              new Writing(
                  "\"(7,8)\"",
                  "[\"(7,8)\", \"(8,9)\"]",
                  "{\"generators\": [\"(7,8)\", \"(8,9)\"]}"),
          "latex",
              new Writing(
                  "(7\\,8)", "$\\{(7\\,8), (8\\,9)\\}$", "$\\langle (7\\,8), (8\\,9) \\rangle$"));

  /**
   * Statements that change the variable V by means of the generator X, in one system or another.
   */
  private static final List<String> CHANGES =
      List.of(
          "Add(V, X);",
          "Append(~V, X);",
          "AppendTo[V, X];",
          "V.append(X)",
          "V.insert(0, X)",
          "V += [X]",
          "V *= X",
          "push!(V, X)",
          "listput(V, X)",
          "print(V.extend([X]))",
          "Change(V, X);");

  private static final Pattern PROMPT =
      Pattern.compile(
          "(?m)^(?:gap> |sage: |>>> |julia> |In\\[\\d+]:= |In \\[\\d+]: |\\? |i\\d+ : |> (?=\\w))");
  private static final Pattern ASSIGNMENT = Pattern.compile("\\b([A-Za-z]\\w*) (:?=) ");
  private static final Pattern MAKES_GROUP = Pattern.compile("(?i)group|sub\\b|<|\\\\langle");

  /** A sample as it is read without an intrusion. */
  private record Base(String text, String format, List<String> generators, List<String> names) {
    Writing writing() {
      return WRITINGS.getOrDefault(format, PLAIN);
    }

    /** Returns the text with one more line, which in a session is typed. */
    String followedBy(String line) {
      Matcher prompt = PROMPT.matcher(text);
      return text.stripTrailing() + "\n" + (prompt.find() ? prompt.group() : "") + line + "\n";
    }

    List<MatchResult> assignments() {
      return ASSIGNMENT.matcher(text).results().toList();
    }
  }

  private final SplittableRandom random = new SplittableRandom(18);
  private int read;
  private int refused;

  @Test
  void aStatementThatChangesAValueIsRefused() {
    for (Base base : bases()) {
      List<MatchResult> assignments = base.assignments();
      String variable = assignments.isEmpty() ? "gens" : pick(assignments).group(1);
      for (String change : CHANGES) {
        String text =
            base.followedBy(change.replace("V", variable).replace("X", base.writing().generator()));
        // Of a Macaulay2 session only the lists count, and there these statements do not exist.
        check(text, (generators, notes) -> assertTrue(base.format.equals("macaulay2"), text));
      }
    }
    assertTrue(refused > 1000, "refused " + refused);
  }

  @Test
  void anUnknownStatementAnywhereLeavesTheGroupOrIsRefused() {
    List<String> statements =
        List.of("Prepare(x);", "setup()", "x.clear()", "Needs[x]", "stop", "x -= 1");
    for (Base base : bases()) {
      for (int trial = 0; trial < 6; trial++) {
        List<String> lines = new ArrayList<>(base.text.lines().toList());
        int at = random.nextInt(lines.size() + 1);
        // A backslash at a line end joins the lines, so nothing can stand between them.
        if (at == 0 || !lines.get(at - 1).endsWith("\\")) {
          lines.add(at, pick(statements));
          String text = String.join("\n", lines);
          check(text, (generators, notes) -> assertEquals(base.generators, generators, text));
        }
      }
    }
    assertTrue(read > 100 && refused > 100, read + " read, " + refused + " refused");
  }

  @Test
  void anotherKeyOrColumnNeverJoinsTheGroup() {
    List<String> keys =
        List.of(
            "\"start\": [3,2,1,4]",
            "\"other\": [\"(7,8)\", \"(8,9)\"]",
            "\"sets\": [[1,2],[3,4]]",
            "\"inner\": {\"generators\": [\"(7,8)\"]}",
            "\"tags\": [\"x\"]",
            "\"size\": 7");
    for (Base base : bases()) {
      List<String> texts = new ArrayList<>();
      if (base.format.equals("json") && base.text.startsWith("{")) {
        String open = base.text.substring(0, base.text.lastIndexOf('}'));
        keys.forEach(
            key ->
                texts.add(
                    random.nextBoolean()
                        ? open + ", " + key + "}"
                        : "{" + key + ", " + base.text.substring(1)));
      } else if (base.format.equals("images")) {
        for (String cell : List.of("7", "x", "\"(7,8)\"")) {
          texts.add(
              base.text
                  .stripTrailing()
                  .replaceAll("(?m)(?<=[^,\n])$", "," + cell)
                  .replaceFirst(
                      "^(\\p{L}[^=\n]*,)[^,\n]*?" + Pattern.quote(cell) + "\n", "$1other\n"));
        }
      }
      for (String text : texts) {
        check(text, (generators, notes) -> assertEquals(base.generators, generators, text));
      }
    }
    assertTrue(read > 20 && refused > 20, read + " read, " + refused + " refused");
  }

  /** Beside a group that the text makes, the other one may be set aside, but not in silence. */
  @Test
  void aSecondGroupIsNeverMergedWithTheFirst() {
    for (Base base : bases()) {
      String name = base.format.matches("gap|magma") ? "other := " : "other = ";
      for (String second : List.of(base.writing().list(), base.writing().group())) {
        for (String line : List.of(second, name + second)) {
          String text = base.followedBy(line);
          check(
              text,
              (generators, notes) -> {
                // A session that goes on after printing generators means what was typed in it.
                boolean first =
                    generators.equals(base.generators) || notes.toString().contains("prints");
                assertTrue(
                    first || generators.equals(List.of("(7,8)", "(8,9)")), text + generators);
                assertTrue(
                    notes.toString().matches(".*(is not among the generators|is set aside).*"),
                    text + notes);
              });
        }
      }
    }
    assertTrue(read > 20 && refused > 500, read + " read, " + refused + " refused");
  }

  @Test
  void aNameMeansItsLastValue() {
    for (Base base : bases()) {
      for (MatchResult assignment : base.assignments()) {
        String name = assignment.group(1);
        String end = assignment.group(2).equals(":=") ? ";" : "";
        String text = base.followedBy(assignment.group() + base.writing().generator() + end);
        check(
            text,
            (generators, notes) -> {
              List<String> meant = new ArrayList<>(base.generators);
              // A group keeps the generators from which it was made, and so does Macaulay2's
              // output.
              if (!MAKES_GROUP.matcher(base.text).find() && !base.format.equals("macaulay2")) {
                int at = base.names.indexOf(name);
                if (at >= 0) {
                  meant.remove(at);
                } else if (!generators.containsAll(meant)) {
                  // The name was that of the list. Only what was taken from it is left.
                  meant.clear();
                  meant.addAll(
                      generators.subList(0, base.text.matches("(?s).*(first|c) :=.*") ? 1 : 0));
                }
                meant.add("(7,8)");
              }
              assertEquals(meant, generators, text);
            });
      }
    }
    assertTrue(read > 50 && refused > 20, read + " read, " + refused + " refused");
  }

  private static List<Base> bases() {
    List<Base> bases = new ArrayList<>();
    for (Samples.Sample sample : Samples.all()) {
      GroupInput<?> input = Samples.read(sample.text());
      bases.add(new Base(sample.text(), input.format(), generators(input), input.generatorNames()));
    }
    return bases;
  }

  private static <E> List<String> generators(GroupInput<E> input) {
    return input.group().generators().stream().map(input::text).toList();
  }

  /** Passes the generators and the notes to a check, unless the text is refused. */
  private void check(String text, BiConsumer<List<String>, List<String>> check) {
    GroupInput<?> input;
    try {
      input = Samples.read(text);
    } catch (BadInputException refusal) {
      refused++;
      return;
    }
    read++;
    check.accept(generators(input), input.notes());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
