package altsym.internal.format.table;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What stands above the data of a table or a MeatAxe file: titles, rules and column names.
 *
 * @param line the start of the first line of data; empty if there is none
 */
public record Opening(@Nullable TableHeader header, @Nullable GeneratorColumn column, String line) {
  /**
   * Returns the opening without passing it.
   *
   * @param isData tells the lines that look like titles, but are not
   */
  public static Opening peek(CleanText text, Predicate<String> isData) {
    return text.lookAhead(() -> read(new Tokens(text), isData, null));
  }

  /** Passes the opening. With a context, it notes each title and refuses a damaged one. */
  public static Opening read(
      Tokens tokens, Predicate<String> isData, @Nullable ReadContext context) {
    CleanText text = tokens.text;
    TableHeader header = null;
    GeneratorColumn column = null;
    while (tokens.peekAcrossLines() != CleanText.END) {
      Place place = tokens.place();
      String line = text.peekLine();
      boolean numbers = header == null && TableHeader.isBareNumbers(line);
      if (Prose.isDecoration(line) && line.length() < CleanText.WINDOW) {
        text.skipLine();
      } else if (numbers
          || (Prose.isTitle(line)
              && !isData.test(line)
              && !(column != null && column.isRow(line)))) {
        String whole = text.takeLine();
        Optional<TableHeader> columns = TableHeader.parse(whole);
        if (numbers ? columns.isEmpty() : Prose.holdsData(whole)) {
          if (context != null) {
            throw Prose.damaged(place, line);
          }
          return new Opening(header, column, line);
        }
        header = columns.orElse(header);
        column = numbers ? column : GeneratorColumn.parse(whole).orElse(null);
        if (columns.isEmpty() && column == null && context != null) {
          context.note(place, Prose.skipped(line));
        }
      } else {
        return new Opening(header, column, line);
      }
    }
    return new Opening(header, column, "");
  }

  /** Tells whether the generators stand in a column of their own. */
  public boolean hasColumn() {
    return column != null && column.isRow(line);
  }

  /** Tells whether the rows of a table follow. */
  public boolean startsTable() {
    return hasColumn() || (!line.isEmpty() && TableReader.isRow(line, header));
  }

  /** Reads the table that follows. */
  public Value table(Tokens tokens, ReadContext context) {
    List<String> others =
        column != null && hasColumn()
            ? column.others()
            : header == null ? List.of() : header.others();
    others.stream()
        .filter(heading -> !heading.isBlank() && !Cells.namesRows(heading))
        .forEach(
            heading ->
                context.note(
                    tokens.place(), "the column " + Place.quote(heading) + " is set aside"));
    return column != null && hasColumn()
        ? column.read(tokens, context)
        : new TableReader(tokens, header, context).read();
  }
}
