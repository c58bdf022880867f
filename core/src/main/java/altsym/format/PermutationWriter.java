package altsym.format;

import altsym.perm.Permutation;
import java.util.List;
import java.util.stream.Collectors;

/** Writes permutation groups. */
final class PermutationWriter {
  private PermutationWriter() {}

  static String write(PermutationInput input, GroupFormat format) {
    List<Permutation> generators = GroupFormat.orIdentity(input.group());
    return switch (format) {
      case CYCLES ->
          generators.stream().map(each -> input.text(each) + "\n").collect(Collectors.joining());
      case GAP ->
          "G := Group([" + GroupFormat.lines(generators, each -> input.cycles(each, 1)) + "]);\n";
      case MAGMA ->
          "G := PermutationGroup<"
              + input.span()
              + " |"
              + GroupFormat.lines(
                  generators,
                  each -> each.isIdentity() ? list(input, each, 1) : input.cycles(each, 1))
              + ">;\n";
      case SYMPY ->
          "from sympy.combinatorics import Permutation, PermutationGroup\nG = PermutationGroup(["
              + GroupFormat.lines(generators, each -> "Permutation(" + list(input, each, 0) + ")")
              + "])\n";
      case MEATAXE -> meatAxe(input, generators);
      case JSON -> json(input, input.group().generators());
    };
  }

  static String meatAxe(PermutationInput input, List<Permutation> generators) {
    StringBuilder text = new StringBuilder("12 1 " + input.span() + " " + generators.size() + "\n");
    for (Permutation generator : generators) {
      input.images(generator, 1).forEach(image -> text.append(image).append('\n'));
    }
    return text.toString();
  }

  /** Lists of images would add the points in the gaps, so there it writes cycles. */
  private static String json(PermutationInput input, List<Permutation> generators) {
    String origin = input.zeroBased() ? "\"zero_based\": true, " : "";
    if (!input.hasNoGaps()) {
      return GroupFormat.json(
          origin, GroupFormat.lines(generators, each -> '"' + input.text(each) + '"'));
    }
    return GroupFormat.json(
        origin + "\"degree\": " + input.span() + ", ",
        GroupFormat.lines(generators, each -> list(input, each, input.zeroBased() ? 0 : 1)));
  }

  private static String list(PermutationInput input, Permutation element, int first) {
    return input
        .images(element, first)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(",", "[", "]"));
  }
}
