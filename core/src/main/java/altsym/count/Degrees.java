package altsym.count;

import altsym.group.BadInputException;
import java.math.BigInteger;

/** Checks on degrees, and their factorials. */
final class Degrees {
  private Degrees() {}

  /** Returns the largest degree, or {@code least} if there is none, having checked their range. */
  static int largest(int[] degrees, int least) {
    int largest = least;
    for (int degree : degrees) {
      if (degree < least || degree > Counts.MAX_DEGREE) {
        throw new BadInputException(
            "the degree must be from " + least + " to " + Counts.MAX_DEGREE + ", not " + degree);
      }
      largest = Math.max(largest, degree);
    }
    return largest;
  }

  static BigInteger factorial(int degree) {
    return product(1, Math.max(1, degree));
  }

  /** Multiplies by halves, so that the long factors have equal lengths. */
  private static BigInteger product(int first, int last) {
    if (last - first < 2) {
      return BigInteger.valueOf(first == last ? first : (long) first * last);
    }
    int middle = (first + last) >>> 1;
    return product(first, middle).multiply(product(middle + 1, last));
  }

  /** Returns a number that exceeds log₂(degree!), from n! ≤ e √n (n/e)^n. */
  static long factorialBits(int degree) {
    double logarithm = (degree + 0.5) * Math.log(degree) - degree + 1;
    return (long) (logarithm / Math.log(2)) + 2;
  }
}
