package altsym.count;

import altsym.group.BadInputException;

/** Checks on degrees, and the size of their factorials. */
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

  /** Returns a number that exceeds log₂(degree!), from n! ≤ e √n (n/e)^n. */
  static long factorialBits(int degree) {
    double logarithm = (degree + 0.5) * Math.log(degree) - degree + 1;
    return (long) (logarithm / Math.log(2)) + 2;
  }
}
