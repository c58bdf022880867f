package altsym.internal.recognition.map;

import altsym.group.BlackBoxGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The map from a black-box group to permutations, in about 2n products and n²/4 comparisons.
 *
 * <p>Algorithm 9 of the dissertation locates every point by commutators. Here only the points 0 and
 * 1 are located so. Once the element is corrected to fix those, it conjugates the spoke (0,1,j) to
 * another spoke, and looking that up gives the image of j.
 */
public final class ImageFinder<E> {
  private final AlternatingWords<E> words;
  private final BlackBoxGroup<E> group;
  private @Nullable PointLocator<E> locator;

  public ImageFinder(AlternatingWords<E> words) {
    this.words = words;
    group = words.group();
  }

  /** Returns the image of an element of S_n; for any other, nothing or a guess to be checked. */
  public Optional<Permutation> guess(E element) {
    if (locator == null) {
      locator = new PointLocator<>(words);
    }
    E inverse = group.invert(element);
    int[] firstTwo = locator.locate(element, inverse);
    if (firstTwo.length < 2 || firstTwo[0] == firstTwo[1]) {
      return Optional.empty();
    }
    int degree = words.degree();
    int[] correction = Images.evenMapping(degree, firstTwo, new int[] {0, 1});
    int[] undoing = Images.inverse(correction);
    E corrected = words.times(element, correction);
    E correctedInverse = group.multiply(words.evaluate(undoing), inverse);
    int[] images = Images.identity(degree);
    boolean[] taken = new boolean[degree];
    for (int point = 2; point < degree; point++) {
      E spoke = words.spoke(point, false);
      E moved = group.multiply(group.multiply(correctedInverse, spoke), corrected);
      OptionalInt image = words.pointOfSpoke(moved, taken);
      if (image.isEmpty()) {
        return Optional.empty();
      }
      images[point] = image.getAsInt();
      taken[images[point]] = true;
    }
    return Optional.of(Images.wrap(Images.product(images, undoing)));
  }

  /** Returns a guess for every generator of the group, if there is one. */
  public Optional<List<Permutation>> guessGenerators() {
    List<Permutation> images = new ArrayList<>();
    for (E generator : group.generators()) {
      Optional<Permutation> image = guess(generator);
      if (image.isEmpty()) {
        return Optional.empty();
      }
      images.add(image.get());
    }
    return Optional.of(images);
  }
}
