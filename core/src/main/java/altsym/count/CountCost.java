package altsym.count;

import altsym.group.BadInputException;
import altsym.group.Internal;
import java.util.Locale;

/**
 * Estimates of memory, for refusing what cannot fit.
 *
 * @hidden
 */
@Internal
public final class CountCost {
  /** Copies of a number as long as n! that live while it is multiplied and written in decimal. */
  private static final int COPIES = 24;

  private CountCost() {}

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
