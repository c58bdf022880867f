package altsym.internal.recognition.proof;

import altsym.perm.Permutation;
import java.util.function.BiPredicate;

/** The element that stands for each permutation, always as the same word in the generators. */
public interface Lifts<E> {
  /** Returns the element for a permutation, which may be odd only if some generator's image is. */
  E of(Permutation permutation);

  /**
   * Shows both sides of each relation to a visitor until it returns false, and tells whether it
   * never did. The relations present A_n or S_n on the generators, and come in a fixed order.
   */
  boolean visitRelations(BiPredicate<E, E> visitor);
}
