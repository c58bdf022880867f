package altsym.internal.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The map from permutations to the group, and the check that makes it an isomorphism. */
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

  /**
   * Completes the proof, given that s and t lie in the group and generate A_n faithfully.
   *
   * <p>The swap is an involution that acts on s and t as (0,1) does. No element of A_n acts so, and
   * the three therefore generate S_n. Every generator is then rebuilt inside that subgroup, which
   * makes it the whole group.
   */
  public boolean rebuildsTheGroup() {
    return visitRebuilding(words.group()::equal);
  }

  @Override
  public boolean visitRelations(BiPredicate<E, E> visitor) {
    return words.visitRelators(value -> visitor.test(value, words.group().identity()))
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
