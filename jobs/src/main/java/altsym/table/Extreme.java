package altsym.table;

import altsym.internal.number.Primes;
import altsym.runner.text.Text;
import altsym.runner.work.Ranges;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The least or the greatest proportion in a column of a table, and its degrees. It needs two passes
 * over the rows, in increasing order of degree: {@link #bound} for all, and then {@link #locate}.
 */
public final class Extreme {
  /**
   * A proportion at a degree, between two bounds.
   *
   * @param count its numerator in decimal, if the table is exact
   */
  record Share(int degree, BigDecimal low, BigDecimal high, @Nullable String count) {
    BigDecimal middle() {
      return low.add(high).divide(BigDecimal.valueOf(2), MathContext.DECIMAL64);
    }
  }

  private static final int LONGEST_LIST = 60;
  private static final MathContext SHOWN = new MathContext(15);

  /** 1 for the greatest and −1 for the least. */
  private final int direction;

  private final boolean alternating;
  private BigDecimal low;
  private BigDecimal high;
  private Ranges degrees = new Ranges();
  private boolean exact;

  /** The best exact proportion so far, times the order of the group of degree {@code scaledTo}. */
  private BigInteger best = BigInteger.ZERO;

  private int scaledTo;

  Extreme(boolean greatest, boolean alternating) {
    this.direction = greatest ? 1 : -1;
    this.alternating = alternating;
    low = greatest ? BigDecimal.ZERO : BigDecimal.TEN;
    high = low;
  }

  void bound(Share share) {
    low = direction > 0 ? low.max(share.low()) : low.min(share.low());
    high = direction > 0 ? high.max(share.high()) : high.min(share.high());
  }

  /** Keeps a degree that the bounds do not rule out, unless exact counts do. */
  void locate(Share share) {
    if (share.high().compareTo(low) < 0 || share.low().compareTo(high) > 0) {
      return;
    }
    if (share.count() != null) {
      exact = true;
      BigInteger count = new BigInteger(share.count());
      // A_2 has the same order as A_1.
      int firstFactor = Math.max(scaledTo + 1, alternating ? 3 : 2);
      best = best.signum() == 0 ? best : best.multiply(Primes.range(firstFactor, share.degree()));
      scaledTo = share.degree();
      int lead = degrees.isEmpty() ? 1 : direction * count.compareTo(best);
      if (lead < 0) {
        return;
      } else if (lead > 0) {
        best = count;
        degrees = new Ranges();
      }
    }
    degrees.add(share.degree(), share.degree() + 1L);
  }

  /** Returns the value, or the middle of its bounds. */
  BigDecimal value() {
    return low.add(high).divide(BigDecimal.valueOf(2), SHOWN).stripTrailingZeros();
  }

  /** Tells whether the value is known, and is taken at each of the degrees. */
  private boolean isExact() {
    return exact || high.signum() == 0;
  }

  /** Tells whether it is proven to be at its first degree. */
  public boolean isAtFirst() {
    return isExact() || degrees.size() == 1;
  }

  /** Tells whether it is proven to be below twice its first degree. */
  public boolean isNearFirst() {
    return isAtFirst() || degrees.max() < 2 * degrees.first().from();
  }

  boolean startsAt(int degree) {
    return !degrees.isEmpty() && degrees.first().from() == degree;
  }

  Map<String, Object> json() {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("degrees", degrees.stream().boxed().toList());
    if (exact) {
      members.put("proportion", value());
    } else {
      members.put("low", low);
      members.put("high", high);
    }
    return members;
  }

  /** Returns the value and its place, such as {@code 0.5 at n = 2}. */
  @Override
  public String toString() {
    String list = degrees.toString();
    if (list.length() > LONGEST_LIST) {
      list =
          "%s,... (%s)"
              .formatted(
                  list.substring(0, list.lastIndexOf(',', LONGEST_LIST / 2)),
                  Text.count(degrees.size(), "degree"));
    }
    return (isExact() ? value().toString() : "between " + low + " and " + high)
        + (degrees.size() == 1 ? " at" : isExact() ? " at each of" : " at one of")
        + " n = "
        + list;
  }
}
