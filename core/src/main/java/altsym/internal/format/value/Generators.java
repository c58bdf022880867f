package altsym.internal.format.value;

import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.value.ReadContext.Notation;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Range;
import altsym.internal.format.value.Value.Square;
import altsym.internal.format.value.Value.Text;
import altsym.internal.format.value.Value.Tuple;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which permutations or matrices the lists and strings of a script stand for. */
public final class Generators {
  private final @Nullable Shape shape;
  private final ReadContext context;
  private final List<Located> found = new ArrayList<>();
  private Extent extent = Extent.NONE;

  /** Whether a square list of lists among the generators is known to hold cycles. */
  private boolean cycleLists;

  private Generators(@Nullable Shape shape, ReadContext context) {
    this.shape = shape == null ? context.expected.shape() : shape;
    this.context = context;
    cycleLists = context.expected.notation() == Notation.CYCLE_LISTS;
  }

  /**
   * Returns the group of some generators and lists of generators. With a shape, lists of integers
   * are matrices, flat or by rows; without one they are lists of images.
   */
  public static Group group(List<Located> values, @Nullable Shape shape, ReadContext context) {
    Generators generators = new Generators(shape, context);
    values.forEach(value -> generators.collect(value, true));
    return new Group(generators.found, generators.extent, null);
  }

  /** Returns the generators in a value that no function is given, so that only its form tells. */
  public static Group loose(Located located, ReadContext context) {
    if (located.value() instanceof Group group) {
      return group;
    }
    Generators generators = new Generators(null, context);
    generators.cycleLists |= context.expected.field() == null && areCycleLists(located, context);
    generators.collect(located, true);
    return new Group(generators.found, generators.extent, null);
  }

  /**
   * Tells lists of cycles, as in the LMFDB, from matrices of integers. If all are square and of one
   * size, there must be several, each without a repeat, whose entries together are 1 to n.
   */
  private static boolean areCycleLists(Located located, ReadContext context) {
    List<Located> items = located.value() instanceof Items list ? list.items() : List.of();
    Set<Integer> sizes = new HashSet<>();
    Set<Integer> points = new HashSet<>();
    for (Located item : items) {
      List<Row> rows = item.value() instanceof Items list ? rows(list) : null;
      if (rows == null || !isSquare(item.value())) {
        return rows != null || item.value() instanceof Row;
      }
      context.charge((long) rows.size() * rows.size());
      Set<Integer> entries = new HashSet<>();
      rows.forEach(row -> Arrays.stream(row.entries).forEach(entries::add));
      if (entries.size() < rows.size() * rows.size() || rows.get(0).field != null) {
        return false;
      }
      sizes.add(rows.size());
      points.addAll(entries);
    }
    boolean transitive =
        !points.isEmpty()
            && Collections.min(points) == 1
            && Collections.max(points) == points.size()
            && (items.size() > 1 || points.size() == 1);
    if (transitive && sizes.size() == 1) {
      context.note(located.place(), "read as lists of cycles; as matrices they would need --field");
    }
    return transitive || sizes.size() > 1;
  }

  /** Tells whether a list on its own is one permutation, and not a list of them. */
  static boolean isOneGenerator(Items list, ReadContext context) {
    return unquoted(list) instanceof Row
        || (context.expected.notation() == Notation.CYCLE_LISTS && rows(list) != null);
  }

  /** Returns the one element that a value stands for, as it would in a list of generators. */
  public static Located element(Located value, @Nullable Shape shape, ReadContext context) {
    Generators generators = new Generators(shape, context);
    generators.collect(value, false);
    if (generators.found.size() > 1) {
      throw value.refuse("expected one element");
    }
    return value.with(
        generators.found.isEmpty()
            ? SparsePermutation.identity()
            : generators.found.get(0).value());
  }

  private void collect(Located located, boolean mayBeList) {
    Value value = unquoted(Value.untupled(located.value()));
    Place place = located.place();
    context.charge(value instanceof Row row ? row.entries.length + 1 : 1);
    if (Value.isElement(value)) {
      found.add(located);
    } else if (located.value() instanceof Tuple tuple && isCycle(tuple)) {
      if (tuple.list() instanceof Row row) {
        context.doubts.separated(row.entries, false, place);
      }
      found.add(located.with(cycles(List.of(located), context).product(place)));
    } else if (value instanceof Row row) {
      collectRow(row, located);
    } else if (value instanceof Text text && startsLikeData(text.text())) {
      Group group = Value.require(context.quoted(text.text(), place), Group.class, "generators");
      boolean one = group.generators().size() == 1;
      group.generators().forEach(each -> found.add(one ? located.with(each.value()) : each));
      extent = extent.merge(group.extent(), place);
    } else if (value instanceof Items list && isOneGenerator(list, context)) {
      found.add(located.with(cycles(list.items(), context).disjointProduct(place)));
    } else if (value instanceof Items list && isMatrix(list)) {
      context.charge((long) list.items().size() * list.items().size());
      found.add(located.with(new Square(matrix(located.with(list), shape, context))));
    } else if (value instanceof Items list && mayBeList) {
      list.items().forEach(item -> collect(item, false));
    } else if (value instanceof Items list && shape == null && areCycles(list, place)) {
      found.add(located.with(cycles(list.items(), context).disjointProduct(place)));
    } else {
      throw place.refuse("expected a permutation or a matrix, but found " + Value.describe(value));
    }
  }

