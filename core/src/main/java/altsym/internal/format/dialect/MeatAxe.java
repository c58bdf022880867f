package altsym.internal.format.dialect;

import altsym.internal.format.table.Opening;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Fields;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Square;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** MeatAxe text: any number of objects, each a numeric or textual header and its data. */
final class MeatAxe implements Dialect {
  private static final Pattern TEXTUAL =
      Pattern.compile(
          "(?i)(?:MeatAxeFileInfo\\s*:=\\s*\")?(matrix|permutation|integer[ -]matrix|polynomial)"
              + "((?:\\s+[a-z]+\\s*=\\s*\\d{1,18}){1,8})\\s*\"?;?\\s*(?:#.*)?");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,18}");
  private static final Pattern KEY = Pattern.compile("([a-z]+)\\s*=\\s*(\\d+)");
  private static final Pattern NUMERIC = Pattern.compile("(\\d[\\d \t]*+)(?:#.*)?");

  /** The last three of the old fixed columns are this wide, so long numbers run together. */
  private static final int COLUMN = 6;

  private static final int PACKED = 1;
  private static final int MONOMIAL = 2;
  private static final int REDUCED = 5;
  private static final int NUMBERS = 6;
  private static final int INTEGERS = 8;
  private static final int PERMUTATIONS = 12;

  private record Header(long mode, long field, long rows, long columns) {}

  @Override
  public List<String> names() {
    return List.of("meataxe");
  }

  @Override
  public Evidence evidence(CleanText text) {
    return isHeader(Opening.peek(text, MeatAxe::isHeader).line()) ? Evidence.LAYOUT : Evidence.NONE;
  }

  /** Four numbers could also be a list of images, but not with a repeat or a number above 4. */
  static boolean isHeader(String line) {
    Header header = numeric(line);
    if (header == null) {
      return TEXTUAL.matcher(line).matches();
    }
    long mode = header.mode();
    if (mode >= 1 && mode <= NUMBERS) {
      return header.field() >= 2
          && header.rows() > 0
          && (header.rows() == header.columns() || header.rows() > 4 || header.columns() > 4);
    }
    return mode == INTEGERS || mode == PERMUTATIONS || mode == 13;
  }

  private static @Nullable Header numeric(String line) {
    Matcher numbers = NUMERIC.matcher(line);
    if (!numbers.matches()) {
      return null;
    }
    String text = numbers.group(1).strip();
    String[] fields = text.split("\\s+", -1);
    int first = text.length() - 3 * COLUMN;
    // Only a number that fills its column can have run into the one before it.
    if (fields.length < 4 && first > 0 && first <= 2 && text.matches(".*\\d{7}.*")) {
      fields = new String[4];
      Arrays.setAll(
          fields,
          i -> text.substring(i == 0 ? 0 : first + (i - 1) * COLUMN, first + i * COLUMN).strip());
    }
    if (fields.length != 4
        || !Arrays.stream(fields).allMatch(field -> DIGITS.matcher(field).matches())) {
      return null;
    }
    long[] values = Arrays.stream(fields).mapToLong(Long::parseLong).toArray();
    return new Header(values[0], values[1], values[2], values[3]);
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    Tokens tokens = new Tokens(text);
    Opening.read(tokens, MeatAxe::isHeader, context);
    Place start = tokens.place();
    List<Located> generators = new ArrayList<>();
    do {
      Place place = tokens.place();
      String line = text.peekLine();
      if (isHeader(line)) {
        text.skipLine();
        Header header = numeric(line);
        generators.addAll(
            object(header == null ? textual(line, place) : header, place, tokens, context));
      } else if (Prose.skipHeading(text) == null) {
        throw place.refuse(
            "expected a MeatAxe header, but found "
                + Place.quote(line)
                + (generators.isEmpty()
                    ? ""
                    : "; there is more data than the header before it announces"));
      }
    } while (tokens.peekAcrossLines() != CleanText.END);
    return new Located(new Group(generators, Extent.NONE, null), start);
  }

  private static Header textual(String line, Place place) {
    Matcher header = TEXTUAL.matcher(line.toLowerCase(Locale.ROOT));
    String kind = header.matches() ? header.group(1) : "";
    Map<String, Long> keys = new HashMap<>();
    for (Matcher key = KEY.matcher(header.group(2)); key.find(); ) {
      String name =
          Map.of("nor", "rows", "noc", "cols", "deg", "degree")
              .getOrDefault(key.group(1), key.group(1));
      if (keys.put(name, Long.parseLong(key.group(2))) != null) {
        throw place.refuse("the MeatAxe header gives " + name + " twice");
      }
    }
    ToLongFunction<String> value =
        name ->
            Optional.ofNullable(keys.get(name))
                .orElseThrow(() -> place.refuse("the MeatAxe header lacks " + name + "="));
    if (kind.equals("permutation")) {
      return new Header(PERMUTATIONS, 1, value.applyAsLong("degree"), 1);
    }
    if (kind.startsWith("integer")) {
      return new Header(INTEGERS, 1, value.applyAsLong("rows"), value.applyAsLong("cols"));
    }
    if (!kind.equals("matrix")) {
      throw place.refuse("a MeatAxe " + kind + " is no element of a finite group");
    }
    long field = value.applyAsLong("field");
    return new Header(
        field <= 9 ? PACKED : NUMBERS, field, value.applyAsLong("rows"), value.applyAsLong("cols"));
  }

  private static List<Located> object(
      Header header, Place place, Tokens tokens, ReadContext context) {
    if (header.mode() == 13) {
      throw place.refuse("MeatAxe mode 13 (monomial permutations) is not supported");
    }
    if (header.mode() != PERMUTATIONS) {
      return List.of(new Located(new Square(matrix(header, place, tokens, context)), place));
    }
    List<Located> generators = new ArrayList<>();
    int degree = Extent.checkedPoint(header.rows(), place);
    if (degree == 0 || header.columns() == 0) {
      throw place.refuse("the MeatAxe header announces no points or no permutations");
    }
    for (long i = 0; i < header.columns(); i++) {
      tokens.peekAcrossLines();
      Place start = tokens.place();
      int[] images = entries(degree, 1, degree, header, place, tokens);
      generators.add(new Located(SparsePermutation.ofImages(images, 1, start), start));
    }
    return generators;
  }

  private static Matrix matrix(Header header, Place place, Tokens tokens, ReadContext context) {
    if (header.mode() == INTEGERS) {
      FiniteField field = context.fieldOfIntegers(place);
      Header residues =
          new Header(REDUCED, field.characteristic(), header.rows(), header.columns());
      return Fields.embed(matrix(residues, place, tokens, context), field);
    }
    int dimension = Shape.checkedDimension(Math.max(header.rows(), header.columns()), place);
    if (header.rows() != header.columns()) {
      throw place.refuse(
          "the matrix has " + header.rows() + " rows and " + header.columns() + " columns");
    }
    FiniteField field = Fields.of(header.field(), place);
    if (header.mode() == PACKED
        ? field.size() > 9
        : header.mode() == REDUCED && field.degree() > 1) {
      throw place.refuse("MeatAxe mode " + header.mode() + " cannot hold elements of " + field);
    }
    int size = dimension * dimension;
    if (header.mode() != MONOMIAL) {
      return Matrix.of(field, dimension, entries(size, 0, field.size() - 1, header, place, tokens));
    }
    int[] columns = entries(dimension, 1, dimension, header, place, tokens);
    context.reserve(size, place);
    int[] entries = new int[size];
    for (int row = 0; row < dimension; row++) {
      entries[row * dimension + columns[row] - 1] = 1;
    }
    return Matrix.of(field, dimension, entries);
  }

  private static int[] entries(
      int count, int least, int greatest, Header header, Place place, Tokens tokens) {
    IntList entries = new IntList();
    while (entries.size() < count) {
      int next = tokens.peekAcrossLines();
      if (next == CleanText.END) {
        throw place.refuse(
            "this MeatAxe header needs "
                + count
                + " entries, but the input ends after "
                + entries.size());
      }
      boolean negative = header.mode() == REDUCED && tokens.accept('-');
      if (!CleanText.isDigit(tokens.text.peek())) {
        throw tokens.expected("entry " + (entries.size() + 1) + " of " + count);
      }
      long entry = header.mode() == PACKED ? tokens.text.next() - '0' : tokens.digits();
      if (header.mode() == REDUCED && entry != Tokens.TOO_LARGE) {
        entry = Math.floorMod(negative ? -entry : entry, header.field());
      }
      if (entry < least || entry > greatest) {
        throw tokens.refuse(
            Value.describe(new Value.Whole(entry)) + " is outside " + least + ".." + greatest);
      }
      entries.add((int) entry);
    }
    return entries.toArray();
  }
}
