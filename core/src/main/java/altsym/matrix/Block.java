package altsym.matrix;

import java.util.Arrays;

/** Rows of digits over a prime field, each {@code stride} words long. Unused digits are zero. */
final class Block {
  final long[] words;
  final int count;
  final int stride;

  Block(int count, int stride) {
    this(new long[Math.multiplyExact(count, stride)], count, stride);
  }

  Block(long[] words, int count, int stride) {
    this.words = words;
    this.count = count;
    this.stride = stride;
  }

  /** Returns the places of the words at which some row is not zero. */
  int[] usedColumns() {
    int[] found = new int[stride];
    int used = 0;
    for (int column = 0; column < stride; column++) {
      for (int at = column; at < count * stride; at += stride) {
        if (words[at] != 0) {
          found[used++] = column;
          break;
        }
      }
    }
    return used == stride ? found : Arrays.copyOf(found, used);
  }
}
