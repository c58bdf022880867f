package altsym.internal.recognition.map;

import altsym.group.BlackBoxGroup;

/** A way to conjugate by an element whose inverse is at hand. */
@FunctionalInterface
public interface Conjugator<E> {
  /** Returns inverse · element · by. */
  E conjugate(E inverse, E element, E by);

  /** Returns the way that takes two products. */
  static <E> Conjugator<E> byProducts(BlackBoxGroup<E> group) {
    return (inverse, element, by) -> group.multiply(group.multiply(inverse, element), by);
  }
}
