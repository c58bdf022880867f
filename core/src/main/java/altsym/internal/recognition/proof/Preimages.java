package altsym.internal.recognition.proof;

import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.internal.task.Steps;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * <b>Statement.</b> Let s and t lie in G and satisfy {@link CarmichaelRelations}, and let each
 * generator of G have a proposed image in S_n. If some generator g has an odd image η, let the
 * <em>swap</em> u be the word in s and t for (1,2)η, times g⁻¹, and suppose u² = 1, su = us and
 * (tu)² = 1. Suppose that each generator equals the word in s, t and u for its image. Then the
 * images define an isomorphism from G to S_n, or to A_n if all are even.
 *
 * <p>For u acts on s and t as (1,2) does. No element of A_n acts so, and the three therefore
 * generate S_n. That subgroup holds every generator, so it is G.
 *
 * <p>Conversely, if G is A_n or S_n and the images are those under the isomorphism that extends s
 * and t, all these equations hold. So a failure for those images proves that G is neither.
 */
public final class Preimages<E> implements Lifts<E> {
  private final AlternatingWords<E> words;
  private final List<Permutation> images;

  /** The element for (0,1), if some generator has an odd image. */
  private final @Nullable E swap;

  /** Takes one proposed image for each generator of the words' group. */
  public Preimages(AlternatingWords<E> words, List<Permutation> images) {
    this.words = words;
    this.images = images;
    BlackBoxGroup<E> group = words.group();
    E found = null;
    for (int index = 0; index < images.size() && found == null; index++) {
      if (!images.get(index).isEven()) {
        E even = words.evaluate(afterSwap(images.get(index)));
        found = group.multiply(even, group.invert(group.generators().get(index)));
      }
    }
    swap = found;
  }

  /** Returns (1,2) followed by an odd permutation. */
  private static int[] afterSwap(Permutation odd) {
    int[] even = odd.images();
    even[0] = odd.image(1);
    even[1] = odd.image(0);
    return even;
  }

  @Override
  public E of(Permutation permutation) {
    return permutation.isEven()
        ? words.evaluate(Images.of(permutation))
        : words.times(Objects.requireNonNull(swap), afterSwap(permutation));
  }

  /** Tells whether the equations hold, in about n products for each generator. */
  public boolean rebuildsTheGroup() {
    return Steps.prove("rebuilt-generators", () -> visitRebuilding(words.group()::equal));
  }

  @Override
  public boolean visitRelations(BiPredicate<E, E> visitor) {
    return CarmichaelRelations.visitRelators(
            words, value -> visitor.test(value, words.group().identity()))
        && visitRebuilding(visitor);
  }

  private boolean visitRebuilding(BiPredicate<E, E> visitor) {
    BlackBoxGroup<E> group = words.group();
    if (swap != null) {
      E reflection = group.multiply(words.t(), swap);
      if (!visitor.test(group.multiply(swap, swap), group.identity())
          || !visitor.test(group.multiply(words.s(), swap), group.multiply(swap, words.s()))
          || !visitor.test(group.multiply(reflection, reflection), group.identity())) {
        return false;
      }
    }
    for (int index = 0; index < images.size(); index++) {
      if (!visitor.test(of(images.get(index)), group.generators().get(index))) {
        return false;
      }
    }
    return true;
  }
}
