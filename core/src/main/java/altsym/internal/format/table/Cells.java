package altsym.internal.format.table;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the cells of CSV. */
final class Cells {
  private static final Pattern NAME = Pattern.compile("(?i)[\" ]*+(?:name|label|id|move)[\" ]*+");
  private static final Pattern GROUP =
      Pattern.compile(
          "(?i)[\" ]*+(?:(?:sub)?group|puzzle)[_ ]?(?:id|name|label|n[or]|number)?[\" ]*+");

  private Cells() {}

  static boolean namesRows(String heading) {
    return NAME.matcher(heading).matches();
  }

  /** Returns the separator of a header line: a blank if it has no other. */
  static char separator(String header) {
    return (char) "\t;,|".chars().filter(mark -> header.indexOf(mark) >= 0).findFirst().orElse(' ');
  }

  /**
   * Returns the label that a row has for {@link Candidates}, in which a column that names a group
   * counts before one that names the row.
   */
  static String label(List<String> headings, List<String> cells, int row) {
    String label = null;
    for (int column = 0; column < Math.min(headings.size(), cells.size()); column++) {
      if (GROUP.matcher(headings.get(column)).matches()) {
        return "group " + cells.get(column);
      }
      boolean names = namesRows(headings.get(column)) && !cells.get(column).isEmpty();
      label = label == null && names ? cells.get(column) : label;
    }
    return label == null ? "row " + row : label;
  }

  /** Reads the cells of a row, up to the line end. */
  static List<String> row(CleanText text, char separator) {
    List<String> cells = new ArrayList<>();
    do {
      cells.add(read(text, String.valueOf(separator)));
    } while (text.peek() == separator && text.next() == separator);
    return cells;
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
