package altsym.matrix;

/** The product of two blocks of residues modulo a prime below 2^16. */
interface Kernel {
  /** Every stride is a multiple of this, so that no vector runs past the end of a row. */
  int ALIGNMENT = 32;

  /** Returns the name under which results record this kernel. */
  String name();

  /**
   * Returns the product of {@code left} and {@code right}, with the stride of {@code right}.
   * Entries are unsigned and reduced, and the padding at the end of each row is zero.
   */
  short[] multiply(int prime, Rows left, Rows right);
}
