package altsym.internal.recognition.shortcut;

import altsym.internal.recognition.search.TracedGroup;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.ProjectiveGroup;
import altsym.matrix.Rows;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Looks for the points of a module close to the natural one, by {@link LineOrbits} and {@link
 * Stars} in turn.
 *
 * @param bound the most points
 */
record PointFinder(MatrixGroup group, TracedGroup<Matrix> search, Pool pool, int bound) {
  /** Near the natural module, a fixed space has about one dimension for each cycle. */
  private static final int MOST_CYCLES = 12;

  /** About one product for each slot of the pool, which then holds longer words throughout. */
  private static final int STEPS_AFTER_MISS = 4;

  /** One element in 16 suits a star, so the usual attempts all miss once in 500 times. */
  private static final int STARS_PER_ATTEMPT = 6;

  /**
   * Near the natural module few elements fix no vector, unless they have a scalar factor. So after
   * this many of them, the search turns to commutators, which have none.
   */
  private static final int EMPTY_FIXED_SPACES = 3;

  /** Each attempt takes the fixed space of one element, and where it fits tries a few stars. */
  Optional<PointAction<Matrix>> find(int attempts) {
    RandomGenerator random = search.randomNumbers();
    LineOrbits lines = new LineOrbits(group, bound, random);
    int most = group.dimension() + 2;
    int stars = most <= bound && most % group.field().characteristic() == 0 ? STARS_PER_ATTEMPT : 0;
    Optional<PointAction<Matrix>> action = Optional.empty();
    int empty = search.original() instanceof ProjectiveGroup ? EMPTY_FIXED_SPACES : 0;
    for (int attempt = 0; attempt < attempts && action.isEmpty(); attempt++) {
      Side side = attempt % 2 == 0 ? Side.COLUMNS : Side.ROWS;
      Rows fixed =
          side.acting(draw(empty))
              .plus(group.field().negate(1), Rows.of(group.identity()))
              .nullSpace();
      if (fixed.count() > Math.min(MOST_CYCLES, group.dimension() / 2)) {
        // Words that are too short move few points.
        pool.mix(STEPS_AFTER_MISS);
        continue;
      }
      empty += fixed.count() == 0 ? 1 : 0;
      action = lines.attempt(side, fixed, pool.matrices());
      for (int star = 0; star < stars && action.isEmpty(); star++) {
        action = Stars.attempt(group, draw(empty), pool.matrices(), random);
      }
    }
    return action;
  }

  private Matrix draw(int emptyFixedSpaces) {
    return group.field().size() > 2 && emptyFixedSpaces >= EMPTY_FIXED_SPACES
        ? search.counted().commutator(pool.next(), pool.next())
        : pool.next();
  }
}
