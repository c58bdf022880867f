package altsym.runner.text;

import java.util.ArrayList;
import java.util.List;

/** A table in aligned columns, for the terminal. */
public final class TextTable {
  private final int textColumns;
  private final List<List<String>> lines = new ArrayList<>();

  /** Makes a table whose first {@code textColumns} columns align left, and the others right. */
  public TextTable(int textColumns, String... header) {
    this.textColumns = textColumns;
    add(header);
  }

  /** Adds a line. Control characters, which could drive the terminal, become blanks. */
  public void add(String... cells) {
    lines.add(List.of(cells).stream().map(cell -> cell.replaceAll("\\p{Cc}", " ")).toList());
  }

  @Override
  public String toString() {
    int[] widths = new int[lines.get(0).size()];
    for (List<String> line : lines) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], line.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        cells.add(i < textColumns ? line.get(i) + padding : padding + line.get(i));
      }
      text.append(String.join("  ", cells).stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