  /** A tuple of numbers or of names is a cycle, and any other a list. */
  private boolean isCycle(Tuple tuple) {
    return context.expected.notation() != Notation.IMAGES
        && (!(tuple.list() instanceof Items list)
            || list.items().stream()
                .allMatch(
                    item -> !Value.isList(item.value()) && Candidates.isSetting(item.value())));
  }

  /** Returns the cycles through some lists of points, ready to be multiplied. */
  public static Factors cycles(List<Located> lists, ReadContext context) {
    Factors factors = new Factors();
    for (Located list : lists) {
      if (!(list.value() instanceof SparsePermutation empty && empty.moved.length == 0)) {
        boolean named =
            list.value() instanceof Tuple || context.expected.notation() == Notation.CYCLE_LISTS;
        factors.addCycle(named ? labels(list, context) : points(list, context), list.place());
      }
    }
    return factors;
  }

  /** Returns the labels of a list of points, which may be named. */
  public static int[] labels(Located list, ReadContext context) {
    Value items = Value.untupled(list.value());
    if (items instanceof Range
        || (items instanceof Row row && Arrays.stream(row.entries).allMatch(entry -> entry >= 0))) {
      return points(list, context);
    }
    List<String> names = PointNames.ofItems(list);
    context.charge(names.size());
    return names.stream().mapToInt(context.expected.names()::label).toArray();
  }

  /** Returns a list of points that are natural numbers within the limit. */
  public static int[] points(Located list, ReadContext context) {
    int[] points = integers(list, context);
    Arrays.stream(points).forEach(point -> Extent.checkedPoint(point, list.place()));
    return points;
  }

  /** Returns the entries of a list, a tuple or a range of integers. */
  public static int[] integers(Located located, ReadContext context) {
    if (located.value() instanceof Range range) {
      context.charge(Math.max(0, range.last() - range.first()));
      return IntStream.rangeClosed(range.first(), range.last()).toArray();
    }
    Located list = located.with(unquoted(Value.untupled(located.value())));
    Row row = Value.require(list, Row.class, "a list of points");
    if (row.field != null) {
      throw located.refuse("expected a list of points, but found field elements");
    }
    context.charge(row.entries.length);
    return row.entries;
  }

  /** Tells whether a string is meant as generators, and not as a name. */
  public static boolean startsLikeData(String text) {
    return text.strip().startsWith("(") || text.strip().startsWith("[") || Prose.holdsData(text);
  }

  /** Returns a list of numbers stored as strings as a row, and anything else as it is. */
  public static Value unquoted(Value value) {
    if (!(value instanceof Items list)) {
      return value;
    }
    Row.Builder row = new Row.Builder();
    for (Located item : list.items()) {
      Value entry =
          item.value() instanceof Text text ? Value.decimal(text.text().strip()) : item.value();
      if (!row.add(entry, item.place())) {
        return value;
      }
    }
    return row.build();
  }

  private void collectRow(Row row, Located located) {
    boolean told = context.expected.notation() == Notation.CYCLE_LISTS;
    if (row.entries.length == 0) {
      found.addAll(told ? List.of(located.with(SparsePermutation.identity())) : List.of());
    } else if (told && !context.expected.elements()) {
      throw located.refuse("expected a list of cycles, such as [[1,2,3],[4,5]]");
    } else if (shape != null) {
      found.add(located.with(new Square(matrix(located.with(row), shape, context))));
    } else if (row.field == null) {
      found.add(located.with(SparsePermutation.ofImages(row.entries, located.place())));
    } else {
      throw located.refuse("expected a matrix, but found a single row");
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
    if (shape != null) {
      return rows.get(0).entries.length != shape.dimension() * shape.dimension();
    }
    return rows.stream().anyMatch(row -> row.field != null)
        || (context.expected.field() != null && isSquare(list));
  }

  /** Tells whether a value is a list of d lists of d entries. */
  public static boolean isSquare(Value value) {
    List<Row> rows = value instanceof Items list ? rows(list) : null;
    return rows != null && rows.stream().allMatch(row -> row.entries.length == rows.size());
  }

  /**
   * Tells whether a list among generators holds the cycles of one, as [(1,2,3),(4,5)] does in
   * Python, and [[1,2,3],[4,5]] anywhere.
   */
  private boolean areCycles(Items list, Place place) {
    if (!cycleLists && isSquare(list)) {
      throw ReadContext.needsField(
          place, "as cycles this needs --from cycle-lists, and as a matrix of integers it");
    }
    return rows(list) != null || !list.items().stream().allMatch(Generators::movesPoints);
  }

  private static boolean movesPoints(Located item) {
    return item.value() instanceof SparsePermutation permutation && permutation.moved.length > 0;
  }

  /** Returns a matrix, a list of rows or, given a shape, a flat list, over the least field. */
  public static Matrix matrix(Located located, @Nullable Shape shape, ReadContext context) {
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
      field = context.fieldOfIntegers(place);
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
