package altsym.internal.perm;

import altsym.perm.Images;
import altsym.perm.Permutation;

/** Carmichael's generators of A_n for n ≥ 3, as images. */
public final class StandardGenerators {
  private StandardGenerators() {}

  /** Returns (2,…,n−1) for odd n, and (0,1)(2,…,n−1) for even n. */
  public static int[] s(int degree) {
    int[] images = new int[degree];
    for (int point = 2; point < degree; point++) {
      images[point] = point + 1 < degree ? point + 1 : 2;
    }
    images[degree % 2] = 1;
    return images;
  }

  /** Returns (0,1,2). */
  public static int[] t(int degree) {
    return Images.of(Permutation.cycle(degree, 0, 1, 2));
  }
}
