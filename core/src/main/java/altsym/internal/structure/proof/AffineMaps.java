package altsym.internal.structure.proof;

/**
 * Maps of a vector space over GF(p). A vector is the number whose digits in base p are its
 * coordinates.
 *
 * <p><b>Statement.</b> A map f is affine if f(v) − f(v − e) = f(e) − f(0) for each vector v ≠ 0,
 * where e is the unit vector of the highest digit of v.
 *
 * <p><b>Proof.</b> By induction on v, f(v) − f(0) is the sum of its digits times the f(e) − f(0).
 */
public final class AffineMaps {
  private AffineMaps() {}

  /** Tells whether a map, given by the images of all p^d vectors, is affine. */
  public static boolean isAffine(int[] map, int prime) {
    for (int unit = 1; unit < map.length; unit *= prime) {
      int step = difference(map[unit], map[0], prime);
      for (int vector = unit; vector < unit * prime; vector++) {
        if (difference(map[vector], map[vector - unit], prime) != step) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the difference of two vectors. Over GF(2) that is their exclusive or. */
  public static int difference(int a, int b, int prime) {
    if (prime == 2) {
      return a ^ b;
    }
    int result = 0;
    for (int unit = 1, left = a, right = b; (left | right) != 0; left /= prime, right /= prime) {
      result += Math.floorMod(left - right, prime) * unit;
      unit *= prime;
    }
    return result;
  }
}
