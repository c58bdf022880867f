package altsym.internal.perm;

import altsym.internal.number.Primes;
import altsym.perm.Images;

/**
 * Jordan's theorem: a primitive group of degree n with a cycle of prime length p ≤ n − 3 contains
 * A_n. A <em>witness</em> is a permutation with such a cycle among its powers.
 */
public final class Jordan {
  /** Below this degree some giants have no witness that also proves primitivity. */
  public static final int LEAST_DEGREE = 8;

  private Jordan() {}

  /** Returns a prime p ≤ n − 3 such that a power of the permutation is a p-cycle, or 0. */
  public static int witnessedPrime(int[] permutation) {
    int[] lengths = Images.cycleLengths(permutation);
    int rejected = 0;
    for (int length : lengths) {
      if (length != rejected && length <= permutation.length - 3 && Primes.isPrime(length)) {
        int multiples = 0;
        for (int index = 0; index < lengths.length && multiples < 2; index++) {
          multiples += lengths[index] % length == 0 ? 1 : 0;
        }
        if (multiples == 1) {
          return length;
        }
        rejected = length;
      }
    }
    return 0;
  }
}
