package altsym.family;

import altsym.group.BadInputException;
import altsym.internal.task.Cancellation;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.Arrays;

/** The action on the subsets of one size, numbered in lexicographic order. */
final class Subsets {
  private final int degree;
  private final int count;
  private final int size;

  /** Large subsets are handled as their complements, which come in the opposite order. */
  private final boolean complemented;

  private final int[][] binomials;

  private Subsets(int degree, int wantedSize, int count) {
    this.degree = degree;
    this.count = count;
    size = Math.min(wantedSize, degree - wantedSize);
    complemented = size < wantedSize;
    binomials = new int[size + 1][degree];
    Arrays.fill(binomials[0], 1);
    for (int k = 1; k <= size; k++) {
      for (int n = 1; n < degree; n++) {
        binomials[k][n] = binomials[k][n - 1] + binomials[k - 1][n - 1];
      }
    }
  }

  /** The action is faithful unless there is only one subset. */
  static Recipe of(Recipe group, long size) {
    int degree = group.points();
    if (size < 0 || size > degree) {
      throw new BadInputException(
          "there are no subsets of size " + size + " of " + degree + " points");
    }
    int count = count(degree, (int) Math.min(size, degree - size));
    return new Recipe(
        count == 1 ? Truth.trivial(1) : group.truth().on(count),
        random -> {
          Subsets subsets = new Subsets(degree, (int) size, count);
          return PermutationGroup.of(
              count, group.permutations(random).generators().stream().map(subsets::act).toList());
        });
  }

  private static int count(int degree, int size) {
    int count = 1;
    for (int k = 1; k <= size; k++) {
      count = Recipe.checkedPoints((double) count * (degree - k + 1) / k);
    }
    return count;
  }

  private Permutation act(Permutation generator) {
    Cancellation.check();
    int[] images = new int[count];
    int[] subset = Images.identity(size);
    int[] image = new int[size];
    for (int rank = 0; rank < count; rank++) {
      Arrays.setAll(image, i -> generator.image(subset[i]));
      Arrays.sort(image);
      int later = 0;
      for (int i = 0; i < size; i++) {
        later += binomials[size - i][degree - 1 - image[i]];
      }
      if (complemented) {
        images[count - 1 - rank] = later;
      } else {
        images[rank] = count - 1 - later;
      }
      advance(subset);
    }
    return Images.wrap(images);
  }

  private void advance(int[] subset) {
    int last = size - 1;
    while (last >= 0 && subset[last] == degree - size + last) {
      last--;
    }
    if (last >= 0) {
      int next = subset[last] + 1;
      for (int i = last; i < size; i++) {
        subset[i] = next++;
      }
    }
  }
}
