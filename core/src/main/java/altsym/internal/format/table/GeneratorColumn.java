package altsym.internal.format.table;

import altsym.group.BadInputException;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.SeveralGroups;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Candidates;
import altsym.internal.format.value.Candidates.Part;
import altsym.internal.format.value.Layout;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.ReadContext.Notation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A CSV header such as name,generator,remark, and the reader of the table below it.
 *
 * @param column the column that holds a whole generator, or a whole group, in each cell
 */
record GeneratorColumn(char separator, List<String> headings, int column) {
  private static final Pattern GENERATOR =
      Pattern.compile(
          "(?i)\\s*+\"?(?:generator|gen|permutation|perm|cycle|element|image)s?\\s*+\"?\\s*+");
  private static final Pattern GROUP = Pattern.compile("(?i)\\s*+\"?group\\s*+\"?\\s*+");

  static Optional<GeneratorColumn> parse(String line) {
    char separator = Cells.separator(line);
    List<String> cells = List.of(line.split("[" + separator + "]", -1));
    List<String> found = cells.stream().filter(GENERATOR.asMatchPredicate()).toList();
    found = found.isEmpty() ? cells.stream().filter(GROUP.asMatchPredicate()).toList() : found;
    // "M11, generators" is a title: no spreadsheet would put a blank after the comma.
    return separator == ' ' || found.size() != 1 || line.contains(", ")
        ? Optional.empty()
        : Optional.of(new GeneratorColumn(separator, cells, cells.indexOf(found.get(0))));
  }

  List<String> others() {
    return headings.stream().filter(heading -> !heading.equals(headings.get(column))).toList();
  }

  /** Tells whether a line is a row of this table, and not a list of images cell by cell. */
  boolean isRow(String line) {
    return !TableReader.isRow(line, null)
        && (line.contains("(") || line.contains("[") || Prose.holdsData(line));
  }

  Value read(Tokens tokens, ReadContext context) {
    boolean groups = GROUP.matcher(headings.get(column)).matches();
    Layout layout = new Layout();
    List<Part> parts = new ArrayList<>();
    BadInputException stray = null;
    while (layout.nextRow(tokens)) {
      Place place = tokens.place();
      if (groups && !parts.isEmpty()) {
        throw SeveralGroups.second(place, parts.get(0).located().place());
      }
      List<String> cells = cells(tokens.text);
      if (cells.size() <= column || cells.get(column).isEmpty()) {
        throw place.refuse("this row has no generator in column " + (column + 1));
      }
      for (int at = 0; at < cells.size(); at++) {
        if (stray == null && at != column && Prose.holdsData(cells.get(at))) {
          stray =
              place.refuse(
                  Place.quote(cells.get(at)) + " could be a generator, but is in another column");
        }
      }
      Located cell =
          new Located(new Text(cells.get(column)), place, column == 0 ? null : cells.get(0));
      parts.add(new Part(cell, layout.spot(Cells.label(headings, cells, parts.size()))));
    }
    // That the table is a catalogue is the more useful thing to be told.
    if (parts.isEmpty()) {
      throw tokens.refuse("there are no generators");
    }
    Located first = parts.get(0).located();
    Value group =
        groups
            ? context.quoted(((Text) first.value()).text(), first.place()).value()
            : generators(parts, context);
    if (stray != null) {
      throw stray;
    }
    return group;
  }

  /** Under --from images the column may still hold cycles, if they cannot be lists of images. */
  private static Group generators(List<Part> parts, ReadContext context) {
    try {
      return Candidates.group(parts, context);
    } catch (BadInputException noImages) {
      if (context.expected.notation() != Notation.IMAGES) {
        throw noImages;
      }
      ReadContext untold = context.trial(Notation.UNTOLD);
      Group group = Candidates.group(parts, untold);
      untold.doubts.settle(untold);
      context.keep(untold);
      context.note(parts.get(0).located().place(), "this column is read as cycles");
      return group;
    }
  }

  /** Reads a row. Several generators in the last column may lack the quotes around them. */
  private List<String> cells(CleanText text) {
    List<String> cells = Cells.row(text, separator);
    if (column == headings.size() - 1
        && cells.size() > headings.size()
        && cells.get(column + 1).startsWith("(")) {
      List<String> rest = cells.subList(column, cells.size());
      String joined = String.join(",", rest);
      rest.clear();
      cells.add(joined);
    }
    return cells;
  }
}
