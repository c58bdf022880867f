package altsym.internal.format.text;

import altsym.group.BadInputException;

/** The cause of each refusal that says: this source holds more than one group. */
public final class SeveralGroups extends Exception {
  private static final long serialVersionUID = 1L;

  private SeveralGroups() {
    super(null, null, false, false);
  }

  public static BadInputException refusal(Place place, String finding) {
    String advice =
        "; for many groups use batch --lines (one to a line) or batch TABLE (CSV or JSON Lines)";
    return new BadInputException(place + ": " + finding + advice, new SeveralGroups());
  }

  /** Returns the refusal of a group that follows another. */
  public static BadInputException second(Place place, Place first) {
    return refusal(place, "this is a second group, after that of line " + first.line());
  }

  /** Tells whether a refusal is of this kind. */
  public static boolean caused(Throwable fault) {
    Throwable cause = fault.getCause();
    return cause != null && (cause instanceof SeveralGroups || caused(cause));
  }
}
