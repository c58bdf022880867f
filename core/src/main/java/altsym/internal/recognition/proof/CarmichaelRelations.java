package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.task.Steps;
import java.util.function.Predicate;

/**
 * <b>Statement.</b> Let n ≥ 5, let t ≠ 1, and let s and t satisfy Carmichael's relations. Then they
 * generate a group A_n, in which t is (1,2,3), and s is (3,…,n) for odd n or (1,2)(3,…,n) for even
 * n.
 *
 * <p>With t_k the conjugate of t by s^k, and k from 1 to (n − 2)/2, the relators are
 *
 * <pre>
 * odd n:   t³,  s^(n−2),  (st)^n,      (t t_k)²
 * even n:  t³,  s^(n−2),  (st)^(n−1),  (t t_k)² for even k and (t⁻¹ t_k)² for odd k
 * </pre>
 *
 * <p>They present A_n. That group is simple, so its only other quotient is trivial.
 */
public final class CarmichaelRelations {
  private CarmichaelRelations() {}

  /** Tells whether the hypothesis holds, in about 2n products: Algorithms 2 and 3. */
  public static <E> boolean hold(AlternatingWords<E> words) {
    BlackBoxGroup<E> group = words.group();
    return Steps.prove(
        "carmichael-relations",
        () -> !group.isIdentity(words.t()) && visitRelators(words, group::isIdentity));
  }

  /**
   * Shows the value of each relator to a visitor until it returns false, and tells whether it never
   * did.
   */
  public static <E> boolean visitRelators(AlternatingWords<E> words, Predicate<E> visitor) {
    BlackBoxGroup<E> group = words.group();
    int degree = words.degree();
    boolean even = degree % 2 == 0;
    if (!visitor.test(group.multiply(words.conjugate(0, true), words.t()))
        || !visitor.test(group.power(words.s(), degree - 2))
        || !visitor.test(
            group.power(group.multiply(words.s(), words.t()), even ? degree - 1 : degree))) {
      return false;
    }
    for (int k = 1; k <= (degree - 2) / 2; k++) {
      E first = words.conjugate(0, even && k % 2 == 1);
      E product = group.multiply(first, words.conjugate(k, false));
      if (!visitor.test(group.multiply(product, product))) {
        return false;
      }
    }
    return true;
  }
}
