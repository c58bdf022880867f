package altsym.internal.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.internal.task.Cancellation;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import java.util.List;
import java.util.Optional;

/**
 * Counts products and inverses. Powers and conjugates are not passed on but built from those, so
 * that whatever goes through here uses the group as a black box and nothing more.
 */
public final class CountedGroup<E> implements BlackBoxGroup<E> {
  private final BlackBoxGroup<E> group;
  private final E identity;
  private long products;

  /** The first ratio of two matrices that were compared and were unequal but proportional, or 0. */
  private int scalar;

  /** Starts the count at zero. */
  public CountedGroup(BlackBoxGroup<E> group) {
    this.group = group;
    identity = group.identity();
  }

  /** Returns the group itself, which counts nothing. */
  BlackBoxGroup<E> original() {
    return group;
  }

  /** Returns the products and inverses so far. */
  public long products() {
    return products;
  }

  /** Tells whether two matrices that were compared differed by a scalar other than 1. */
  public boolean metScalar() {
    return scalar != 0;
  }

  /** Returns that scalar matrix, which is a member if both matrices were. */
  public Optional<Matrix> scalar() {
    return metScalar()
        ? Optional.of(Rows.of((Matrix) identity).times(scalar).toMatrix())
        : Optional.empty();
  }

  @Override
  public List<E> generators() {
    return group.generators();
  }

  @Override
  public E identity() {
    return identity;
  }

  @Override
  public E multiply(E a, E b) {
    Cancellation.check();
    products++;
    return group.multiply(a, b);
  }

  @Override
  public E invert(E a) {
    products++;
    return group.invert(a);
  }

  @Override
  public boolean equal(E a, E b) {
    boolean equal = group.equal(a, b);
    if (!equal
        && scalar == 0
        && group instanceof MatrixGroup matrices
        && matrices.field().size() > 2) {
      scalar = Rows.of((Matrix) a).ratio(Rows.of((Matrix) b));
    }
    return equal;
  }
}
