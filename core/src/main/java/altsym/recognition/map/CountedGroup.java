package altsym.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.group.Cancellation;
import java.util.List;

/**
 * Counts products and inverses. Powers and conjugates are not passed on but built from those, so
 * that whatever goes through here uses the group as a black box and nothing more.
 */
public final class CountedGroup<E> implements BlackBoxGroup<E> {
  private final BlackBoxGroup<E> group;
  private final E identity;
  private long products;

  /** Starts the count at zero. */
  public CountedGroup(BlackBoxGroup<E> group) {
    this.group = group;
    identity = group.identity();
  }

  /** Returns the products and inverses so far. */
  public long products() {
    return products;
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
    return group.equal(a, b);
  }
}
