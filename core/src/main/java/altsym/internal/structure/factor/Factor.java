package altsym.internal.structure.factor;

import altsym.internal.chain.Element;
import altsym.internal.chain.Window;
import altsym.structure.CompositionFactor;
import altsym.structure.NamedLevel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The known part of one factor of the normal series: of what the kernel on all earlier levels does
 * on this one, or on a few that lie side by side. Every element passed in must fix the earlier
 * ones.
 */
interface Factor {
  /** Returns the points of its levels. */
  Window window();

  /** Returns the order of the known part, which is a lower bound. */
  BigInteger order();

  /** Tells whether the known part has reached the upper bound that the structure domain gives. */
  boolean isFull();

  /** Tells whether the known part is always normal in the whole group, modulo later levels. */
  boolean isAlwaysNormal();

  /** Multiplies by known elements; the result fixes the level if the element's action is known. */
  Element reduce(Element element);

  /** Tells whether any permutation's action on this level is in the known part. */
  default boolean knows(Element element) {
    return reduce(element).fixes(window());
  }

  /** Takes in a member of the group that {@link #reduce} has left moving the level. */
  void add(Element siftee);

  /**
   * Shows elements that generate the known part to a visitor until it returns false, and tells
   * whether it never did. What is added meanwhile may be left out.
   *
   * @param view applied to each element, as early as can be
   */
  boolean visitGenerators(UnaryOperator<Element> view, Predicate<Element> visitor);

  /** Returns the elements in whose words {@link #reduce} and {@link #visitRelators} write. */
  default List<Element> symbols() {
    List<Element> symbols = new ArrayList<>();
    visitGenerators(UnaryOperator.identity(), symbols::add);
    return symbols;
  }

  /**
   * Visits elements as {@link #visitGenerators} does. Once they are sifted, they are relators that
   * define the known part.
   *
   * @param all false to leave out identities, and what follows from the part being normalised by
   *     the whole group
   */
  boolean visitRelators(boolean all, UnaryOperator<Element> view, Predicate<Element> visitor);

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
