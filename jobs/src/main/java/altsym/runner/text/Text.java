package altsym.runner.text;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Numbers and commands as people read them, alike in every locale. */
public final class Text {
  private Text() {}

  /** Returns an integer with commas between the thousands. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a count and its noun, such as {@code 1 trial} or {@code 2,000 trials}. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** Returns a finite number to three significant digits, or to the unit if it is above 1000. */
  public static String number(double value) {
    if (Math.abs(value) >= 1000 && Math.abs(value) < 1e12) {
      return count(Math.round(value));
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros();
    if (value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1000)) {
      return rounded.toPlainString();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Returns a time in the unit or two that suit it. */
  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (seconds < 1) {
      return seconds < 1e-3 ? number(seconds * 1e6) + " us" : number(seconds * 1e3) + " ms";
    } else if (whole < 120) {
      return number(seconds) + " s";
    } else if (whole < 3600) {
      return whole / 60 + " min " + whole % 60 + " s";
    }
    return count(whole / 3600) + " h " + whole % 3600 / 60 + " min";
  }

  /** Returns a size in megabytes or gigabytes. */
  public static String bytes(double bytes) {
    return bytes < 1e9 ? number(bytes / 1e6) + " MB" : number(bytes / 1e9) + " GB";
  }

  /** Returns the first line of the innermost message, without the traces that Spark puts in it. */
  public static String reason(Throwable fault) {
    Throwable cause = fault;
    while (cause.getCause() != null && !(cause instanceof IOException)) {
      cause = cause.getCause();
    }
    String message = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    return message.strip().lines().findFirst().orElse(cause.toString());
  }

  /** Returns a command line from which a POSIX shell recovers exactly these words. */
  public static String command(List<String> words) {
    return words.stream()
        .map(w -> w.matches("[\\w.,/:=@+-]+") ? w : "'" + w.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
