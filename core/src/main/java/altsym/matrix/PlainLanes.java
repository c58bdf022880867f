package altsym.matrix;

/** The loops of a {@link LaneProduct} in plain Java. */
final class PlainLanes extends PlainSums implements LaneProduct.Loops {
  @Override
  public void addMultiples(
      long[] terms, int count, int[] factors, int start, int step, long[] sums, int at) {
    for (int row = 0; row < LaneProduct.ROWS; row++, at += WIDTH) {
      long s0 = sums[at];
      long s1 = sums[at + 1];
      long s2 = sums[at + 2];
      long s3 = sums[at + 3];
      for (int term = 0; term < count; term++) {
        long factor = factors[start + row * step + term];
        s0 += factor * terms[WIDTH * term];
        s1 += factor * terms[WIDTH * term + 1];
        s2 += factor * terms[WIDTH * term + 2];
        s3 += factor * terms[WIDTH * term + 3];
      }
      sums[at] = s0;
      sums[at + 1] = s1;
      sums[at + 2] = s2;
      sums[at + 3] = s3;
    }
  }
}
