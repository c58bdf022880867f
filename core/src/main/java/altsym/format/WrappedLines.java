package altsym.format;

import altsym.format.Value.Located;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides whether lines of cycles outside any brackets are generators of their own, or one that a
 * program has wrapped. GAP breaks between cycles, and does not even indent.
 */
final class WrappedLines {
  /** GAP's lines are at most this long. */
  private static final int SCREEN = 80;

  /** A line that ends before this column was not broken for lack of room. */
  private static final int FULL = 60;

  private record Line(Located located, int indent, int width, int firstCycle, boolean padded) {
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
   */
  static List<Located> read(ValueReader reader, int indent, boolean assigned) {
    Tokens tokens = reader.tokens;
    List<Line> lines = new ArrayList<>(List.of(line(reader, indent)));
    while (lines.get(lines.size() - 1).located().value() instanceof SparsePermutation
        && tokens.peek() == '\n'
        && tokens.text.peek(blanksAfterLineEnd(tokens.text)) == '(') {
      tokens.peekAcrossLines();
      lines.add(line(reader, tokens.text.column()));
    }
    boolean oneStatement = assigned && tokens.peek() == ';';
    List<Located> values = new ArrayList<>();
    int start = 0;
    for (int next = 1; next <= lines.size(); next++) {
      if (next == lines.size()
          || !(oneStatement
              || continues(lines.get(start), lines.get(next - 1), lines.get(next), reader))) {
        values.add(joined(lines.subList(start, next)));
        start = next;
      }
    }
    return values;
  }

  private static int blanksAfterLineEnd(CleanText text) {
    int at = 1;
    while (CleanText.isBlank(text.peek(at))) {
      at++;
    }
    return at;
  }

  private static Line line(ValueReader reader, int indent) {
    CleanText text = reader.tokens.text;
    String start = text.peek() == '(' ? text.peekLine(SCREEN) : "";
    int firstCycle = start.contains(")") ? start.indexOf(')') + 1 : start.length();
    Located value = reader.located();
    return new Line(value, indent, text.column(), firstCycle, start.startsWith("( "));
  }

  private static boolean continues(Line first, Line before, Line line, ValueReader reader) {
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
    reader.reading.note(
        place, "read as the rest of the generator before it; a comma would part them");
    return true;
  }

  private static Located joined(List<Line> lines) {
    Located first = lines.get(0).located();
    if (lines.size() == 1) {
      return first;
    }
    Factors factors = new Factors();
    lines.forEach(line -> factors.add(line.permutation(), line.located().place()));
    return new Located(factors.product(first.place()), first.place());
  }
}
