package altsym.format;

import altsym.group.Internal;
import altsym.group.StraightLineProgram;
import altsym.group.StraightLineProgram.Power;
import altsym.group.StraightLineProgram.Product;
import altsym.group.StraightLineProgram.Step;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Relators as GAP input, in the generators F.1, F.2, … of a free group. A long subword is named
 * w[1], w[2], …, so the text is linear in the size of the program.
 */
@Internal
public final class GapPresentation {
  private static final int LONGEST_SHARED_TEXT = 30;
  private static final int LONGEST_TEXT = 200;

  /** GAP expands ordinary words at once. Beyond this many letters it gets lazy ones. */
  private static final double MOST_LETTERS = 5e7;

  private final StraightLineProgram program;
  private final List<String> texts = new ArrayList<>();
  private final List<String> subwords = new ArrayList<>();
  private double letters;

  /** Takes a program with one input for each generator and one output for each relator. */
  public GapPresentation(StraightLineProgram program) {
    this.program = program;
    int[] uses = AtlasProgram.uses(program);
    double[] lengths = new double[uses.length];
    for (int generator = 0; generator < program.inputs(); generator++) {
      texts.add("F." + (generator + 1));
      lengths[generator] = 1;
    }
    for (Step step : program.steps()) {
      int value = texts.size();
      String text = text(step);
      lengths[value] = length(step, lengths);
      if (text.length() > (uses[value] > 1 ? LONGEST_SHARED_TEXT : LONGEST_TEXT)) {
        subwords.add(text);
        letters += lengths[value];
        text = "w[" + subwords.size() + "]";
      }
      texts.add(text);
    }
    program.outputs().forEach(value -> letters += lengths[value]);
  }

  private String text(Step step) {
    if (step instanceof Product product) {
      return texts.get(product.left()) + "*" + texts.get(product.right());
    }
    Power power = (Power) step;
    String base = texts.get(power.base());
    return (base.contains("*") || base.contains("^") ? "(" + base + ")" : base)
        + "^"
        + power.exponent();
  }

  private static double length(Step step, double[] lengths) {
    if (step instanceof Product product) {
      return lengths[product.left()] + lengths[product.right()];
    }
    Power power = (Power) step;
    return lengths[power.base()] * Math.max(1, Math.abs((double) power.exponent()));
  }

  /** Returns the relators. */
  public List<String> relators() {
    return program.outputs().stream().map(texts::get).toList();
  }

  /** Returns the values of w[1], w[2], …; each uses only those before it. */
  public List<String> subwords() {
    return List.copyOf(subwords);
  }

  /** Returns the statements that bind F, G and images. */
  public String script(PermutationInput input, List<Permutation> images) {
    return "F := FreeGroup("
        + program.inputs()
        + ");;\n"
        + (letters <= MOST_LETTERS ? words() : lazyWords())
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
    String outputs =
        program.outputs().stream()
            .map(value -> "[" + (value + 1) + ",1]")
            .collect(Collectors.joining(",\n  "));
    return "# The relators are too long to expand, so each is held as a straight-line program.\n"
        + "program := StraightLineProgramNC(["
        + GroupFormat.lines(program.steps(), GapPresentation::line)
        + ", ["
        + outputs
        + "]], "
        + program.inputs()
        + ");;\n"
        + "G := F / List([1.."
        + program.outputs().size()
        + "],\n"
        + "  i -> StraightLineProgElm(GeneratorsOfGroup(F), RestrictOutputsOfSLP(program, i)));;\n";
  }

  private static String line(Step step) {
    if (step instanceof Product product) {
      return "[" + (product.left() + 1) + ",1," + (product.right() + 1) + ",1]";
    }
    Power power = (Power) step;
    return "[" + (power.base() + 1) + "," + power.exponent() + "]";
  }
}
