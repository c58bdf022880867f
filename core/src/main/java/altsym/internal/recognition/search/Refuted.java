package altsym.internal.recognition.search;

import altsym.internal.task.Steps;

/** Ends a search with a proven "no". The message is the reason. */
public final class Refuted extends Exception implements Steps.Refutation {
  private static final long serialVersionUID = 1L;

  public Refuted(String reason) {
    super(reason, null, false, false);
  }
}
