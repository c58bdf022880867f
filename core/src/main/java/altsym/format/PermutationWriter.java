package altsym.format;

import altsym.group.BadInputException;
import altsym.internal.format.script.Records;
import altsym.perm.Permutation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes permutation groups. */
final class PermutationWriter {
  /** Lists of images are written up to this many entries, however few points move. */
  private static final int FEW_IMAGES = 1 << 20;

  private static final int SPARSENESS = 16;

  private PermutationWriter() {}

  static String write(PermutationInput input, GroupFormat format) {
    List<Permutation> generators = GroupFormat.orIdentity(input.group());
    boolean sparse = isSparse(input, generators);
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
                  each ->
                      !each.isIdentity()
                          ? input.cycles(each, 1)
                          : sparse ? "Id(Sym(" + input.span() + "))" : list(input, each, 1))
              + ">;\n";
      case SYMPY ->
          "from sympy.combinatorics import Permutation, PermutationGroup\nG = PermutationGroup(["
              + GroupFormat.lines(
                  generators,
                  each ->
                      "Permutation("
                          + (sparse ? sympyCycles(input, each) : list(input, each, 0))
                          + ")")
              + "])\n";
      case MEATAXE -> meatAxe(input, generators);
      case JSON -> json(input, sparse);
    };
  }

  /** Tells whether lists of images would be far longer than cycles. */
  private static boolean isSparse(PermutationInput input, List<Permutation> generators) {
    long images = (long) input.span() * generators.size();
    return images > FEW_IMAGES
        && images / SPARSENESS > generators.stream().mapToLong(each -> each.support().length).sum();
  }

  private static String sympyCycles(PermutationInput input, Permutation element) {
    String cycles = element.isIdentity() ? "" : input.cycles(element, 0);
    return "["
        + cycles.replace(")(", "],[").replace('(', '[').replace(')', ']')
        + "], size="
        + input.span();
  }

  static String meatAxe(PermutationInput input, List<Permutation> generators) {
    long images = (long) input.span() * input.group().generators().size();
    if (images * String.valueOf(input.span()).length() > Source.MAX_LENGTH) {
      throw new BadInputException(
          "the format meataxe lists all "
              + images
              + " images, which takes more than 1 GiB; use cycles, gap or json");
    }

    StringBuilder text = new StringBuilder("12 1 " + input.span() + " " + generators.size() + "\n");
    for (Permutation generator : generators) {
      input.images(generator, 1).forEach(image -> text.append(image).append('\n'));
    }
    return text.toString();
  }

  /**
   * Lists of images would add the points in the gaps, so there it writes cycles. Where those would
   * lose a name or a fixed point, it numbers the points and lists their names.
   */
  private static String json(PermutationInput read, boolean sparse) {
    List<Permutation> generators = read.group().generators();
    boolean listed =
        read.hasNamedPoints()
            || (!read.hasNoGaps()
                && generators.stream()
                        .flatMapToInt(each -> Arrays.stream(each.support()))
                        .distinct()
                        .count()
                    < read.group().degree());
    PermutationInput input = listed ? GroupInput.of(read.group()) : read;
    int first = input.zeroBased() ? 0 : 1;
    String keys = input.zeroBased() ? "\"zero_based\": true, " : "";
    if (listed) {
      String names =
          IntStream.range(0, read.group().degree())
              .mapToObj(read::name)
              .collect(Collectors.joining(","));
      keys = "\"" + Records.POINT_NAMES + "\": \"" + escaped(names) + "\", ";
    }
    return GroupFormat.json(
        input.hasNoGaps() ? keys + "\"degree\": " + input.span() + ", " : keys,
        GroupFormat.lines(
            generators,
            each ->
                sparse || !input.hasNoGaps()
                    ? '"' + input.text(each) + '"'
                    : list(input, each, first)));
  }

  /** Returns the inside of a JSON string, in ASCII. */
  private static String escaped(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || c == '"' || c == '\\'
                    ? "\\u%04x".formatted(c)
                    : Character.toString(c))
        .collect(Collectors.joining());
  }

  private static String list(PermutationInput input, Permutation element, int first) {
    return input
        .images(element, first)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(",", "[", "]"));
  }
}
