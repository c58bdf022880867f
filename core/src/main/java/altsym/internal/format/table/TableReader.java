package altsym.internal.format.table;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.SeveralGroups;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Candidates;
import altsym.internal.format.value.Candidates.Part;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.Layout;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Square;
import altsym.internal.format.value.Value.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lists of images without brackets: one to a line, in text or in CSV of any dialect. */
final class TableReader {
  /** Separators from weakest to strongest: in "2 3 1, 2 1 3" the comma parts two generators. */
  private static final String SEPARATORS = " \t,;|";

  private static final String NUMBER = "-?\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?";
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?!\"?(?:nan|na|null|none|inf|infinity)\\b)\"?(\\p{L}\\w*+)\"? *+(?::=|[:=,;|\t ])");
  private static final Pattern ROW =
      Pattern.compile(
          "[,;|\t ]*+(?:\"" + NUMBER + "\"|" + NUMBER + ")(?:[,;|\t ]++(?!\"?[(\\[])|$|#)");
  private static final Pattern TWO_NUMBERS =
      Pattern.compile("\\s*+\"?" + NUMBER + "\"?[,;|\t ]++\"?-?\\d");

  private final Tokens tokens;
  private final CleanText text;
  private final @Nullable TableHeader header;
  private final List<String> otherHeadings;
  private final ReadContext context;
  private final Layout layout = new Layout();
  private final List<Part> generators = new ArrayList<>();

  /** With a field for integers, the rows so far of the next matrix. */
  private final List<Located> rows = new ArrayList<>();

  private @Nullable Place startsEmpty;
  private @Nullable String rowName;
  private @Nullable String rowLabel;

  TableReader(Tokens tokens, @Nullable TableHeader header, ReadContext context) {
    this.tokens = tokens;
    this.text = tokens.text;
    this.header = header;
    otherHeadings = header == null ? List.of() : header.others();
    this.context = context;
  }

  static boolean isRow(String line, @Nullable TableHeader header) {
    if (header != null
        && line.chars().noneMatch(character -> character == '(' || character == '[')) {
      return true;
    }
    Matcher name = NAME.matcher(line);
    return name.lookingAt()
        ? TWO_NUMBERS.matcher(line.substring(name.end())).lookingAt()
        : ROW.matcher(line).lookingAt();
  }

  Value.Group read() {
    if (header != null && header.twofold) {
      throw SeveralGroups.refusal(tokens.place(), "the header has two sets of numbered columns");
    }
    while (layout.nextRow(tokens)) {
      Place place = tokens.place();
      rowName = null;
      rowLabel = null;
      if (header != null && header.separator != ' ') {
        readCellsUnder(header, place);
      } else {
        readLooseRow(place);
      }
    }
    if (startsEmpty != null && generators.size() == 1) {
      throw startsEmpty.refuse("the first cell is empty");
    }
    if (!rows.isEmpty()) {
      throw rows.get(0).refuse("the matrix that starts here is not square");
    }
    return Candidates.group(generators, context);
  }

  private void add(int[] entries, Place place) {
    if (context.expected.field() == null || header != null) {
      Located generator = new Located(SparsePermutation.ofImages(entries, place), place, rowName);
      generators.add(new Part(generator, layout.spot(rowLabel)));
      // A name belongs to the first generator of its row.
      rowName = null;
      rowLabel = null;
      return;
    }
    rows.add(new Located(new Row(null, entries), place, rowName));
    if (rows.size() == entries.length) {
      Located matrix = rows.get(0).with(new Items(List.copyOf(rows)));
      generators.add(
          new Part(
              matrix.with(new Square(Generators.matrix(matrix, null, context))),
              layout.spot(null)));
      rows.clear();
    }
  }

  private void readCellsUnder(TableHeader columns, Place place) {
    List<String> cells = Cells.row(text, columns.separator);
    List<String> others = new ArrayList<>();
    int[] images = new int[columns.points];
    for (int column = 0; column < Math.max(cells.size(), columns.ranks.length); column++) {
      String cell = column < cells.size() ? cells.get(column) : "";
      if (column >= columns.ranks.length) {
        if (!cell.isEmpty()) {
          throw place.refuse("this row has more cells than the header");
        }
      } else if (columns.ranks[column] < 0) {
        others.add(cell);
      } else if (column < cells.size()) {
        images[columns.ranks[column]] = point(cell, place);
      } else {
        throw place.refuse("this row has fewer cells than the header");
      }
    }
    rowName = columns.ranks[0] < 0 ? cells.get(0) : null;
    if (columns.doubtful && generators.isEmpty() && !cells.get(0).equals("0")) {
      throw place.refuse("the first cell of the row before this one is empty");
    }
    rowLabel = Cells.label(otherHeadings, others, generators.size());
    add(images, place);
    Value generator = generators.get(generators.size() - 1).located().value();
    for (String cell : others) {
      if (Prose.holdsData(cell)
          && !Candidates.possibleGenerators(new Located(new Text(cell), place), context).stream()
              .allMatch(generator::equals)) {
        throw place.refuse(Place.quote(cell) + " could be a generator, but is in another column");
      }
    }
  }

  private void readLooseRow(Place place) {
    if (Tokens.startsWord(text.peek()) || text.peek() == '"') {
      Matcher name = tokens.accept(NAME);
      rowName = name == null ? null : name.group(1);
      rowLabel = name == null ? null : name.group().strip();
    }
    IntList images = new IntList();
    IntList cuts = new IntList();
    int strongest = 0;
    while (true) {
      int strength = 0;
      int marks = 0;
      for (int next = tokens.peek(); SEPARATORS.indexOf(next) >= 0; next = tokens.peek()) {
        strength = SEPARATORS.indexOf(text.next());
        marks++;
      }
      if (tokens.atLineEnd()) {
        break;
      }
      if (images.size() == 0) {
        startsEmpty = marks > 0 ? place : startsEmpty;
      } else if (marks > 1) {
        throw place.refuse("cell " + (images.size() + 1) + " is empty");
      } else {
        strength = marks == 0 && tokens.atNewCell() ? 1 : strength;
        cuts = strength > strongest ? new IntList() : cuts;
        strongest = Math.max(strongest, strength);
        if (strength == strongest) {
          cuts.add(images.size());
        }
      }
      Extent.checkedPoint(images.size() + 1L, place);
      images.add(
          atPlainNumber()
              ? Extent.checkedPoint(tokens.digits(), place)
              : point(Cells.read(text, SEPARATORS + "#"), place));
    }
    addParts(images, cuts, place);
  }

  /**
   * Tells whether the next cell is digits alone, as nearly all are, so that it needs no parsing.
   */
  private boolean atPlainNumber() {
    int end = 0;
    while (CleanText.isDigit(text.peek(end))) {
      end++;
    }
    return end > 0 && (text.peek(end) == '\n' || SEPARATORS.indexOf(text.peek(end)) >= 0);
  }

  private void addParts(IntList images, IntList cuts, Place place) {
    int[] all = images.toArray();
    int parts = cuts.size() + 1;
    if (parts > 1 && 2 * parts <= all.length && repeatsItsFirst(all)) {
      cuts.add(all.length);
      for (int part = 0; part < parts; part++) {
        add(images.slice(part == 0 ? 0 : cuts.get(part - 1), cuts.get(part)), place);
      }
    } else if (all.length == 0) {
      throw place.refuse("this row has no numbers");
    } else if (header == null) {
      add(all, place);
    } else if (all.length == header.points) {
      int[] ordered = new int[all.length];
      for (int column = 0; column < all.length; column++) {
        ordered[header.ranks[column]] = all[column];
      }
      add(ordered, place);
    } else {
      throw place.refuse("this row has " + all.length + " cells, the header " + header.points);
    }
  }

  private static boolean repeatsItsFirst(int[] images) {
    return Arrays.stream(images).skip(1).anyMatch(image -> image == images[0]);
  }

  private static int point(String cell, Place place) {
    if (cell.isEmpty()) {
      throw place.refuse("a cell is empty");
    }
    if (!(Value.decimal(cell) instanceof Value.Whole whole)) {
      throw place.refuse("expected a point in this list of images, but found " + Place.quote(cell));
    }
    // A sign is for a matrix; a list of images refuses it later.
    return Long.signum(whole.number()) * Extent.checkedPoint(Math.abs(whole.number()), place);
  }
}
