package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.recognition.map.ImageFinder;
import altsym.perm.Images;
import java.util.List;

/**
 * <b>Statement.</b> Let s and t lie in G and satisfy {@link CarmichaelRelations} at degree n.
 * Suppose that their conjugates by each generator of G are words in s and t. Then they generate a
 * normal subgroup A_n, and G is neither A_m nor S_m for any m ≠ n.
 *
 * <p>For the only simple normal subgroup of those groups that is not abelian is A_m.
 */
public final class NormalSubgroup {
  private NormalSubgroup() {}

  /** Tells whether the conjugates equal the words for the images that the finder proposes. */
  public static <E> boolean holds(AlternatingWords<E> words, ImageFinder<E> finder) {
    BlackBoxGroup<E> group = words.group();
    for (E generator : group.generators()) {
      for (E member : List.of(words.t(), words.s())) {
        E conjugate = group.conjugate(member, generator);
        if (finder
            .guess(conjugate)
            .filter(image -> image.isEven())
            .filter(image -> group.equal(conjugate, words.evaluate(Images.of(image))))
            .isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }
}
