package altsym.matrix;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;

/**
 * The task of adding a product over a prime field to a block. The left factor has one digit for
 * each row of the right, and is not the target.
 *
 * @param columns the places of the words at which some row of the right factor is not zero
 */
@SuppressWarnings("ArrayRecordComponent") // A task is never compared, and lives for one product.
record PrimeProduct(Digits digits, Block left, Block right, Block target, int[] columns) {
  /** The work from which a product is shared among the cores. */
  private static final long PARALLEL_WORK = 1L << 23;

  /** No thread gets fewer words of columns, since each reads all of the left factor. */
  private static final int LEAST_SHARE = 8;

  PrimeProduct(Digits digits, Block left, Block right, Block target) {
    this(digits, left, right, target, right.usedColumns());
  }

  void add() {
    // Making tables costs as much as some more rows, and reading codes as some more columns.
    long work = (left.count + 64L) * left.stride * Long.BYTES * (columns.length + 4);
    Kernel kernel = Kernels.choose(work);
    int shares = (columns.length + LEAST_SHARE - 1) / LEAST_SHARE;
    int threads = work < PARALLEL_WORK ? 1 : 1 + ForkJoinPool.getCommonPoolParallelism();
    int step = (shares + threads - 1) / threads * LEAST_SHARE;
    if (step >= columns.length) {
      kernel.add(this);
    } else {
      IntStream.range(0, (columns.length + step - 1) / step)
          .parallel()
          .forEach(part -> kernel.add(inColumns(part * step, (part + 1) * step)));
    }
  }

  private PrimeProduct inColumns(int from, int to) {
    int[] some = Arrays.copyOfRange(columns, from, Math.min(to, columns.length));
    return new PrimeProduct(digits, left, right, target, some);
  }
}
