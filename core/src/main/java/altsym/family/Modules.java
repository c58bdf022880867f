package altsym.family;

import altsym.group.BadInputException;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.List;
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
    // A transposition negates e_1 − e_2. From three points on, only the identity is a scalar.
    boolean moves = !group.truth().isTrivial() && field.characteristic() > 2;
    return module(
        group,
        dimension == 1 ? Truth.trivial(0).withScalars(moves ? 2 : 1) : group.truth(),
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

  /** Joins the scalars whose order divides a number to a matrix group. */
  static Recipe withScalars(Recipe group, long order) {
    int size = group.fieldSize();
    if (size == 0) {
      throw new BadInputException("scalars can be joined only to a matrix group");
    }
    if (order < 1 || (size - 1) % order != 0) {
      throw new BadInputException("GF(" + size + ") has no scalar of order " + order);
    }
    FiniteField field = FiniteField.of(size);
    return new Recipe(
        group
            .truth()
            .withScalars(
                Images.leastCommonMultiple(new int[] {group.truth().scalars(), (int) order})
                    .intValueExact()),
        size,
        group.dimension(),
        random -> {
          MatrixGroup matrices = (MatrixGroup) group.builder().apply(random);
          List<Matrix> generators = new ArrayList<>(matrices.generators());
          generators.add(
              scalar(
                  field,
                  matrices.dimension(),
                  field.power(field.primitiveElement(), (size - 1) / order)));
          return MatrixGroup.ofInvertible(field, matrices.dimension(), generators);
        });
  }

  static Matrix scalar(FiniteField field, int dimension, int value) {
    int[] entries = new int[dimension * dimension];
    for (int index = 0; index < entries.length; index += dimension + 1) {
      entries[index] = value;
    }
    return Matrix.of(field, dimension, entries);
  }

  static int checkedDimension(long dimension) {
    if (dimension < 1 || dimension > Matrix.MAX_DIMENSION) {
      throw new BadInputException(
          "the dimension " + dimension + " is outside the limits 1 to " + Matrix.MAX_DIMENSION);
    }
    return (int) dimension;
  }

  private static Recipe module(
      Recipe group,
      Truth truth,
      FiniteField field,
      int dimension,
      Function<Permutation, int[]> entries) {
    return new Recipe(
        truth.on(0),
        field.size(),
        checkedDimension(dimension),
        random ->
            MatrixGroup.ofInvertible(
                field,
                dimension,
                group.permutations(random).generators().stream()
                    .map(generator -> Matrix.of(field, dimension, entries.apply(generator)))
                    .toList()));
  }
}
