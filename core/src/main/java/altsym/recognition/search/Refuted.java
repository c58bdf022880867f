package altsym.recognition.search;

/** Ends a search with a proven "no". The message is the reason. */
public final class Refuted extends Exception {
  private static final long serialVersionUID = 1L;

  public Refuted(String reason) {
    super(reason, null, false, false);
  }
}
