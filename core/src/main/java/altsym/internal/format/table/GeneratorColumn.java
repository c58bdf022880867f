package altsym.internal.format.table;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A CSV header such as name,generator,remark, and the reader of the table below it.
 *
 * @param column the column that holds a whole generator in each cell
 */
record GeneratorColumn(char separator, int column) {
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)\\s*+\"?(?:generator|gen|permutation|perm|cycle|element|image)s?\\s*+\"?\\s*+");

  static Optional<GeneratorColumn> parse(String line) {
    char separator = Cells.separator(line);
    String[] cells = line.split("[" + separator + "]", -1);
    int[] columns =
        IntStream.range(0, cells.length).filter(i -> HEADING.matcher(cells[i]).matches()).toArray();
    // "M11, generators" is a title: no spreadsheet would put a blank after the comma.
    return separator == ' ' || columns.length != 1 || line.contains(", ")
        ? Optional.empty()
        : Optional.of(new GeneratorColumn(separator, columns[0]));
  }

  /** Tells whether a line is a row of this table, and not a list of images cell by cell. */
  boolean isRow(String line) {
    return !TableReader.isRow(line, null)
        && (line.contains("(") || line.contains("[") || Prose.holdsData(line));
  }

  Group read(Tokens tokens, ReadContext context) {
    List<Located> cells = new ArrayList<>();
    while (tokens.peekAcrossLines() != CleanText.END) {
      if (!Prose.skipHeading(tokens.text)) {
        cells.add(row(tokens.text));
      }
    }
    return Generators.group(cells, null, context);
  }

  private Located row(CleanText text) {
    Place place = text.place();
    String generator = "";
    String name = null;
    for (int at = 0; at == 0 || text.next() == separator; at++) {
      String cell = Cells.read(text, String.valueOf(separator));
      if (at == column) {
        generator = cell;
      } else if (Prose.holdsData(cell)) {
        throw place.refuse(Place.quote(cell) + " could be a generator, but is in another column");
      } else if (at == 0) {
        name = cell;
      }
    }
    if (generator.isEmpty()) {
      throw place.refuse("this row has no generator in column " + (column + 1));
    }
    return new Located(new Text(generator), place, name);
  }
}
