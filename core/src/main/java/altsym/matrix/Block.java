package altsym.matrix;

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
}
