package altsym.sweep;

import altsym.Altsym;
import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.procedure.Procedure;
import altsym.internal.recognition.procedure.Trial;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.perm.PermutationGroup;
import altsym.structure.AnalysedGroup;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;

/** Where the random elements of a trial come from. */
public enum ElementSource {
  /** As in every command; each trial mixes the generators afresh. */
  PRODUCT_REPLACEMENT,
  /** Exactly uniform and independent, from an analysis of the group that the trial cannot see. */
  UNIFORM;

  /**
   * Returns the trial for each seed, for use on one thread.
   *
   * @throws altsym.group.BadInputException if this source cannot serve the group
   */
  public <E> LongFunction<Trial> trials(
      BlackBoxGroup<E> group, boolean projective, Procedure algorithm, int n, double epsilon) {
    Function<RandomGenerator, E> members = this == UNIFORM ? analysed(group)::random : null;
    BlackBoxGroup<E> tested = projective ? ProjectiveGroup.of(group) : group;
    return seed -> algorithm.run(tested, n, epsilon, seed, members);
  }

  // A sweep's groups are of permutations or matrices, and E is the type of those.
  @SuppressWarnings("unchecked")
  private static <E> AnalysedGroup<E> analysed(BlackBoxGroup<E> group) {
    return (AnalysedGroup<E>)
        (group instanceof MatrixGroup matrices
            ? Altsym.analyse(matrices, 0)
            : Altsym.analyse((PermutationGroup) group));
  }

  /** Returns the spelling of the command line, such as {@code product-replacement}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
