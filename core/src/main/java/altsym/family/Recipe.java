package altsym.family;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * A group whose size has been checked against the limits, but which is not yet built.
 *
 * @param fieldSize 0 for a permutation group
 * @param dimension 0 for a permutation group
 */
record Recipe(
    Truth truth,
    int fieldSize,
    int dimension,
    Function<RandomGenerator, BlackBoxGroup<?>> builder) {
  Recipe(Truth truth, Function<RandomGenerator, BlackBoxGroup<?>> builder) {
    this(truth, 0, 0, builder);
  }

  /** Returns the number of points if it is within the limit. A double cannot overflow here. */
  static int checkedPoints(double points) {
    if (points > Permutation.MAX_DEGREE) {
      throw new BadInputException(
          "it has more points than the limit of " + Permutation.MAX_DEGREE + " (2^24)");
    }
    return (int) points;
  }

  /** Returns the number of points, for a construction that takes only permutation groups. */
  int points() {
    if (truth.points() == 0) {
      throw new BadInputException(
          "only scramble, scalars and vectors can be applied to a matrix group");
    }
    return truth.points();
  }

  PermutationGroup permutations(RandomGenerator random) {
    return (PermutationGroup) builder.apply(random);
  }
}
