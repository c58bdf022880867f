package altsym.internal.format.script;

import altsym.internal.format.text.Place;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Field;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Named;
import altsym.internal.format.value.Value.Scalar;
import altsym.internal.format.value.Value.Square;
import altsym.internal.format.value.Value.Whole;
import altsym.matrix.Matrix;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Elements and subgroups that are written inside a parent such as Sym(6) or GL(2, 3). */
public final class Parents {
  private Parents() {}

  /** Returns a parent that says no more than that the points are 1 to {@code degree}. */
  public static Group symmetric(long degree, Place place) {
    return new Group(List.of(), Extent.declared(1, Extent.checkedPoint(degree, place)), null);
  }

  public static @Nullable Shape shapeOf(Value parent) {
    return parent instanceof Shape shape
        ? shape
        : parent instanceof Group group ? group.shape() : null;
  }

  /** Returns the group of these values, which must fit the parent's points or matrices. */
  public static Group subgroup(Value parent, List<Located> values, Place place, Parser parser) {
    parser.variables.holds(parent);
    parser.context.doubts.areCycles();
    Shape shape = shapeOf(parent);
    List<Located> generators = Generators.group(values, shape, parser.context).generators();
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
        throw generator.refuse("this is no permutation of 1.." + points.greatest());
      }
    }
    return new Group(generators, points, null);
  }

  private static Located fitted(Located generator, Shape shape) {
    Place place = generator.place();
    if (generator.value() instanceof SparsePermutation identity
        && identity.extent.equals(Extent.NONE)) {
      return generator.with(new Square(Matrix.identity(shape.field(), shape.dimension())));
    }
    Matrix matrix =
        shape
            .fit(Value.require(generator, Square.class, "a matrix").matrix(), place)
            .orElseThrow(() -> place.refuse("an entry of this matrix is not in " + shape.field()));
    return generator.with(new Square(matrix));
  }

  private static Extent pointsOf(Value parent, Place place) {
    if (parent instanceof Named named && named.expression().truth(0).points() > 0) {
      return Extent.declared(1, named.expression().truth(0).points());
    }
    if (parent instanceof Group group && group.extent().declaresPoints()) {
      return group.extent();
    }
    throw place.refuse(
        "expected a group with a degree or a field, such as Sym(n) or GL(d, q), but found "
            + Value.describe(parent));
  }

  /** Returns a value as a member of a field or a group, in which 1 is the identity. */
  public static Value coerce(Value parent, Located member, Parser parser) {
    Place place = member.place();
    if (parent instanceof Field field) {
      return parser.arithmetic.product(List.of(new Scalar(field.field(), 1), member.value()));
    }
    Located element =
        member.value().equals(new Whole(1))
            ? member.with(SparsePermutation.identity())
            : Generators.element(member, shapeOf(parent), parser.context);
    Group group = subgroup(parent, List.of(element), place, parser);
    Value value = group.generators().get(0).value();
    return value instanceof SparsePermutation permutation
        ? permutation.within(group.extent(), place)
        : value;
  }

  /** Reads the brackets of S(x), and returns null unless S is a field or a group. */
  public static @Nullable Value member(Located parent, Parser parser) {
    Value value = parent.value();
    if (!(Value.isGroup(value) || value instanceof Shape || value instanceof Field)) {
      return null;
    }
    return coerce(value, new Call(parser, "a group", parent.place()).only(), parser);
  }

  /** Tells whether no generator is the identity or a repeat, which some systems would drop. */
  static boolean areDistinct(List<Located> generators, ReadContext context) {
    Set<Value> seen = new HashSet<>(Set.of(SparsePermutation.identity()));
    for (Located generator : generators) {
      Matrix matrix = generator.value() instanceof Square square ? square.matrix() : null;
      context.charge(
          matrix == null
              ? ((SparsePermutation) generator.value()).moved.length
              : (long) matrix.dimension() * matrix.dimension());
      if (!seen.add(generator.value()) || (matrix != null && matrix.isIdentity())) {
        return false;
      }
    }
    return true;
  }
}
