package altsym.internal.recognition.proof;

import altsym.Examples;
import altsym.group.BlackBoxGroup;
import altsym.internal.perm.StandardGenerators;
import altsym.internal.recognition.map.AlternatingWords;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.perm.Images;
import altsym.perm.Permutation;

/** Candidates for Carmichael's generators, for the tests of the proofs. */
final class Pairs {
  private Pairs() {}

  /** Returns the standard s of a degree, on some more points. */
  static Permutation s(int degree, int points) {
    return Examples.cycles(points, Images.wrap(StandardGenerators.s(degree)).toString());
  }

  static Permutation t(int points) {
    return Permutation.cycle(points, 0, 1, 2);
  }

  /** Returns the words in the first two generators of a group. */
  static <E> AlternatingWords<E> words(BlackBoxGroup<E> group, int degree) {
    return new AlternatingWords<>(
        group, degree, group.generators().get(0), group.generators().get(1), 0);
  }

  /** Returns a multiple of a permutation matrix. */
  static Matrix matrix(FiniteField field, Permutation permutation, int scalar) {
    int size = permutation.degree();
    int[] entries = new int[size * size];
    for (int row = 0; row < size; row++) {
      entries[row * size + permutation.image(row)] = scalar;
    }
    return Matrix.of(field, size, entries);
  }
}
