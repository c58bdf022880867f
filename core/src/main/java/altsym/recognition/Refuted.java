package altsym.recognition;

/** Ends a search with a proven "no". The message is the reason. */
final class Refuted extends Exception {
  private static final long serialVersionUID = 1L;

  Refuted(String reason) {
    super(reason, null, false, false);
  }
}
