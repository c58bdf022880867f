package altsym.matrix;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * A product in doubles, four rows at a time. It is exact: a term is below 2^32 and there are at
 * most 2^16 terms, so no sum reaches 2^53.
 */
final class DoubleLanes implements VectorKernel.Band {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

  private final int prime;
  private final Rows left;
  private final Rows right;
  private final double[] factors;
  private final short[] product;

  DoubleLanes(int prime, Rows left, Rows right, short[] product) {
    this.prime = prime;
    this.left = left;
    this.right = right;
    this.product = product;
    factors = new double[right.entries.length];
    widen(right.entries, 0, factors, 0, factors.length);
  }

  private static void widen(short[] source, int from, double[] target, int to, int length) {
    for (int index = 0; index < length; index++) {
      target[to + index] = source[from + index] & 0xffff;
    }
  }

  @Override
  public void fill(int from, int to) {
    int inner = right.count();
    int stride = right.stride;
    double[] rows = new double[4 * inner];
    double[] sums = new double[4 * stride];
    double reciprocal = 1.0 / prime;
    for (int row = from; row < to; row += 4) {
      int height = Math.min(4, to - row);
      for (int i = 0; i < height; i++) {
        widen(left.entries, (row + i) * left.stride, rows, i * inner, inner);
      }
      for (int column = 0; column < right.width(); column += SPECIES.length()) {
        tile(rows, column, sums);
      }
      for (int index = 0; index < height * stride; index++) {
        // Adding a half keeps the quotient 1/2p clear of an integer, far beyond its rounding error.
        long quotient = (long) ((sums[index] + 0.5) * reciprocal);
        product[row * stride + index] = (short) ((long) sums[index] - quotient * prime);
      }
    }
  }

  private void tile(double[] rows, int column, double[] sums) {
    int inner = right.count();
    int stride = right.stride;
    DoubleVector s0 = DoubleVector.zero(SPECIES);
    DoubleVector s1 = s0;
    DoubleVector s2 = s0;
    DoubleVector s3 = s0;
    for (int k = 0; k < inner; k++) {
      DoubleVector b = DoubleVector.fromArray(SPECIES, factors, k * stride + column);
      s0 = s0.add(b.mul(DoubleVector.broadcast(SPECIES, rows[k])));
      s1 = s1.add(b.mul(DoubleVector.broadcast(SPECIES, rows[inner + k])));
      s2 = s2.add(b.mul(DoubleVector.broadcast(SPECIES, rows[2 * inner + k])));
      s3 = s3.add(b.mul(DoubleVector.broadcast(SPECIES, rows[3 * inner + k])));
    }
    s0.intoArray(sums, column);
    s1.intoArray(sums, stride + column);
    s2.intoArray(sums, 2 * stride + column);
    s3.intoArray(sums, 3 * stride + column);
  }
}
