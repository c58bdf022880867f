package altsym.internal.recognition.shortcut;

import altsym.matrix.Matrix;
import altsym.matrix.Rows;
import altsym.perm.Images;

/** The vectors that a matrix acts on. Both methods undo themselves. */
enum Side {
  ROWS,
  COLUMNS;

  /** Returns the matrix by which these vectors, written as rows, are multiplied. */
  Rows acting(Matrix matrix) {
    return this == ROWS ? Rows.of(matrix) : Rows.of(matrix).transposed();
  }

  /**
   * Makes a homomorphism of what that induces: transposing reverses products, as inverting does.
   */
  int[] permutation(int[] induced) {
    return this == ROWS ? induced : Images.inverse(induced);
  }
}
