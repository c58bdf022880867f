package altsym.internal.format.text;

import altsym.group.BadInputException;
import java.util.function.Supplier;

/** A line of a source, kept so that a fault found later can still be located. */
public record Place(String source, int line) {
  private static final int LONGEST_QUOTE = 40;

  public BadInputException refuse(String cause) {
    return new BadInputException(this + ": " + cause);
  }

  /** Runs work whose refusals know no place, and gives them this one. */
  public <T> T locate(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException fault) {
      throw new BadInputException(this + ": " + fault.getMessage(), fault);
    }
  }

  @Override
  public String toString() {
    return source + ", line " + line;
  }

  /** Returns input in a form fit for a message: short, in quotes, without control characters. */
  public static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
  }
}
