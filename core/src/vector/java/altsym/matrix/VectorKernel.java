package altsym.matrix;

import java.util.stream.IntStream;
import jdk.incubator.vector.ShortVector;

/** The kernel on the Vector API: 16-bit lanes for small primes, and doubles for the others. */
final class VectorKernel implements Kernel {
  /** Multiplications from which a product is shared among the cores. */
  private static final long PARALLEL_WORK = 1L << 25;

  private static final int BAND = 32;

  VectorKernel() {
    if (ShortVector.SPECIES_PREFERRED.vectorBitSize() < 128) {
      throw new UnsupportedOperationException("this processor has no vectors worth using");
    }
  }

  @Override
  public String name() {
    return "vector";
  }

  @Override
  public short[] multiply(int prime, Rows left, Rows right) {
    short[] product = new short[left.count() * right.stride];
    Band band =
        prime <= ShortLanes.LARGEST_PRIME
            ? new ShortLanes(prime, left, right, product)
            : new DoubleLanes(prime, left, right, product);
    int rows = left.count();
    if ((long) rows * right.count() * right.stride < PARALLEL_WORK) {
      band.fill(0, rows);
    } else {
      IntStream.range(0, (rows + BAND - 1) / BAND)
          .parallel()
          .forEach(index -> band.fill(index * BAND, Math.min(rows, (index + 1) * BAND)));
    }
    return product;
  }

  /** One product in progress. */
  interface Band {
    /** Computes the rows from {@code from} up to but excluding {@code to}. */
    void fill(int from, int to);
  }
}
