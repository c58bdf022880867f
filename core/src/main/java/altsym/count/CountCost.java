package altsym.count;

import altsym.group.BadInputException;
import altsym.group.Internal;
import java.util.Locale;

/** Estimates of time and memory, for balancing work and for refusing what cannot fit. */
@Internal
public final class CountCost {
  /** The width of a digit at degree 100,000; it shrinks by one as the degree doubles. */
  private static final double BITS_PER_DIGIT = 44;

  private static final double SECONDS_PER_DIGIT = 2e-9;
  private static final double SECONDS_PER_BOUND = 6e-9;

  /** Copies of a number as long as n! that live while it is multiplied and written in decimal. */
  private static final int COPIES = 24;

  private CountCost() {}

  /** Returns the rough time of one exact count on one core, for an exponent with few divisors. */
  public static double exactSeconds(int degree) {
    return SECONDS_PER_DIGIT * degree * (double) Degrees.factorialBits(degree) / BITS_PER_DIGIT;
  }

  /** Returns the rough time of one enclosure on one core, for an exponent with few divisors. */
  public static double enclosureSeconds(int degree) {
    return SECONDS_PER_BOUND * degree;
  }

  /** Returns a bound on the bytes of one count in binary; in decimal it takes 2.41 times that. */
  public static long resultBytes(int degree) {
    return Degrees.factorialBits(degree) / Byte.SIZE + 1;
  }

  /** Returns the working memory of one exact count. */
  public static long exactBytes(int degree) {
    return (long) DigitRecurrence.BYTES_PER_DEGREE * degree + COPIES * resultBytes(degree);
  }

  /** Returns the working memory of one enclosure. */
  public static long enclosureBytes(int degree) {
    return 4L * Double.BYTES * degree;
  }

  /**
   * Returns if an exact count of this degree fits in the given memory.
   *
   * @throws BadInputException if not, with the estimate and the alternatives
   */
  public static void requireFits(int degree, long availableBytes) {
    long needed = exactBytes(degree);
    if (needed > availableBytes) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "an exact count at degree %d needs about %d MB of memory, but there are %d MB;"
                  + " give Java a larger heap, or ask for bounds (--enclose), which need %d MB",
              degree,
              megabytes(needed),
              megabytes(availableBytes),
              megabytes(enclosureBytes(degree))));
    }
  }

  private static long megabytes(long bytes) {
    return (bytes + (1 << 20) - 1) >> 20;
  }
}
