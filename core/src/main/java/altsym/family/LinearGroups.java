package altsym.family;

import altsym.group.BadInputException;
import altsym.internal.task.Cancellation;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.List;

/** The general linear groups, and the action of a matrix group on vectors. */
final class LinearGroups {
  private LinearGroups() {}

  /** GL(d, q), from a diagonal matrix, a cycle of the basis and a transvection. */
  static Recipe general(long dimension, long fieldSize) {
    FiniteField field = FiniteField.of(NamedGroups.fieldSize(fieldSize));
    int d = Modules.checkedDimension(dimension);
    int q = field.size();
    Truth projective = Truth.neither(0);
    if (d == 1) {
      projective = Truth.trivial(0);
    } else if (d == 2 && q <= 5) {
      projective = q == 4 ? Truth.alternating(5, 0) : Truth.symmetric(Math.min(q + 1, 5), 0);
    } else if (d == 4 && q == 2) {
      projective = Truth.alternating(8, 0);
    }
    return new Recipe(
        projective.withScalars(q - 1),
        q,
        d,
        random -> {
          int[] cycle = new int[d * d];
          int[] diagonal = new int[d * d];
          for (int row = 0; row < d; row++) {
            cycle[row * d + (row + 1) % d] = 1;
            diagonal[row * d + row] = 1;
          }
          int[] transvection = diagonal.clone();
          transvection[Math.min(1, d - 1)] = 1;
          diagonal[0] = field.primitiveElement();
          return MatrixGroup.ofInvertible(
              field,
              d,
              List.of(
                  Matrix.of(field, d, diagonal),
                  Matrix.of(field, d, cycle),
                  Matrix.of(field, d, transvection)));
        });
  }

  /** The action on the nonzero row vectors, in lexicographic order. It is faithful. */
  static Recipe onVectors(Recipe group) {
    if (group.fieldSize() == 0) {
      throw new BadInputException("only a matrix group acts on vectors");
    }
    int points = Recipe.checkedPoints(Math.pow(group.fieldSize(), group.dimension()) - 1);
    return new Recipe(
        group.truth().whole().on(points).withScalars(1),
        random -> {
          MatrixGroup matrices = (MatrixGroup) group.builder().apply(random);
          return PermutationGroup.of(
              points,
              matrices.generators().stream().map(each -> act(matrices, each, points)).toList());
        });
  }

  /** Point p is the vector whose entries are the digits of p + 1 in base q. */
  private static Permutation act(MatrixGroup group, Matrix matrix, int points) {
    FiniteField field = group.field();
    int q = field.size();
    int d = group.dimension();
    return NamedGroups.map(
        points,
        point -> {
          Cancellation.check();
          int image = 0;
          for (int column = 0; column < d; column++) {
            int entry = 0;
            for (int row = d - 1, rest = point + 1; rest > 0; row--, rest /= q) {
              entry = field.add(entry, field.multiply(rest % q, matrix.entry(row, column)));
            }
            image = image * q + entry;
          }
          return image - 1;
        });
  }
}
