package altsym.sweep;

import java.util.Locale;

/** How a trial ended, the gravest first. */
public enum Outcome {
  /** A proven answer that is false. */
  WRONG,
  /** The computation threw. */
  ERROR,
  /** The computation was stopped at the time limit. */
  TIMEOUT,
  /** The budget ran out, though there was something to find. */
  MISS,
  /** A true answer, or the event that was awaited. */
  CORRECT;

  private final String text = name().toLowerCase(Locale.ROOT);

  static Outcome of(String text) {
    return text.equals(CORRECT.text) ? CORRECT : valueOf(text.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    return text;
  }
}
