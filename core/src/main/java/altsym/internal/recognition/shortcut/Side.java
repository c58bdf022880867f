package altsym.internal.recognition.shortcut;

import altsym.matrix.Matrix;
import altsym.matrix.Rows;
import altsym.perm.Images;

/** Whether a matrix acts on row or on column vectors. Either method is its own inverse. */
enum Side {
  ROWS,
  COLUMNS;

  /** Returns the matrix by which these vectors, written as rows, are multiplied. */
  Rows acting(Matrix matrix) {
    return this == ROWS ? Rows.of(matrix) : Rows.of(matrix).transposed();
  }

  /**
   * Returns the image of a matrix, from the permutation that {@link #acting} induces. Transposing
   * reverses the order of products, so for columns only the inverses give a homomorphism.
   */
  int[] permutation(int[] induced) {
    return this == ROWS ? induced : Images.inverse(induced);
  }
}
