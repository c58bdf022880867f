package altsym.group;

/** Input that altsym refuses. The message is complete, and meant for whoever supplied the input. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Makes a refusal whose message names the cause and, where there is one, the file and line. */
  public BadInputException(String message) {
    super(message);
  }

  /** Makes a refusal that keeps the fault behind it. */
  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
