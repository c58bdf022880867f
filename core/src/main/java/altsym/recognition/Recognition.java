package altsym.recognition;

import altsym.group.Internal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to whether a group is isomorphic to A_n or S_n.
 *
 * @param <E> the type of the group's elements
 */
public final class Recognition<E> {
  private final Verdict verdict;
  private final String reason;
  private final Effort effort;
  private final @Nullable Isomorphism<E> isomorphism;

  /**
   * The isomorphism is given exactly when the verdict is positive.
   *
   * @hidden
   */
  @Internal
  public Recognition(
      Verdict verdict, String reason, Effort effort, @Nullable Isomorphism<E> isomorphism) {
    this.verdict = verdict;
    this.reason = reason;
    this.effort = effort;
    this.isomorphism = isomorphism;
  }

  /** Returns the verdict, which speaks of the degrees that were asked about. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns the grounds for the verdict, in words; the wording may change. */
  public String reason() {
    return reason;
  }

  /** Returns what the recognition spent. */
  public Effort effort() {
    return effort;
  }

  /** Returns the isomorphism, which is present exactly when the verdict is positive. */
  public Optional<Isomorphism<E>> isomorphism() {
    return Optional.ofNullable(isomorphism);
  }
}
