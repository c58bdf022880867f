package altsym.matrix;

import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A matrix group modulo its scalar matrices: matrices are equal if they are proportional.
 *
 * @hidden
 */
@Internal
public record ProjectiveGroup(MatrixGroup matrices) implements BlackBoxGroup<Matrix> {
  /** Returns the matrices of a matrix group or of such a quotient, or null for any other group. */
  public static @Nullable MatrixGroup matricesOf(BlackBoxGroup<?> group) {
    return group instanceof ProjectiveGroup quotient
        ? quotient.matrices
        : group instanceof MatrixGroup matrices ? matrices : null;
  }

  /**
   * Returns a matrix group modulo its scalars. Any other group has none, and is returned as it is.
   */
  // E is Matrix wherever the group is a MatrixGroup.
  @SuppressWarnings("unchecked")
  public static <E> BlackBoxGroup<E> of(BlackBoxGroup<E> group) {
    return group instanceof MatrixGroup matrices
        ? (BlackBoxGroup<E>) new ProjectiveGroup(matrices)
        : group;
  }

  @Override
  public List<Matrix> generators() {
    return matrices.generators();
  }

  @Override
  public Matrix identity() {
    return matrices.identity();
  }

  @Override
  public Matrix multiply(Matrix a, Matrix b) {
    return a.multiply(b);
  }

  @Override
  public Matrix invert(Matrix a) {
    return a.inverse();
  }

  @Override
  public boolean equal(Matrix a, Matrix b) {
    return a.rows.ratio(b.rows) != 0;
  }
}
