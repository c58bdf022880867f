package altsym.count;

import altsym.group.BadInputException;
import altsym.internal.number.HugeIntegers;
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
    // A quotient of a few more digits than are wanted, and one that shows whether it is exact.
    long lostBits = (long) denominator.bitLength() - numerator.bitLength() + 2;
    int scale =
        numerator.signum() == 0 ? 0 : (int) Math.max(0, digits + 2 + lostBits * Math.log10(2));
    BigInteger power = HugeIntegers.power(BigInteger.valueOf(5), scale).shiftLeft(scale);
    BigInteger[] quotient = HugeIntegers.multiply(numerator, power).divideAndRemainder(denominator);
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    if (quotient[1].signum() == 0) {
      return new BigDecimal(quotient[0]).divide(new BigDecimal(power), context);
    }
    BigInteger inexact =
        quotient[0].multiply(BigInteger.TEN).add(BigInteger.valueOf(numerator.signum()));
    return new BigDecimal(inexact, scale + 1).round(context);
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
