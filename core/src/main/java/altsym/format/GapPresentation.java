package altsym.format;

import altsym.group.Internal;
import altsym.group.StraightLineProgram;
import altsym.internal.format.atlas.FlatProgram;
import altsym.internal.format.atlas.FlatProgram.Syllable;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Relators as GAP input, in the generators F.1, F.2, … of a free group. A long subword that recurs
 * is named w[1], w[2], …, so the text is linear in the size of the program.
 *
 * @hidden
 */
@Internal
public final class GapPresentation {
  private static final int LONGEST_UNNAMED = 16;

  /** GAP expands ordinary words at once. Beyond this many letters it gets lazy ones. */
  private static final double MOST_LETTERS = 5e7;

  private final int generators;
  private final FlatProgram program;
  private final List<String> letters = new ArrayList<>();
  private final List<String> subwords = new ArrayList<>();

  /** Takes a program with one input for each generator and one output for each relator. */
  public GapPresentation(StraightLineProgram relators) {
    generators = relators.inputs();
    program = new FlatProgram(relators);
    // A word that cancels to nothing says nothing.
    program.outputs.removeIf(word -> word.get(0).exponent() == 0);
    for (int generator = 1; generator <= generators; generator++) {
      letters.add("F." + generator);
    }
    for (List<Syllable> line : program.lines) {
      String text = text(line);
      if (text.length() > LONGEST_UNNAMED) {
        subwords.add(text);
        letters.add("w[" + subwords.size() + "]");
      } else {
        letters.add("(" + text + ")");
      }
    }
  }

  private String text(List<Syllable> word) {
    return word.stream()
        .map(
            each ->
                letters.get(each.letter()) + (each.exponent() == 1 ? "" : "^" + each.exponent()))
        .collect(Collectors.joining("*"));
  }

  /** Returns the relators. */
  public List<String> relators() {
    return program.outputs.stream().map(this::text).toList();
  }

  /** Returns the values of w[1], w[2], …; each uses only those before it. */
  public List<String> subwords() {
    return List.copyOf(subwords);
  }

  /** Returns the statements that bind F, G and images. */
  public String script(PermutationInput input, List<Permutation> images) {
    return "F := FreeGroup("
        + generators
        + ");;\n"
        + (program.expandedLength() <= MOST_LETTERS ? words() : lazyWords())
        + "images := ["
        + GroupFormat.lines(images, image -> input.cycles(image, 1))
        + "];;\n";
  }

  private String words() {
    StringBuilder text = new StringBuilder(subwords.isEmpty() ? "" : "w := [];;\n");
    for (int i = 0; i < subwords.size(); i++) {
      text.append("w[").append(i + 1).append("] := ").append(subwords.get(i)).append(";;\n");
    }
    return text + "G := F / [" + GroupFormat.lines(relators(), relator -> relator) + "];;\n";
  }

  private String lazyWords() {
    return "# The relators are too long to expand. Each is a straight-line program: the shared\n"
        + "# lines, and then one of its own.\n"
        + "shared := ["
        + GroupFormat.lines(program.lines, GapPresentation::line)
        + "];;\n"
        + "G := F / List(["
        + GroupFormat.lines(program.outputs, GapPresentation::line)
        + "], line -> StraightLineProgElm(GeneratorsOfGroup(F),\n"
        + "  StraightLineProgramNC(Concatenation(shared, [line]), "
        + generators
        + ")));;\n";
  }

  private static String line(List<Syllable> word) {
    return word.stream()
        .map(each -> (each.letter() + 1) + "," + each.exponent())
        .collect(Collectors.joining(",", "[", "]"));
  }
}
