package altsym.internal.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Bounds in decimal, rounded outwards so that they are as rigorous as the doubles were. */
public final class Decimals {
  /** So many digits tell any two doubles apart. */
  private static final int DIGITS = 17;

  private Decimals() {}

  /** Returns a lower bound in decimal. */
  public static BigDecimal down(double bound) {
    return new BigDecimal(bound).round(new MathContext(DIGITS, RoundingMode.FLOOR));
  }

  /** Returns an upper bound in decimal. */
  public static BigDecimal up(double bound) {
    return new BigDecimal(bound).round(new MathContext(DIGITS, RoundingMode.CEILING));
  }
}
