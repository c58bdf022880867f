package altsym.internal.format.value;

import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Named;
import altsym.internal.format.value.Value.Square;
import altsym.matrix.Matrix;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The generators of all sources together, before the points and the field are settled. */
public final class GeneratorList {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\w]*+");

  public final Place start;
  public final PointNames pointNames;
  public final List<Located> generators = new ArrayList<>();
  public final List<String> notes = new ArrayList<>();

  /** The dialects of the sources. */
  public final Set<String> formats = new LinkedHashSet<>();

  public Extent extent = Extent.NONE;

  /** The dimension and the least field of the matrices; null if they are permutations. */
  public @Nullable Shape shape;

  /** The expression, if that is what the one source holds. */
  public @Nullable Named named;

  private boolean permutations;
  private int listLength;
  private long entries;

  public GeneratorList(Place start, PointNames pointNames) {
    this.pointNames = pointNames;
    this.start = start;
  }

  /** Adds what a source holds, which may be an expression only if it is alone. */
  public void add(Located content, boolean alone) {
    if (content.value() instanceof Group group) {
      add(group, content.place());
    } else if (alone) {
      named = (Named) content.value();
    } else {
      throw content.refuse("an expression cannot be joined with other generators");
    }
  }

  /** Tells whether a point is no natural number. */
  public boolean hasNamedPoints() {
    Labels domain = extent.domain();
    return (domain != null && PointNames.isNamed(domain.label(domain.size() - 1)))
        || generators.stream()
            .anyMatch(each -> ((SparsePermutation) each.value()).hasNamedPoints());
  }

  /** Returns the points that are listed as the domain, or that the permutations move. */
  public Labels mentionedPoints() {
    IntList points = new IntList();
    Labels domain = extent.domain();
    for (int rank = 0; domain != null && rank < domain.size(); rank++) {
      points.add(domain.label(rank));
    }
    for (Located generator : generators) {
      for (int point : ((SparsePermutation) generator.value()).moved) {
        points.add(point);
      }
    }
    return Labels.of(points.toArray());
  }

  /** Returns the generators' names if they all have one of their own, and else none. */
  public List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    for (Located generator : generators) {
      String name = generator.name();
      if (name == null || !NAME.matcher(name).matches() || !names.add(name)) {
        return List.of();
      }
    }
    return List.copyOf(names);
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
        throw generator.refuse("permutations and matrices are mixed");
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
    entries += 2L * permutation.moved.length;
    ReadContext.requireRoom(entries, place);
    // A shorter list may well be a permutation, but more likely it has lost its end.
    if (permutation.listLength > 0 && listLength > 0 && permutation.listLength != listLength) {
      throw place.refuse(
          "this list has " + permutation.listLength + " images, but those before it " + listLength);
    }
    listLength = Math.max(listLength, permutation.listLength);
    extent = extent.merge(permutation.extent, place);
  }

  /** Returns the matrix of a generator, which must be invertible. */
  public static Matrix invertible(Located generator) {
    Matrix matrix = Value.require(generator, Square.class, "a matrix").matrix();
    if (!matrix.isInvertible()) {
      throw generator.refuse("this matrix is singular");
    }
    return matrix;
  }

  /** Returns these generators as a list of elements, which an expression is not. */
  public List<Located> elements() {
    if (named != null) {
      throw start.refuse("expected elements, but found the name of a group");
    }
    return generators;
  }
}
