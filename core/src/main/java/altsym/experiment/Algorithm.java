package altsym.experiment;

import altsym.group.BlackBoxGroup;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A randomised algorithm whose chance of failure is to be measured. It works in rounds, and a trial
 * that has not succeeded within its budget of rounds is a <em>miss</em>.
 *
 * <p>All its random choices must come from the {@link Trial}, so that a seed repeats them. One
 * instance serves many threads; whatever changes during a trial belongs in its {@link Search}.
 */
public interface Algorithm {
  /** What an algorithm claims when it ends, and so which truth a sweep compares it with. */
  enum Goal {
    /** Only that some event has happened. A trial can miss, but cannot be wrong. */
    EVENT,
    /** Whether the group is Alt or Sym of the points on which it acts. */
    GIANT,
    /** That the group has a subgroup A_n, for the n of the trial. Other groups may have one too. */
    ALTERNATING_SUBGROUP,
    /** Whether the group is isomorphic to A_n or S_n, for the n of the trial. */
    ISOMORPHISM_AT_DEGREE,
    /** Whether the group is isomorphic to any alternating or symmetric group, and to which. */
    ISOMORPHISM
  }

  /** Returns the name for {@code --algorithm}: lower-case letters, digits and hyphens. */
  String name();

  /**
   * Begins a trial, without running a round of it.
   *
   * @throws altsym.group.BadInputException if the group or its n does not suit this algorithm
   */
  Search start(Trial<?> trial);

  /**
   * Returns this algorithm with the work done that all trials on one group share, for use on one
   * thread.
   *
   * @throws altsym.group.BadInputException if the group or its n does not suit this algorithm
   */
  default Algorithm prepare(BlackBoxGroup<?> group, int n) {
    return this;
  }

  /** Returns what the {@link Search#claim} of this algorithm is about. */
  default Goal goal() {
    return Goal.EVENT;
  }

  /**
   * Returns what theory says of one round, if the rounds are independent. Without it a sweep has no
   * prediction, and needs {@code --rounds} in place of {@code --epsilon}.
   *
   * @param symmetric whether the true verdict is "symmetric", which is false for a mere event. The
   *     exact chance may depend on it, but the bound may not.
   * @throws altsym.group.BadInputException if the group or its n does not suit this algorithm
   */
  default Optional<Theory> theory(BlackBoxGroup<?> group, int n, boolean symmetric) {
    return Optional.empty();
  }

  /**
   * Returns a miss rate that is conjectured or only asymptotic, if there is one for this budget. A
   * sweep shows where it fits the measurements, but takes no difference for a fault.
   */
  default OptionalDouble approximation(BlackBoxGroup<?> group, int n, long budget) {
    return OptionalDouble.empty();
  }

  /** Returns a number that rises whenever a new version changes what some trial does. */
  default int revision() {
    return 1;
  }
}
