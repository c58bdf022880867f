package altsym.cli.console;

import altsym.group.BadInputException;
import altsym.perm.Permutation;
import altsym.runner.work.Ranges;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lists of numbers and ranges, such as {@code 5..60,100..1000:100}. */
public final class NumberLists {
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d+)\\s*(?:\\.\\.\\s*(\\d+)\\s*(?::\\s*(\\d+)\\s*)?)?");
  private static final int MAX_EXPONENTS = 100_000;

  private record Steps(BigInteger first, BigInteger last, BigInteger step) {}

  private NumberLists() {}

  /** Returns the degrees of {@code --degrees}: at least one, and each from 1 to 2^24. */
  public static Ranges degrees(String text) {
    Ranges degrees = new Ranges();
    BigInteger limit = BigInteger.valueOf(Permutation.MAX_DEGREE);
    for (Steps steps : parse("--degrees", text)) {
      if (steps.first().signum() == 0 || steps.last().compareTo(limit) > 0) {
        throw new BadInputException("--degrees must lie from 1 to " + limit + ", unlike " + text);
      }
      long last = steps.last().longValue();
      long step = steps.step().min(limit).longValue();
      if (step == 1) {
        degrees.add(steps.first().longValue(), last + 1);
      } else {
        for (long degree = steps.first().longValue(); degree <= last; degree += step) {
          degrees.add(degree, degree + 1);
        }
      }
    }
    return degrees;
  }

  /** Returns the numbers of {@code --exponents}, which may be of any length. */
  public static List<BigInteger> exponents(String text) {
    List<BigInteger> numbers = new ArrayList<>();
    for (Steps steps : parse("--exponents", text)) {
      for (BigInteger p = steps.first(); p.compareTo(steps.last()) <= 0; p = p.add(steps.step())) {
        if (numbers.size() == MAX_EXPONENTS) {
          throw new BadInputException("--exponents may name at most " + MAX_EXPONENTS + " numbers");
        }
        numbers.add(p);
      }
    }
    return numbers;
  }

  private static List<Steps> parse(String option, String text) {
    List<Steps> all = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw new BadInputException(
            option
                + ": '"
                + part
                + "' is not a whole number or a range such as 5..60 or 10..1000:10");
      }
      BigInteger first = new BigInteger(range.group(1));
      BigInteger last = range.group(2) == null ? first : new BigInteger(range.group(2));
      BigInteger step = range.group(3) == null ? BigInteger.ONE : new BigInteger(range.group(3));
      if (last.compareTo(first) < 0 || step.signum() == 0) {
        throw new BadInputException(option + ": the range '" + part + "' must run upwards");
      }
      all.add(new Steps(first, last, step));
    }
    return all;
  }
}
