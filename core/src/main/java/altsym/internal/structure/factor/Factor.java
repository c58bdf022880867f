package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Window;
import altsym.internal.structure.proof.NormalSiftTheorem;
import altsym.structure.CompositionFactor;
import altsym.structure.NamedLevel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The known part of one factor of the normal series: of what the kernel on all earlier levels does
 * on this one, or on a few that lie side by side. Every element passed in must fix the earlier
 * ones.
 */
interface Factor extends NormalSiftTheorem.KnownPart {
  /** Returns the points of its levels. */
  Window window();

  /** Returns the order of the known part, which is a lower bound. */
  BigInteger order();

  /** Returns the share of that order that falls to one of its levels. */
  default BigInteger orderOn(Window level) {
    return order();
  }

  /** Tells whether the known part has reached the upper bound that the structure domain gives. */
  boolean isFull();

  /** Multiplies by known elements; the result fixes the level if the element's action is known. */
  Element reduce(Element element);

  /** Tells whether any permutation's action on this level is in the known part. */
  default boolean knows(Element element) {
    return reduce(element).fixes(window());
  }

  /** Takes in a member of the group that {@link #reduce} has left moving the level. */
  void add(Element siftee);

  /** Returns the elements in whose words {@link #reduce} and {@link #visitRelators} write. */
  default List<Element> symbols() {
    List<Element> symbols = new ArrayList<>();
    visitGenerators(UnaryOperator.identity(), symbols::add);
    return symbols;
  }

  /** Returns an element followed by one whose action on this level is uniform in the known part. */
  Element timesRandom(Element element, RandomGenerator random);

  /** Fills in the share of the known part that falls to one of its levels. */
  NamedLevel describe(NamedLevel shape, Window level, Composer composer);

  /** Shows the steps of a composition series of the known part, from the top. */
  void visitSteps(Composer composer, BiConsumer<CompositionFactor, List<Element>> visitor);

  /**
   * Draws now whatever would be drawn at a first use, so that later answers do not depend on it.
   */
  default void settle() {}
}
