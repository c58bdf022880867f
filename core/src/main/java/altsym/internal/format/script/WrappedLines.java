package altsym.internal.format.script;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Factors;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Decides whether lines of cycles outside any brackets are generators of their own, or one that a
 * program has wrapped. GAP breaks between cycles, and does not even indent.
 */
final class WrappedLines {
  /** GAP's lines are at most this long. */
  private static final int SCREEN = 80;

  /** A line that ends before this column was not broken for lack of room. */
  private static final int FULL = 60;

  private record Line(
      Located located, int indent, int width, int firstCycle, boolean padded, boolean bare) {
    SparsePermutation permutation() {
      return Value.require(located, SparsePermutation.class, "a permutation");
    }
  }

  private WrappedLines() {}

  /**
   * Reads a value and, if it is a permutation, the lines of cycles that follow it.
   *
   * @param indent the column at which the statement starts
   * @param assigned whether the value has a name, so that a semicolon shows where it ends
   * @param first takes the first value, and {@code more} each further one
   */
  static void read(
      Parser parser,
      int indent,
      boolean assigned,
      Consumer<Located> first,
      Consumer<Located> more) {
    Tokens tokens = parser.tokens;
    List<Line> lines = new ArrayList<>(List.of(line(parser, indent)));
    Consumer<Located> next = first;
    while (lines.get(lines.size() - 1).located().value() instanceof SparsePermutation
        && tokens.startOfNextLine(0) == '('
        && !Tokens.startsWord(tokens.startOfNextLine(1))) {
      tokens.peekAcrossLines();
      // Without a name, a line that is not indented or padded ends the generator at once.
      if (!assigned && !lines.get(0).padded() && tokens.text.column() <= lines.get(0).indent()) {
        part(lines, false, parser, next, more);
        next = more;
        lines.clear();
      }
      lines.add(line(parser, tokens.text.column()));
    }
    part(lines, assigned && tokens.peek() == ';', parser, next, more);
  }

  private static void part(
      List<Line> lines,
      boolean whole,
      Parser parser,
      Consumer<Located> first,
      Consumer<Located> more) {
    int start = 0;
    for (int next = 1; next <= lines.size(); next++) {
      if (next == lines.size()
          || !(whole
              || continues(lines.get(start), lines.get(next - 1), lines.get(next), parser))) {
        (start == 0 ? first : more).accept(joined(lines.subList(start, next)));
        start = next;
      }
    }
  }

  private static Line line(Parser parser, int indent) {
    CleanText text = parser.tokens.text;
    int firstCycle = 0;
    while (text.peek() == '(' && firstCycle < SCREEN && text.peek(firstCycle) != '\n') {
      if (text.peek(firstCycle++) == ')') {
        break;
      }
    }
    boolean padded = text.at("( ") && text.peekLine(firstCycle).contains(",");
    Located value = parser.located();
    return new Line(
        value, indent, text.column(), firstCycle, padded, parser.cycles.justRead(value.value()));
  }

  private static boolean continues(Line first, Line before, Line line, Parser parser) {
    SparsePermutation earlier = before.permutation();
    SparsePermutation later = line.permutation();
    boolean printedByGap =
        first.padded()
            && before.width() <= SCREEN
            && before.width() + line.firstCycle() > SCREEN - 4
            && earlier.moved.length > 0
            && later.moved.length > 0
            && earlier.moved[0] < later.moved[0];
    // The cycles of a printed permutation are disjoint.
    if (!(printedByGap || line.indent() > first.indent())
        || later.moved.length == 0
        || !earlier.isDisjointFrom(later)) {
      return false;
    }
    Place place = line.located().place();
    if (before.width() < FULL) {
      throw place.refuse(
          "this line could be a new generator or the rest of the one before it;"
              + " end each generator with a comma, or join the lines");
    }
    parser.context.note(
        place, "read as the rest of the generator before it; a comma would part them");
    return true;
  }

  private static Located joined(List<Line> lines) {
    Located first = lines.get(0).located();
    if (lines.size() == 1) {
      return first;
    }
    Factors factors = new Factors();
    for (Line line : lines) {
      if (!line.bare()) {
        throw line.located().refuse("this product is broken between two cycles; join its lines");
      }
      factors.add(line.permutation(), line.located().place());
    }
    return new Located(factors.product(first.place()), first.place());
  }
}
