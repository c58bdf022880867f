package altsym.family;

import altsym.group.BadInputException;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import java.util.function.Function;

/** Permutation groups as matrix groups. */
final class Modules {
  private Modules() {}

  static Recipe permutation(Recipe group, long fieldSize) {
    FiniteField field = FiniteField.of(NamedGroups.fieldSize(fieldSize));
    int dimension = group.points();
    return module(
        group,
        group.truth(),
        field,
        dimension,
        generator -> {
          int[] entries = new int[dimension * dimension];
          for (int row = 0; row < dimension; row++) {
            entries[row * dimension + generator.image(row)] = 1;
          }
          return entries;
        });
  }

  /** The vectors whose entries sum to 0, with the basis e_i − e_n. */
  static Recipe deleted(Recipe group, long fieldSize) {
    FiniteField field = FiniteField.of(NamedGroups.fieldSize(fieldSize));
    int dimension = group.points() - 1;
    // In characteristic 2 a transposition fixes e_1 − e_2. Every other case is faithful.
    boolean collapses = dimension == 1 && field.characteristic() == 2;
    return module(
        group,
        collapses ? Truth.trivial(0) : group.truth(),
        field,
        dimension,
        generator -> {
          int[] entries = new int[dimension * dimension];
          for (int row = 0; row < dimension; row++) {
            if (generator.image(row) < dimension) {
              entries[row * dimension + generator.image(row)] = 1;
            }
            if (generator.image(dimension) < dimension) {
              entries[row * dimension + generator.image(dimension)] = field.negate(1);
            }
          }
          return entries;
        });
  }

  private static Recipe module(
      Recipe group,
      Truth truth,
      FiniteField field,
      int dimension,
      Function<Permutation, int[]> entries) {
    if (dimension < 1 || dimension > Matrix.MAX_DIMENSION) {
      throw new BadInputException(
          "the dimension " + dimension + " is outside the limits 1 to " + Matrix.MAX_DIMENSION);
    }
    return new Recipe(
        truth.on(0),
        random ->
            MatrixGroup.ofInvertible(
                field,
                dimension,
                group.permutations(random).generators().stream()
                    .map(generator -> Matrix.of(field, dimension, entries.apply(generator)))
                    .toList()));
  }
}
