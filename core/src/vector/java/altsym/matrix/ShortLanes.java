package altsym.matrix;

import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * A product in unsigned 16-bit lanes, in tiles of four rows by two vectors.
 *
 * <p>A sum is folded before it can overflow: its high byte counts as 256 mod p, which leaves less
 * than 255p. The last fold is followed by subtracting p·2^k where it fits, for each k in turn.
 */
final class ShortLanes implements VectorKernel.Band {
  /** Up to here 255p is below 2^15, and at least four products fit on top of it. */
  static final int LARGEST_PRIME = 97;

  private static final VectorSpecies<Short> SPECIES =
      ShortVector.SPECIES_PREFERRED.length() > Kernel.ALIGNMENT
          ? ShortVector.SPECIES_512
          : ShortVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private final short prime;
  private final short highByte;
  private final int run;
  private final int topMultiple;
  private final Rows left;
  private final Rows right;
  private final short[] product;

  ShortLanes(int prime, Rows left, Rows right, short[] product) {
    this.prime = (short) prime;
    this.left = left;
    this.right = right;
    this.product = product;
    highByte = (short) (256 % prime);
    int folded = 255 * (highByte + 1);
    run = (0xffff - folded) / ((prime - 1) * (prime - 1));
    topMultiple = prime * Integer.highestOneBit(folded / prime);
  }

  @Override
  public void fill(int from, int to) {
    int inner = right.count();
    for (int start = 0; start < inner; start += run) {
      for (int column = 0; column < right.width(); column += 2 * LANES) {
        // Past the edge a tile repeats its last vector or row, and writes the same values twice.
        int next = Math.min(column + LANES, right.stride - LANES);
        for (int row = from; row < to; row += 4) {
          tile(row, to - 1, column, next, start, Math.min(inner, start + run));
        }
      }
      fold(from * right.stride, to * right.stride);
    }
    for (int multiple = topMultiple; multiple >= prime; multiple /= 2) {
      subtractWhereItFits((short) multiple, from * right.stride, to * right.stride);
    }
  }

  private void fold(int from, int to) {
    ShortVector weight = ShortVector.broadcast(SPECIES, highByte);
    ShortVector lowByte = ShortVector.broadcast(SPECIES, (short) 255);
    for (int index = from; index < to; index += LANES) {
      ShortVector sum = ShortVector.fromArray(SPECIES, product, index);
      ShortVector high = sum.lanewise(VectorOperators.ASHR, 8).and(lowByte);
      high.mul(weight).add(sum.and(lowByte)).intoArray(product, index);
    }
  }

  private void subtractWhereItFits(short multiple, int from, int to) {
    ShortVector step = ShortVector.broadcast(SPECIES, multiple);
    for (int index = from; index < to; index += LANES) {
      ShortVector rest = ShortVector.fromArray(SPECIES, product, index).sub(step);
      rest.add(rest.lanewise(VectorOperators.ASHR, 15).and(step)).intoArray(product, index);
    }
  }

  private void tile(int row, int lastRow, int column, int next, int start, int end) {
    short[] a = left.entries;
    short[] b = right.entries;
    short[] c = product;
    int stride = right.stride;
    int row1 = Math.min(row + 1, lastRow);
    int row2 = Math.min(row + 2, lastRow);
    int row3 = Math.min(row + 3, lastRow);
    int a0 = row * left.stride;
    int a1 = row1 * left.stride;
    int a2 = row2 * left.stride;
    int a3 = row3 * left.stride;
    ShortVector s00 = ShortVector.fromArray(SPECIES, c, row * stride + column);
    ShortVector s01 = ShortVector.fromArray(SPECIES, c, row * stride + next);
    ShortVector s10 = ShortVector.fromArray(SPECIES, c, row1 * stride + column);
    ShortVector s11 = ShortVector.fromArray(SPECIES, c, row1 * stride + next);
    ShortVector s20 = ShortVector.fromArray(SPECIES, c, row2 * stride + column);
    ShortVector s21 = ShortVector.fromArray(SPECIES, c, row2 * stride + next);
    ShortVector s30 = ShortVector.fromArray(SPECIES, c, row3 * stride + column);
    ShortVector s31 = ShortVector.fromArray(SPECIES, c, row3 * stride + next);
    for (int k = start; k < end; k++) {
      ShortVector b0 = ShortVector.fromArray(SPECIES, b, k * stride + column);
      ShortVector b1 = ShortVector.fromArray(SPECIES, b, k * stride + next);
      ShortVector x0 = ShortVector.broadcast(SPECIES, a[a0 + k]);
      s00 = s00.add(b0.mul(x0));
      s01 = s01.add(b1.mul(x0));
      ShortVector x1 = ShortVector.broadcast(SPECIES, a[a1 + k]);
      s10 = s10.add(b0.mul(x1));
      s11 = s11.add(b1.mul(x1));
      ShortVector x2 = ShortVector.broadcast(SPECIES, a[a2 + k]);
      s20 = s20.add(b0.mul(x2));
      s21 = s21.add(b1.mul(x2));
      ShortVector x3 = ShortVector.broadcast(SPECIES, a[a3 + k]);
      s30 = s30.add(b0.mul(x3));
      s31 = s31.add(b1.mul(x3));
    }
    s00.intoArray(c, row * stride + column);
    s01.intoArray(c, row * stride + next);
    s10.intoArray(c, row1 * stride + column);
    s11.intoArray(c, row1 * stride + next);
    s20.intoArray(c, row2 * stride + column);
    s21.intoArray(c, row2 * stride + next);
    s30.intoArray(c, row3 * stride + column);
    s31.intoArray(c, row3 * stride + next);
  }
}
