package altsym.format;

import altsym.format.Value.Located;
import altsym.group.BadInputException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Skips the titles of a source, tells its format from the first line of data, and reads it. */
final class Content {
  private static final Pattern SUMMARY = Pattern.compile("(?i)<[a-z][a-z ]*group\\b");
  private static final Pattern SYMPY_IMPORT = Pattern.compile("(from|import) +sympy\\b");

  private Content() {}

  /** Returns a {@link Value.Group} or a {@link Value.Named}. */
  static Located read(CleanText text, Reading reading) {
    Tokens tokens = new Tokens(text);
    TableHeader header = null;
    GeneratorColumn column = null;
    int origin = 1;
    while (tokens.peekAcrossLines() != CleanText.END) {
      Place place = tokens.place();
      String line = text.peekLine();
      if (SUMMARY.matcher(line).lookingAt()) {
        throw place.refuse(
            Place.quote(line)
                + " is GAP's summary of a group and holds no generators;"
                + " save the result of GeneratorsOfGroup instead");
      } else if (MeatAxeReader.isHeader(line)) {
        return new Located(new MeatAxeReader(tokens, reading).read(), place);
      } else if (MagmaPrint.starts(line)) {
        return new Located(new MagmaPrint(tokens, reading).read(), place);
      } else if (Prose.isDecoration(line) && line.length() < CleanText.WINDOW) {
        text.skipLine();
      } else if (TableHeader.isBareNumbers(line) && header == null) {
        header = TableHeader.parse(text.takeLine()).orElseThrow(() -> damaged(place, line));
      } else if (SYMPY_IMPORT.matcher(line).lookingAt() && !line.contains(";")) {
        origin = 0;
        text.skipLine();
      } else if (column != null && column.isRow(line)) {
        return new Located(column.read(tokens, reading), place);
      } else if (Prose.isTitle(line)) {
        String whole = text.takeLine();
        if (Prose.holdsData(whole)) {
          throw damaged(place, line);
        }
        Optional<TableHeader> columns = TableHeader.parse(whole);
        header = columns.orElse(header);
        column = GeneratorColumn.parse(whole).orElse(null);
        if (columns.isEmpty() && column == null) {
          reading.note(place, "skipped " + Place.quote(line) + " as a title");
        }
      } else if (TableReader.isRow(line, header)) {
        return new Located(new TableReader(tokens, header).read(), place);
      } else {
        return new ScriptReader(tokens, reading, origin).read();
      }
    }
    throw text.refuse("there are no generators");
  }

  private static BadInputException damaged(Place place, String line) {
    return place.refuse(
        Place.quote(line) + " could be a damaged generator; if it is a title, start it with #");
  }
}
