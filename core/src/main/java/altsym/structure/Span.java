package altsym.structure;

import java.util.Optional;

/** The span of some vectors over a prime field, in echelon form, with the way back to them. */
interface Span {
  /** Returns the zero subspace. */
  static Span empty(int prime, int dimension) {
    return prime == 2 ? new BinarySpan(dimension) : new OddSpan(prime, dimension);
  }

  /** Adds a vector if it lies outside, and tells whether it did. */
  boolean add(int[] vector);

  /** Returns the multiples of the added vectors that cancel this one, if it lies in the span. */
  Optional<int[]> cancelling(int[] vector);
}
