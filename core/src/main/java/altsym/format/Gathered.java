package altsym.format;

import altsym.format.Value.Group;
import altsym.format.Value.Located;
import altsym.format.Value.Square;
import altsym.group.BadInputException;
import altsym.matrix.Matrix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that some sources hold, before the points and the field are settled. */
final class Gathered {
  final Reading reading;
  final Place start;
  final List<Located> generators = new ArrayList<>();
  Extent extent = Extent.NONE;

  /** The dimension and the least field of the matrices; null if they are permutations. */
  @Nullable Shape shape;

  /** The expression, if that is what the one source holds. */
  Value.@Nullable Named named;

  private boolean permutations;
  private int listLength;

  /** Reads the sources, as elements of a group with the expected matrices if there are such. */
  Gathered(List<Source> sources, @Nullable Shape expected) {
    if (sources.isEmpty()) {
      throw new BadInputException("there is nothing to read");
    }
    reading = new Reading(expected);
    start = new Place(sources.get(0).name(), 1);
    for (Source source : sources) {
      Located content = source.read(text -> Content.read(text, reading));
      if (content.value() instanceof Group group) {
        add(group, content.place());
      } else if (sources.size() == 1) {
        named = (Value.Named) content.value();
      } else {
        throw content.place().refuse("an expression cannot be joined with other generators");
      }
    }
  }

  private void add(Group group, Place place) {
    if (group.shape() != null) {
      addShape(group.shape(), place);
    }
    extent = extent.merge(group.extent(), place);
    for (Located generator : group.generators()) {
      if (generator.value() instanceof Square square) {
        addShape(
            new Shape(square.matrix().field(), square.matrix().dimension()), generator.place());
      } else {
        addPoints((SparsePermutation) generator.value(), generator.place());
      }
      if (permutations && shape != null) {
        throw generator.place().refuse("permutations and matrices are mixed");
      }
      generators.add(generator);
    }
  }

  private void addShape(Shape more, Place place) {
    if (permutations) {
      throw place.refuse("permutations and matrices are mixed");
    }
    if (shape != null && shape.dimension() != more.dimension()) {
      throw place.refuse(
          "the dimension is " + more.dimension() + " here, but " + shape.dimension() + " before");
    }
    shape =
        shape == null
            ? more
            : new Shape(Fields.join(shape.field(), more.field(), place), more.dimension());
  }

  private void addPoints(SparsePermutation permutation, Place place) {
    permutations = true;
    // A shorter list may well be a permutation, but more likely it has lost its end.
    if (permutation.listLength > 0 && listLength > 0 && permutation.listLength != listLength) {
      throw place.refuse(
          "this list has " + permutation.listLength + " images, but those before it " + listLength);
    }
    listLength = Math.max(listLength, permutation.listLength);
    extent = extent.merge(permutation.extent, place);
  }

  /** Returns the matrix of a generator, which must be invertible. */
  static Matrix invertible(Located generator) {
    Matrix matrix = Value.require(generator, Square.class, "a matrix").matrix();
    if (!matrix.isInvertible()) {
      throw generator.place().refuse("this matrix is singular");
    }
    return matrix;
  }

  /** Returns these generators as a list of elements, which an expression is not. */
  List<Located> elements() {
    if (named != null) {
      throw start.refuse("expected elements, but found the name of a group");
    }
    return generators;
  }
}
