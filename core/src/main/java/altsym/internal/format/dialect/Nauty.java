package altsym.internal.format.dialect;

import altsym.group.BadInputException;
import altsym.internal.format.script.CycleReader;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Factors;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The output of dreadnaut, from nauty or Traces: generators as cycles or images, whose wrapped
 * lines are indented, among lines of statistics. Points start at 0 unless $=1 was typed.
 */
final class Nauty implements Dialect {
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?m)^[> ]*+(?:level \\d++: .* index |Gen\\S*+ ?#\\d++:|\\d++ orbits?; grpsize=)");
  private static final Pattern WRAPPED_IMAGES =
      Pattern.compile("(?m)^ ?(?=.{60})\\d++(?: \\d++)++[ \t]*+\n {4}\\d");
  private static final Pattern PROMPTS = Pattern.compile("(?:> )++");
  private static final Pattern NUMBERED = Pattern.compile("Gen\\S*+ ?#\\d++:");
  private static final Pattern GENERATOR =
      Pattern.compile("\\(\\d++ |\\d++(?: \\d++)++ *+$|\\d++(?: \\d++){8}");
  private static final Pattern SUMMARY =
      Pattern.compile("\\d++ orbits?; grpsize=[^;]++; (\\d++) gens?\\b");
  private static final Pattern STATISTICS =
      Pattern.compile(
          "level \\d++:|(?:canupdates=\\d++; )?cpu time|\\[fixing partition]|Dreadnaut ");
  private static final Pattern FOREIGN_CYCLE = Pattern.compile("\\( *+\\d++(?:, *+| ++)\\d++[,) ]");
  private static final Pattern FROM_ONE = Pattern.compile("\\$ *+=? *+1\\b");

  @Override
  public List<String> names() {
    return List.of("nauty", "traces", "dreadnaut");
  }

  @Override
  public Evidence evidence(CleanText text) {
    return text.shows(SIGNATURE) || text.shows(WRAPPED_IMAGES) ? Evidence.SIGNATURE : Evidence.NONE;
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    Tokens tokens = new Tokens(text);
    Place start = tokens.place();
    Automorphisms found = new Automorphisms();
    context.doubts.areCycles();
    int origin = 0;
    BadInputException unchecked = null;
    boolean levels = false;
    while (tokens.peekAcrossLines() != CleanText.END) {
      Place place = tokens.place();
      int indent = text.column();
      tokens.accept(PROMPTS);
      boolean numbered = tokens.accept(NUMBERED) != null;
      int next = tokens.peek();
      // After the summary, numbers are orbits or a canonical labelling.
      if (numbered || (tokens.match(GENERATOR) != null && (next == '(' || !found.hasEnded()))) {
        found.add(next == '(' ? cycles(tokens, indent, context) : images(tokens, indent), place);
        continue;
      }
      Matcher summary = tokens.match(SUMMARY);
      String line = text.peekLine();
      if (summary != null) {
        found.end(summary.group(1), place);
      } else if (tokens.match(STATISTICS) != null) {
        levels |= line.startsWith("level");
      } else if (FROM_ONE.matcher(line).find()) {
        origin = Extent.UNKNOWN;
      } else if (FOREIGN_CYCLE.matcher(line).find()) {
        throw Prose.damaged(place, line);
      } else if (unchecked == null && Prose.holdsData(line)) {
        unchecked = Prose.damaged(place, line);
      }
      text.skipLine();
    }
    if (!found.hasEnded() && unchecked != null) {
      throw unchecked;
    }
    if (!found.hasEnded() && levels) {
      context.note(tokens.place(), "the line with grpsize is missing, so generators may be too");
    }
    return found.group(origin, start);
  }

  /** Passes to the next line, if that is indented further than a generator's first line can be. */
  private static boolean continues(Tokens tokens, int indent) {
    if (!tokens.atLineEnd()) {
      throw tokens.expected("the end of the line");
    }
    int at = 1;
    while (tokens.text.peek(at) == ' ') {
      at++;
    }
    int next = tokens.text.peek(at);
    boolean continues = at > indent + 2 && (next == '(' || CleanText.isDigit(next));
    tokens.text.skip(continues ? at : 0);
    return continues;
  }

  private static SparsePermutation cycles(Tokens tokens, int indent, ReadContext context) {
    Place place = tokens.place();
    CycleReader cycles = new CycleReader(tokens, context, CycleReader.Style.SEPARATED, null);
    SparsePermutation first = cycles.read();
    Factors lines = new Factors();
    lines.add(first, place);
    while (continues(tokens, indent)) {
      lines.add(cycles.read(), place);
    }
    return lines.disjointProduct(place);
  }

  private static SparsePermutation images(Tokens tokens, int indent) {
    Place place = tokens.place();
    IntList images = new IntList();
    do {
      while (CleanText.isDigit(tokens.peek())) {
        Extent.checkedPoint(images.size() + 1L, place);
        images.add(Extent.checkedPoint(tokens.digits(), place));
      }
    } while (continues(tokens, indent));
    return SparsePermutation.ofImages(images.toArray(), place);
  }
}
