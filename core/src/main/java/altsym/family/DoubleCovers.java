package altsym.family;

import altsym.group.BadInputException;
import altsym.internal.task.Cancellation;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import altsym.matrix.Rows;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The preimage of a permutation group in a double cover of S_n, on a spin module.
 *
 * <p>Take n anticommuting matrices γ_i whose squares are c/2. Then γ_i − γ_j has the square c, and
 * lifts the transposition (i,j). The signs c = ±1 give the two covers.
 */
final class DoubleCovers {
  private final FiniteField field;
  private final int dimension;
  private final List<Rows> gammas = new ArrayList<>();

  /**
   * Each pair of matrices acts on one factor of a tensor power of the plane, as X and Y with X² =
   * Y² = a and XY = −YX. Later ones act there as XY, whose square −a² they make up for.
   */
  private DoubleCovers(FiniteField field, int points, int sign) {
    this.field = field;
    dimension = 1 << ((points + 1) / 2);
    int square = field.inverse(field.add(sign, sign));
    int[][] before = {{1}};
    for (int a = square; gammas.size() < points; a = field.negate(field.inverse(a))) {
      int[] xy = solve(a);
      int x = xy[0];
      int y = xy[1];
      int minusAy = field.negate(field.multiply(a, y));
      int[][] first = {{0, 1}, {a, 0}};
      int[][] second = {{x, y}, {minusAy, field.negate(x)}};
      gammas.add(onAll(tensor(before, first)));
      gammas.add(onAll(tensor(before, second)));
      before = tensor(before, Rows.of(field, 2, first).times(Rows.of(field, 2, second)).toArrays());
    }
  }

  static Recipe plus(Recipe group, long fieldSize) {
    return of(group, fieldSize, true);
  }

  static Recipe minus(Recipe group, long fieldSize) {
    return of(group, fieldSize, false);
  }

  private static Recipe of(Recipe group, long fieldSize, boolean plus) {
    FiniteField field = FiniteField.of(NamedGroups.fieldSize(fieldSize));
    int points = group.points();
    if (field.characteristic() == 2) {
      throw new BadInputException("a double cover needs a field of odd size, in which −1 is not 1");
    }
    if (points > 2 * Integer.numberOfTrailingZeros(Matrix.MAX_DIMENSION)) {
      throw new BadInputException(
          "the spin module of degree "
              + points
              + " is beyond the limit of dimension "
              + Matrix.MAX_DIMENSION);
    }
    return new Recipe(
        group.truth().on(0).withScalars(2),
        field.size(),
        1 << ((points + 1) / 2),
        random -> {
          DoubleCovers cover = new DoubleCovers(field, points, plus ? 1 : field.negate(1));
          List<Matrix> generators = new ArrayList<>();
          group.permutations(random).generators().forEach(g -> generators.add(cover.lift(g)));
          generators.add(Modules.scalar(field, cover.dimension, field.negate(1)));
          return MatrixGroup.ofInvertible(field, cover.dimension, generators);
        });
  }

  /** Returns x and y with x² − ay² = a. Every element of a finite field is such a value. */
  private int[] solve(int a) {
    for (int y = 0; ; y++) {
      int square = field.multiply(a, field.add(1, field.multiply(y, y)));
      if (square == 0) {
        return new int[] {0, y};
      }
      if (field.logarithm(square) % 2 == 0) {
        return new int[] {field.power(field.primitiveElement(), field.logarithm(square) / 2), y};
      }
    }
  }

  private int[][] tensor(int[][] left, int[][] right) {
    int size = right.length;
    int[][] product = new int[left.length * size][left.length * size];
    for (int index = 0; index < product.length; index++) {
      int[] outer = left[index / size];
      int[] inner = right[index % size];
      Arrays.setAll(
          product[index], column -> field.multiply(outer[column / size], inner[column % size]));
    }
    return product;
  }

  /** Lets a matrix on the first factors act on all, as the identity on the others. */
  private Rows onAll(int[][] matrix) {
    return Rows.of(
        field,
        dimension,
        tensor(matrix, Rows.of(Matrix.identity(field, dimension / matrix.length)).toArrays()));
  }

  /** The cycle (a,b,c,…) is (a,b)(a,c)…. */
  private Matrix lift(Permutation permutation) {
    Rows product = Rows.of(Matrix.identity(field, dimension));
    boolean[] seen = new boolean[permutation.degree()];
    for (int first = 0; first < seen.length; first++) {
      for (int point = permutation.image(first);
          !seen[first] && point != first;
          point = permutation.image(point)) {
        Cancellation.check();
        seen[point] = true;
        product = product.times(gammas.get(first).plus(field.negate(1), gammas.get(point)));
      }
    }
    return Matrix.of(
        field, dimension, Arrays.stream(product.toArrays()).flatMapToInt(Arrays::stream).toArray());
  }
}
