package altsym.format;

import altsym.format.Value.Group;
import altsym.format.Value.Items;
import altsym.format.Value.Located;
import altsym.format.Value.Square;
import altsym.format.Value.Text;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which permutations or matrices the lists and strings of a script stand for. */
final class Generators {
  /** The arguments of Group, a list among them, and a generator as a list of rows. */
  private static final int DEEPEST_LIST = 2;

  private final @Nullable Shape shape;
  private final ValueReader reader;
  private final List<Located> found = new ArrayList<>();
  private Extent extent = Extent.NONE;

  private Generators(@Nullable Shape shape, ValueReader reader) {
    this.shape = shape;
    this.reader = reader;
  }

  /**
   * Returns the group that the values generate. With a shape, lists of integers are matrices, flat
   * or by rows; without one they are lists of images.
   */
  static Group group(List<Located> values, @Nullable Shape shape, ValueReader reader) {
    Generators generators = new Generators(shape == null ? reader.reading.expected : shape, reader);
    values.forEach(value -> generators.collect(value, 0));
    return new Group(generators.found, generators.extent, null);
  }

  private void collect(Located located, int depth) {
    Value value = unquoted(located.value());
    Place place = located.place();
    reader.reading.charge(
        value instanceof Row row ? row.entries.length + 1 : 1, reader.tokens.text);
    if (value instanceof SparsePermutation || value instanceof Square) {
      found.add(located);
    } else if (value instanceof Row row) {
      collectRow(row, place);
    } else if (value instanceof Text text && startsLikeData(text.text())) {
      Located inner =
          Content.read(new CleanText(place, new StringReader(text.text())), reader.reading);
      reader.reading.charge(text.text().length(), reader.tokens.text);
      Group group = Value.require(inner, Group.class, "generators");
      found.addAll(group.generators());
      extent = extent.merge(group.extent(), place);
    } else if (value instanceof Items list && isMatrix(list)) {
      reader.reading.charge((long) list.items().size() * list.items().size(), reader.tokens.text);
      found.add(new Located(new Square(matrix(located, shape)), place));
    } else if (value instanceof Items list && depth > 0 && shape == null && rows(list) != null) {
      found.add(new Located(disjointCycles(list, place), place));
    } else if (value instanceof Items list && depth < DEEPEST_LIST) {
      list.items().forEach(item -> collect(item, depth + 1));
    } else {
      throw place.refuse("expected a permutation or a matrix, but found " + Value.describe(value));
    }
  }

  /** Tells whether a string is meant as generators, and not as a name. */
  static boolean startsLikeData(String text) {
    return text.strip().startsWith("(") || text.strip().startsWith("[") || Prose.holdsData(text);
  }

  /** Returns a list of numbers stored as strings as a row, and anything else as it is. */
  static Value unquoted(Value value) {
    if (!(value instanceof Items list)) {
      return value;
    }
    Row.Builder row = new Row.Builder();
    for (Located item : list.items()) {
      Value entry =
          item.value() instanceof Text text ? Tokens.decimal(text.text().strip()) : item.value();
      if (!row.add(entry, item.place())) {
        return value;
      }
    }
    return row.build();
  }

  private void collectRow(Row row, Place place) {
    if (row.entries.length == 0) {
      return;
    }
    if (shape != null) {
      found.add(new Located(new Square(matrix(new Located(row, place), shape)), place));
    } else if (row.field == null) {
      found.add(new Located(SparsePermutation.ofImages(row.entries, place), place));
    } else {
      throw place.refuse("expected a matrix, but found a single row");
    }
  }

  private static @Nullable List<Row> rows(Items list) {
    List<Row> rows = new ArrayList<>();
    for (Located item : list.items()) {
      if (!(unquoted(item.value()) instanceof Row row)) {
        return null;
      }
      rows.add(row);
    }
    return rows;
  }

  /** Tells a list of rows from a list of image lists or of Magma's flat matrices. */
  private boolean isMatrix(Items list) {
    List<Row> rows = rows(list);
    if (rows == null) {
      return false;
    }
    return shape == null
        ? rows.stream().anyMatch(row -> row.field != null)
        : rows.get(0).entries.length != shape.dimension() * shape.dimension();
  }

  /** Reads [[1,2,3],[4,5]] in a list of generators, unless it could be a matrix of integers. */
  private SparsePermutation disjointCycles(Items list, Place place) {
    List<Row> rows = Objects.requireNonNull(rows(list));
    int[] points = rows.stream().flatMapToInt(row -> Arrays.stream(row.entries)).toArray();
    reader.reading.charge(points.length, reader.tokens.text);
    if (rows.stream().allMatch(row -> row.entries.length == rows.size())
        || Arrays.stream(points).anyMatch(point -> point < 0)
        || Labels.of(points).size() < points.length) {
      throw place.refuse(
          "this could be a matrix of integers, which needs a field: multiply it by Z(p)^0, or in"
              + " JSON give \"field\". If it is cycles, write them in round brackets");
    }
    Factors factors = new Factors();
    rows.forEach(row -> factors.addCycle(row.entries, place));
    return factors.product(place);
  }

  /** Returns a matrix, a list of rows or, given a shape, a flat list, over the least field. */
  static Matrix matrix(Located located, @Nullable Shape shape) {
    Place place = located.place();
    if (located.value() instanceof Square square) {
      return square.matrix();
    }
    List<Row> rows =
        located.value() instanceof Row flat && shape != null
            ? List.of(flat)
            : rows(Value.require(located, Items.class, "a matrix"));
    if (rows == null) {
      throw place.refuse("a row of this matrix is not a list of field elements");
    }
    boolean byRows = shape == null || located.value() instanceof Items;
    int dimension =
        shape == null || byRows ? Shape.checkedDimension(rows.size(), place) : shape.dimension();
    FiniteField field = shape == null ? null : shape.field();
    for (Row row : rows) {
      if (byRows && row.entries.length != dimension) {
        throw place.refuse(
            "this matrix has "
                + dimension
                + " rows, but one of "
                + row.entries.length
                + " entries");
      }
      if (row.field != null) {
        field = field == null ? row.field : Fields.join(field, row.field, place);
      }
    }
    if (field == null) {
      throw place.refuse("a matrix of integers needs a field: multiply it by Z(p)^0");
    }
    IntList entries = new IntList();
    for (Row row : rows) {
      for (int i = 0; i < row.entries.length; i++) {
        entries.add(row.entry(i, field));
      }
    }
    return new Shape(field, dimension).matrix(entries.toArray(), place);
  }
}
