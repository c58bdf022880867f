package altsym.matrix;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Adds a product over a prime field to a block, one {@link Panel} at a time. */
final class PrimeProduct {
  /** The work from which a product is shared among the cores. */
  private static final long PARALLEL_WORK = 1L << 24;

  /** So many rows of sums stay in the cache. */
  private static final int BAND = 2048;

  final Digits digits;
  final Block left;
  final Block right;
  final Block target;

  /** The places of the words at which some row of the right factor is not zero. */
  private final int[] columns;

  /** About how many words a kernel must add. */
  private final long work;

  /** The left factor has one digit for each row of the right, and is not the target. */
  PrimeProduct(Digits digits, Block left, Block right, Block target) {
    this.digits = digits;
    this.left = left;
    this.right = right;
    this.target = target;
    int[] found = new int[right.stride];
    int count = 0;
    for (int column = 0; column < right.stride; column++) {
      for (int at = column; at < right.count * right.stride; at += right.stride) {
        if (right.words[at] != 0) {
          found[count++] = column;
          break;
        }
      }
    }
    columns = Arrays.copyOf(found, count);
    work = 2L * left.count * left.stride * Long.BYTES * count * digits.passes;
  }

  void add() {
    add(Kernels.choose(columns.length <= 2, work));
  }

  void add(Kernel kernel) {
    int step = (digits.prime == 3 ? 2 : 1) * kernel.width();
    int panels = (columns.length + step - 1) / step;
    int band = digits.hasTables() ? BAND : BAND / 8;
    for (int from = 0; from < left.count; from += band) {
      int firstRow = from;
      int rows = Math.min(band, left.count - from);
      int[][] factors = digits.hasTables() ? new int[0][] : factors(firstRow, rows);
      if (work < PARALLEL_WORK) {
        for (int panel = 0; panel < panels; panel++) {
          addPanel(kernel, panel * step, step, firstRow, rows, factors);
        }
      } else {
        IntStream.range(0, panels)
            .parallel()
            .forEach(panel -> addPanel(kernel, panel * step, step, firstRow, rows, factors));
      }
    }
  }

  private void addPanel(
      Kernel kernel, int first, int step, int firstRow, int rows, int[][] factors) {
    int[] words = Arrays.copyOfRange(columns, first, Math.min(columns.length, first + step));
    for (int pass = 0; pass < digits.passes; pass++) {
      new Panel(this, kernel, words, pass, firstRow, rows, factors).add();
    }
  }

  /** Returns the bytes of some rows of the left factor, run by run, in the kernels' order. */
  private int[][] factors(int firstRow, int rows) {
    int[][] factors = new int[(left.stride + digits.run - 1) / digits.run][];
    for (int run = 0; run < factors.length; run++) {
      int word = run * digits.run;
      int terms = Math.min(digits.run, left.stride - word) * Long.BYTES;
      int[] bytes = new int[(rows + 3) / 4 * 4 * terms];
      for (int row = 0; row < rows; row++) {
        int from = (firstRow + row) * left.stride + word;
        int to = row / 4 * 4 * terms + row % 4;
        for (int term = 0; term < terms; term += Long.BYTES) {
          long code = left.words[from++];
          for (int index = 0; index < Long.BYTES; index++) {
            bytes[to + 4 * (term + index)] = (int) (code >>> (Byte.SIZE * index)) & 0xff;
          }
        }
      }
      factors[run] = bytes;
    }
    return factors;
  }
}
