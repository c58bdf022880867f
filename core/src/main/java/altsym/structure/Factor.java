package altsym.structure;

import altsym.chain.Element;
import altsym.chain.Window;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * The known part of one factor of the normal series: of what the kernel on all earlier levels does
 * on this one. Every element passed in must fix the earlier levels.
 */
interface Factor {
  /** Returns the level's points. */
  Window window();

  /** Returns the order of the known part, which is a lower bound. */
  BigInteger order();

  /** Returns what {@link Level#factors} describes. */
  int count();

  /** Tells whether the known part has reached the upper bound that the structure domain gives. */
  boolean isFull();

  /** Tells whether the known part is always normal in the whole group, modulo later levels. */
  boolean isAlwaysNormal();

  /** Multiplies by known elements; the result fixes the level if the element's action is known. */
  Element reduce(Element element);

  /** Tells whether an element's action on this level is in the known part. */
  default boolean knows(Element element) {
    return reduce(element).fixes(window());
  }

  /** Takes in a member of the group that {@link #reduce} has left moving the level. */
  void add(Element siftee);

  /** Returns elements that generate the known part. The list grows with it. */
  List<Element> generators();

  /** Returns the elements in whose words {@link #reduce} and {@link #visitRelators} write. */
  default List<Element> symbols() {
    return generators();
  }

  /**
   * Shows elements to a visitor until it returns false, and tells whether it never did. Once they
   * are sifted, they are relators that define the known part.
   *
   * @param all false to leave out what follows from the part being normalised by the whole group
   * @param view applied to the generators first
   */
  boolean visitRelators(boolean all, UnaryOperator<Element> view, Predicate<Element> visitor);
}
