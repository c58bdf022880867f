package altsym.recognition;

import java.util.Locale;

/** The answer of a test or a recognition. All but {@link #PROBABLY_NO} are proven. */
public enum Verdict {
  /** It is the symmetric group. This is the verdict wherever both would fit. */
  SYMMETRIC,
  /** It is the alternating group. */
  ALTERNATING,
  /** It is neither. */
  NO,
  /** The search gave up, as it would for a group that is one with a chance of at most ε. */
  PROBABLY_NO;

  /** Tells whether the group is symmetric or alternating. */
  public boolean isPositive() {
    return this == SYMMETRIC || this == ALTERNATING;
  }

  /** Returns the spelling of the command line, such as {@code probably-no}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
