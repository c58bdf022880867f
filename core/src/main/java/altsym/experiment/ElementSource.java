package altsym.experiment;

import altsym.group.BlackBoxGroup;
import altsym.group.Internal;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** A way of drawing random elements from a group, such as product replacement. */
public interface ElementSource {
  /** Returns the name for {@code --source}: lower-case letters, digits and hyphens. */
  String name();

  /**
   * Does the work that all trials on a group share, for use on one thread.
   *
   * @throws altsym.group.BadInputException if this source cannot serve the group
   */
  <E> Prepared<E> prepare(BlackBoxGroup<E> group);

  /** A source that is ready for one group. */
  @FunctionalInterface
  interface Prepared<E> {
    /**
     * Starts a sequence of elements.
     *
     * @param group the group, with its products counted towards the trial
     * @param degree the largest n for which the group may be like S_n, to guide any mixing
     */
    Elements<E> start(BlackBoxGroup<E> group, int degree, RandomGenerator random);

    /**
     * Tells whether this is the product replacement of altsym's own commands.
     *
     * @hidden
     */
    @Internal
    default boolean isStandard() {
      return false;
    }
  }

  /** A sequence of random elements. */
  @FunctionalInterface
  interface Elements<E> {
    /** Returns the next element. */
    E next();

    /**
     * Returns a sequence that goes on from the same state with other random numbers, or nothing if
     * this one cannot be copied. {@code --rare} needs copies.
     */
    default Optional<Elements<E>> copy(BlackBoxGroup<E> group, RandomGenerator random) {
      return Optional.empty();
    }
  }
}
