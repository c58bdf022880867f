package altsym.experiment;

import altsym.recognition.Verdict;
import java.util.Optional;

/** One run of an {@link Algorithm}, which advances a round at a time. */
@FunctionalInterface
public interface Search {
  /**
   * A proven answer about a group.
   *
   * @param verdict never {@link Verdict#PROBABLY_NO}, which is what a miss means
   * @param degree the degree of the alternating or symmetric group, or 0 for a "no"
   */
  record Claim(Verdict verdict, int degree) {}

  /** Runs one more round, and tells whether the search has now ended with success or an answer. */
  boolean round();

  /** Returns the answer of a search that has ended, unless its goal is a mere event. */
  default Optional<Claim> claim() {
    return Optional.empty();
  }

  /**
   * Returns an independent search in the state that this one has between two rounds, or nothing if
   * it cannot be copied. {@code --rare} needs copies.
   *
   * @param trial what the copy must draw from, in place of this search's trial
   */
  default Optional<Search> copy(Trial<?> trial) {
    return Optional.empty();
  }
}
