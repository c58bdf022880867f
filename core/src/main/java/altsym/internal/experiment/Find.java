package altsym.internal.experiment;

import altsym.count.Counts;
import altsym.count.CycleCondition;
import altsym.count.Fraction;
import altsym.count.Interval;
import altsym.experiment.Algorithm;
import altsym.experiment.Search;
import altsym.experiment.Theory;
import altsym.experiment.Trial;
import altsym.group.BlackBoxGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Draws one permutation in each round, until one meets a condition on its cycles. The n of the
 * condition is the number of points.
 */
public final class Find implements Algorithm {
  public static final String NAME = "find";

  /**
   * Above this share, the rounding of its bounds would swamp the rest, so that is counted exactly.
   */
  private static final double NEARLY_ALL = 0.999;

  /** Up to here an exact count takes less than a second. */
  private static final int EXACT_DEGREE = 10_000;

  private final CycleCondition condition;

  /** The condition on the points of one group; null until that has been prepared. */
  private final @Nullable Predicate<int[]> meets;

  public Find(CycleCondition condition) {
    this(condition, null);
  }

  private Find(CycleCondition condition, @Nullable Predicate<int[]> meets) {
    this.condition = condition;
    this.meets = meets;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Algorithm prepare(BlackBoxGroup<?> group, int n) {
    return group instanceof PermutationGroup points
        ? new Find(condition, condition.onDegree(points.degree()))
        : this;
  }

  @Override
  public Search start(Trial<?> trial) {
    Trial<Permutation> permutations = trial.ofPermutations();
    return meets == null
        ? prepare(trial.original(), trial.n()).start(trial)
        : new Draws(permutations, meets);
  }

  private record Draws(Trial<Permutation> trial, Predicate<int[]> meets) implements Search {
    @Override
    public boolean round() {
      return meets.test(Images.cycleLengths(Images.of(trial.next())));
    }

    @Override
    public Optional<Search> copy(Trial<?> other) {
      return Optional.of(new Draws(other.ofPermutations(), meets));
    }
  }

  /**
   * In Sym or Alt of the points the counts give the chance, here with their proven rounding errors.
   */
  @Override
  public Optional<Theory> theory(BlackBoxGroup<?> group, int n, boolean symmetric) {
    if (!(group instanceof PermutationGroup points)
        || points.degree() > Counts.MAX_DEGREE
        || !Generation.isGiant(points)) {
      return Optional.empty();
    }
    Interval share = condition.enclosure(points.degree(), Generation.isEven(points));
    if (share.high() > NEARLY_ALL && points.degree() <= EXACT_DEGREE) {
      Fraction exact = condition.proportion(points.degree(), Generation.isEven(points));
      return Optional.of(
          Theory.exactly(
              new Fraction(exact.denominator().subtract(exact.numerator()), exact.denominator())
                  .doubleValue()));
    }
    double miss = Math.max(0, 1 - (share.low() + share.high()) / 2);
    return Optional.of(new Theory(Math.max(miss, 1 - share.low()), OptionalDouble.of(miss), false));
  }
}
