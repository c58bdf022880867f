package altsym.format;

import altsym.format.Value.Group;
import altsym.format.Value.Items;
import altsym.format.Value.Located;
import altsym.format.Value.Square;
import altsym.matrix.Matrix;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Magma's constructors in angle brackets, and its coercions. */
final class Magma {
  private Magma() {}

  /** Reads PermutationGroup&lt;n | ...&gt;, MatrixGroup&lt;d, F | ...&gt; or sub&lt;G | ...&gt;. */
  static Value constructor(String name, Place place, ValueReader reader) {
    Tokens tokens = reader.tokens;
    tokens.open('<');
    Value parent =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "permutationgroup" -> symmetric(Value.whole(reader.located()), place);
          case "matrixgroup" -> shape(reader, place);
          case "sub" -> reader.located().value();
          default -> throw place.refuse(Place.quote(name) + " is no constructor that altsym reads");
        };
    tokens.expect('|');
    Located list = new Located(reader.inside(shapeOf(parent), () -> reader.items('>')), place);
    if (tokens.accept(':')) {
      // The order is not taken on trust, so it need not be read.
      while (tokens.peek() != '>' && tokens.peek() != CleanText.END) {
        tokens.text.next();
      }
    }
    tokens.close('>');
    if (list.value() instanceof Row row && row.entries.length > 0) {
      throw place.refuse("each generator needs brackets of its own");
    }
    return within(parent, ValueReader.unpack(list.value(), place), place, reader);
  }

  /** Reads "d, F". */
  static Shape shape(ValueReader reader, Place place) {
    int dimension = Shape.checkedDimension(Value.whole(reader.located()), place);
    reader.tokens.expect(',');
    return new Shape(Functions.fieldOf(reader.located()), dimension);
  }

  /** Returns a parent that says no more than that the points are 1 to {@code degree}. */
  static Group symmetric(long degree, Place place) {
    return new Group(List.of(), Extent.declared(1, Extent.checkedPoint(degree, place)), null);
  }

  private static @Nullable Shape shapeOf(Value parent) {
    return parent instanceof Shape shape
        ? shape
        : parent instanceof Group group ? group.shape() : null;
  }

  /** Returns the group of these values, which must fit the parent's points or matrices. */
  static Group within(Value parent, List<Located> values, Place place, ValueReader reader) {
    Shape shape = shapeOf(parent);
    List<Located> generators = Generators.group(values, shape, reader).generators();
    if (shape != null) {
      return new Group(
          generators.stream().map(generator -> fitted(generator, shape)).toList(),
          Extent.NONE,
          shape);
    }
    Extent points = pointsOf(parent, place);
    for (Located generator : generators) {
      SparsePermutation permutation =
          Value.require(generator, SparsePermutation.class, "a permutation");
      int length = permutation.listLength;
      if (permutation.extent.origin() == 0
          || permutation.extent.greatest() > points.greatest()
          || (length > 0 && length < points.greatest())) {
        throw generator.place().refuse("this is no permutation of 1.." + points.greatest());
      }
    }
    return new Group(generators, points, null);
  }

  private static Located fitted(Located generator, Shape shape) {
    Place place = generator.place();
    if (generator.value() instanceof SparsePermutation identity
        && identity.extent.equals(Extent.NONE)) {
      return new Located(new Square(Matrix.identity(shape.field(), shape.dimension())), place);
    }
    Matrix matrix =
        shape
            .fit(Value.require(generator, Square.class, "a matrix").matrix(), place)
            .orElseThrow(() -> place.refuse("an entry of this matrix is not in " + shape.field()));
    return new Located(new Square(matrix), place);
  }

  private static Extent pointsOf(Value parent, Place place) {
    if (parent instanceof Value.Named named && named.expression().truth(0).points() > 0) {
      return Extent.declared(1, named.expression().truth(0).points());
    }
    if (parent instanceof Group group && group.extent().declaresPoints()) {
      return group.extent();
    }
    throw place.refuse(
        "expected Sym(n), GL(d, q) or a Magma group, but found " + Value.describe(parent));
  }

  /** Returns parent!member. */
  static Value coerce(Value parent, Located member, ValueReader reader) {
    Place place = member.place();
    if (parent instanceof Value.Field field) {
      return new Arithmetic(reader.tokens, reader.reading)
          .product(List.of(new Value.Scalar(field.field(), 1), member.value()));
    }
    boolean one = member.value().equals(new Value.Whole(1));
    Located element = one ? new Located(new Factors().product(place), place) : member;
    Group group = within(parent, List.of(element), place, reader);
    if (group.generators().size() != 1) {
      throw place.refuse("expected one element");
    }
    Value value = group.generators().get(0).value();
    return value instanceof SparsePermutation permutation
        ? permutation.within(group.extent(), place)
        : value;
  }

  /** Reads the brackets of Id(G) or Id($). */
  static Value identity(ValueReader reader) {
    reader.tokens.open('(');
    reader.tokens.word();
    reader.tokens.close(')');
    return new Factors().product(reader.tokens.place());
  }

  /** The ATLAS's CambridgeMatrix(mode, F, d, data), whose entries are MeatAxe numbers. */
  static Value cambridgeMatrix(List<Located> arguments) {
    Located data = arguments.get(3);
    Place place = data.place();
    Shape shape =
        Shape.of(Functions.fieldOf(arguments.get(1)), Value.whole(arguments.get(2)), place);
    if (Value.whole(arguments.get(0)) != 1) {
      return new Square(
          shape.matrix(Value.require(data, Row.class, "a list of numbers").entries, place));
    }
    IntList entries = new IntList();
    for (Located row : Value.require(data, Items.class, "a list of strings").items()) {
      String digits = Value.require(row, Value.Text.class, "a string of digits").text();
      if (!digits.matches("[\\d\\s]*+") || entries.size() > shape.dimension() * shape.dimension()) {
        throw row.place().refuse(Place.quote(digits) + " is no row of this matrix");
      }
      digits.chars().filter(CleanText::isDigit).forEach(digit -> entries.add(digit - '0'));
    }
    return new Square(shape.matrix(entries.toArray(), place));
  }
}
