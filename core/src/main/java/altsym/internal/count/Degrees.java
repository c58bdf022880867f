package altsym.internal.count;

import altsym.group.BadInputException;
import altsym.internal.number.Primes;
import java.math.BigInteger;

/** Checks on degrees, and the size of their factorials. */
public final class Degrees {
  /** The largest degree. Not far beyond it, the square of n! no longer fits a BigInteger. */
  public static final int MAX = 1 << 24;

  private Degrees() {}

  /** Returns the largest degree, or {@code least} if there is none, having checked their range. */
  public static int largest(int[] degrees, int least) {
    int largest = least;
    for (int degree : degrees) {
      if (degree < least || degree > MAX) {
        throw new BadInputException(
            "the degree must be from " + least + " to " + MAX + ", not " + degree);
      }
      largest = Math.max(largest, degree);
    }
    return largest;
  }

  /** Returns the order of A_n, or else of S_n. */
  public static BigInteger groupOrder(int degree, boolean alternating) {
    return Primes.factorial(degree).shiftRight(alternating && degree > 1 ? 1 : 0);
  }

  /** Returns a number that exceeds log₂(degree!), from n! ≤ e √n (n/e)^n. */
  static long factorialBits(int degree) {
    double logarithm = (degree + 0.5) * Math.log(degree) - degree + 1;
    return (long) (logarithm / Math.log(2)) + 2;
  }
}
