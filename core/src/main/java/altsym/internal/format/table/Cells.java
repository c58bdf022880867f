package altsym.internal.format.table;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;

/** Reads the cells of CSV. */
final class Cells {
  private Cells() {}

  /** Returns the separator of a header line: a blank if it has no other. */
  static char separator(String header) {
    return (char) "\t;,|".chars().filter(mark -> header.indexOf(mark) >= 0).findFirst().orElse(' ');
  }

  /**
   * Reads a cell up to one of the given characters, and leaves that. In quotes, "" stands for one
   * quote. A cell that starts with a bracket needs no quotes around the commas inside.
   */
  static String read(CleanText text, String ends) {
    while (text.peek() == ' ') {
      text.next();
    }
    StringBuilder cell = new StringBuilder();
    boolean bracketed = text.peek() == '(' || text.peek() == '[';
    while (text.peek() == '"') {
      cell.append(cell.isEmpty() ? "" : "\"");
      quoted(text, cell);
    }
    int depth = 0;
    for (int next = text.peek(); next != '\n' && next != CleanText.END; next = text.peek()) {
      if (depth <= 0 && ends.indexOf(next) >= 0) {
        break;
      }
      depth +=
          !bracketed ? 0 : next == '(' || next == '[' ? 1 : next == ')' || next == ']' ? -1 : 0;
      cell.append((char) text.next());
    }
    return cell.toString().strip();
  }

  private static void quoted(CleanText text, StringBuilder cell) {
    Place start = text.place();
    text.next();
    for (int next = text.next(); next != '"'; next = text.next()) {
      if (next == CleanText.END) {
        throw start.refuse("the quote is not closed");
      }
      cell.append((char) next);
    }
  }
}
