package altsym.explain;

import java.util.List;

/**
 * A method that was tried, or a proof that was checked, on the way to an answer.
 *
 * @param method its name, such as {@code direct-product}
 * @param outcome for a method {@code succeeded}, {@code failed}, {@code not-applicable} or {@code
 *     refuted}, if it showed that there is nothing to find; for a proof {@code proven} or {@code
 *     rejected}; and {@code stopped} if it ended in an exception
 * @param times how often it ended in that way at this place; the repetitions are added up
 * @param seconds the time that it took, with that of its own steps, which can add up to more if
 *     they ran on several cores
 * @param steps what it tried in turn, in the order of their first attempts
 */
public record Step(String method, String outcome, long times, double seconds, List<Step> steps) {
  /** Copies the list. */
  public Step {
    steps = List.copyOf(steps);
  }
}
