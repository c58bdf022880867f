package altsym.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file, after RFC 4180 but with any separator. A row whose quotes do not match
 * ends with its first line, so that it cannot swallow the rows below.
 *
 * @param headerLine the number, from 1, of the header's line
 * @param nameColumn the index of the names, or -1 if there are none
 */
record CsvRows(
    char separator, long headerLine, List<String> header, int groupColumn, int nameColumn)
    implements TextFile.Syntax {
  /** The separator of a table with one column, whose commas belong to the groups. */
  static final char NO_SEPARATOR = '\n';

  @Override
  public @Nullable Item next(Lines lines, String file) throws IOException {
    for (String line; (line = lines.next()) != null; ) {
      if (lines.number() <= headerLine) {
        continue;
      }
      String origin = file + ":" + lines.number();
      Table.Position afterFirstLine = lines.position();
      List<String> cells = cells(line, separator, lines);
      if (cells.isEmpty()) {
        lines.seek(afterFirstLine);
        return Item.faulty(null, origin, "the quotes of this row do not match");
      } else if (!isInert(cells)) {
        return item(cells, origin);
      }
    }
    return null;
  }

  /** An empty row, a comment, or the header again where two files were joined. */
  private boolean isInert(List<String> cells) {
    return cells.equals(header)
        || (cells.size() == 1 && cells.get(0).startsWith("#") && !cells.get(0).contains("\n"))
        || areEmpty(cells);
  }

  private static boolean areEmpty(List<String> cells) {
    return String.join("", cells).isEmpty();
  }

  private Item item(List<String> cells, String origin) {
    String name = cell(cells, nameColumn);
    String group = cell(cells, groupColumn);
    if (cells.size() > header.size() && !areEmpty(cells.subList(header.size(), cells.size()))) {
      return Item.faulty(
          name,
          origin,
          "the row has %d cells and the header %d; put a cell that holds '%c' in double quotes"
              .formatted(cells.size(), header.size(), separator));
    }
    return group == null
        ? Item.faulty(name, origin, "the column '" + header.get(groupColumn) + "' is empty")
        : Item.ofRow(name, origin, group);
  }

  private static @Nullable String cell(List<String> cells, int column) {
    return column < 0 || column >= cells.size() || cells.get(column).isEmpty()
        ? null
        : cells.get(column);
  }

  /**
   * Returns the cells of a row without the blanks around them, or none if its quotes do not match.
   *
   * @param below gives more lines for a cell in quotes, if it may have several
   */
  static List<String> cells(String firstLine, char separator, @Nullable Lines below)
      throws IOException {
    List<String> cells = new ArrayList<>();
    String line = firstLine;
    // Each round begins at the separator before its cell.
    int at = -1;
    while (at < line.length()) {
      at = afterBlanks(line, at + 1);
      if (!line.startsWith("\"", at)) {
        int end = line.indexOf(separator, at);
        end = end < 0 ? line.length() : end;
        cells.add(line.substring(at, end).strip());
        at = end;
        continue;
      }
      StringBuilder cell = new StringBuilder();
      at++;
      while (true) {
        int quote = line.indexOf('"', at);
        if (quote < 0) {
          cell.append(line, at, line.length()).append('\n');
          line = below == null || cell.length() > Item.MAX_BYTES ? null : below.next();
          if (line == null) {
            return List.of();
          }
          at = 0;
        } else if (line.startsWith("\"\"", quote)) {
          cell.append(line, at, quote + 1);
          at = quote + 2;
        } else {
          cell.append(line, at, quote);
          at = afterBlanks(line, quote + 1);
          break;
        }
      }
      if (at < line.length() && line.charAt(at) != separator) {
        return List.of();
      }
      cells.add(cell.toString().strip());
    }
    return cells;
  }

  private static int afterBlanks(String line, int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) == ' ') {
      at++;
    }
    return at;
  }
}
