package altsym.internal.recognition.search;

import altsym.internal.task.Steps;
import java.util.Locale;

/** Ends a search with a proven "no". The message is the reason. */
public final class Refuted extends Exception implements Steps.Refutation {
  private static final long serialVersionUID = 1L;

  /** The kinds of proof, which docs/internals/recognition.md states under these names. */
  public enum Proof {
    DEGREE_BOUND,
    ELEMENT_ORDER,
    GROUP_ORDER,
    LISTING,
    SMALL_CLASS,
    SCALAR_MATRIX,
    PROPER_SUBGROUP,
    NORMAL_SUBGROUP,
    QUOTIENT,
    OTHER_DEGREE;

    /** Returns the name for {@code --explain}, such as {@code small-class}. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Proof proof;

  public Refuted(Proof proof, String reason) {
    super(reason, null, false, false);
    this.proof = proof;
  }

  /** Returns the proof that has been checked. */
  public Proof proof() {
    return proof;
  }
}
