package altsym.count;

import altsym.group.BadInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A fraction that need not be in lowest terms, for reducing can cost more than computing it.
 *
 * <p>{@code equals} compares the two parts and {@link #compareTo} the values, so 1/2 and 2/4 are
 * unequal but compare as 0.
 */
public record Fraction(BigInteger numerator, BigInteger denominator)
    implements Comparable<Fraction> {
  /**
   * Makes a fraction.
   *
   * @throws BadInputException if the denominator is not positive
   */
  public Fraction {
    if (denominator.signum() <= 0) {
      throw new BadInputException("the denominator of a fraction must be positive");
    }
  }

  /** Returns the same value in lowest terms, in time quadratic in the length. */
  public Fraction reduced() {
    BigInteger common = numerator.gcd(denominator);
    return new Fraction(numerator.divide(common), denominator.divide(common));
  }

  /** Returns the value, correctly rounded to {@code digits} significant digits (at least 1). */
  public BigDecimal decimal(int digits) {
    if (digits < 1) {
      throw new BadInputException("a decimal needs at least one digit, not " + digits);
    }
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  /** Returns the value to within one unit in the last place; 0 if it is too small for a double. */
  public double doubleValue() {
    int shift = Long.SIZE + denominator.bitLength() - numerator.bitLength();
    return Math.scalb(numerator.shiftLeft(shift).divide(denominator).doubleValue(), -shift);
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  /** Returns numerator/denominator, as they stand. */
  @Override
  public String toString() {
    return numerator + "/" + denominator;
  }
}
