package altsym.matrix;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The group that some invertible matrices generate. It holds the generators only. */
public final class MatrixGroup implements BlackBoxGroup<Matrix> {
  private final Matrix identity;
  private final List<Matrix> generators;

  private MatrixGroup(Matrix identity, List<Matrix> generators) {
    this.identity = identity;
    this.generators = generators;
  }

  /**
   * Returns the group with the given generators, of which there may be none. Checking them takes
   * cubic time for each.
   *
   * @throws BadInputException if a generator is singular, or has another field or dimension
   */
  public static MatrixGroup of(FiniteField field, int dimension, List<Matrix> generators) {
    MatrixGroup group = ofInvertible(field, dimension, generators);
    for (int index = 0; index < generators.size(); index++) {
      if (!generators.get(index).isInvertible()) {
        throw new BadInputException("generator " + (index + 1) + " is a singular matrix");
      }
    }
    return group;
  }

  /**
   * Like {@link #of}, for generators that the caller knows to be invertible.
   *
   * @hidden
   */
  @Internal
  public static MatrixGroup ofInvertible(
      FiniteField field, int dimension, List<Matrix> generators) {
    generators.forEach(generator -> generator.requireShape(field, dimension));
    return new MatrixGroup(Matrix.identity(field, dimension), List.copyOf(generators));
  }

  /** Returns the field of the entries. */
  public FiniteField field() {
    return identity.field();
  }

  /** Returns the dimension of the matrices. */
  public int dimension() {
    return identity.dimension();
  }

  @Override
  public List<Matrix> generators() {
    return generators;
  }

  @Override
  public Matrix identity() {
    return identity;
  }

  @Override
  public Matrix multiply(Matrix a, Matrix b) {
    return a.multiply(b);
  }

  @Override
  public Matrix invert(Matrix a) {
    return a.inverse();
  }

  /** Two instances are equal when their fields, dimensions and lists of generators are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MatrixGroup that
        && identity.equals(that.identity)
        && generators.equals(that.generators);
  }

  @Override
  public int hashCode() {
    return 31 * identity.hashCode() + generators.hashCode();
  }

  @Override
  public String toString() {
    return "Group(" + generators + ")";
  }
}
