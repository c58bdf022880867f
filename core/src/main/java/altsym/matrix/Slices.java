package altsym.matrix;

/**
 * The columns of a product, cut into <em>slices</em> in the form in which kernels add them up.
 *
 * <p>Over GF(2) a slice is one word of a row. Otherwise it has two <em>halves</em>. Over GF(3) two
 * words give one half with the bits of their ones, and one with the bits of their twos. For larger
 * primes each half has every second or fourth digit of one word, in {@link Lanes}.
 */
final class Slices {
  /** The number of slices. */
  final int count;

  private final Block source;
  private final Block target;
  private final Digits digits;
  private final int[] columns;

  /** The bits of a word that its first half takes, and the logarithm of its number of slices. */
  private final long low;

  private final int split;

  /** Ignores the lanes over GF(2) and GF(3). */
  Slices(PrimeProduct product, Lanes lanes) {
    source = product.right();
    target = product.target();
    digits = product.digits();
    columns = product.columns();
    low = digits.lowDigits(lanes);
    split = digits.prime > 3 && lanes.bits == 4 * digits.bits ? 1 : 0;
    count = digits.prime == 3 ? (columns.length + 1) / 2 : columns.length << split;
  }

  /**
   * Copies a slice of every {@code skip}-th row of the right factor to places {@code step} words
   * apart.
   *
   * @param half the distance from the first half to the second
   */
  void read(int slice, int first, int rows, int skip, long[] into, int to, int step, int half) {
    long[] words = source.words;
    int stride = skip * source.stride;
    int from = first * source.stride + column(slice);
    if (digits.prime == 2) {
      for (int row = 0; row < rows; row++, from += stride, to += step) {
        into[to] = words[from];
      }
    } else if (digits.prime == 3) {
      int gap = gap(slice);
      for (int row = 0; row < rows; row++, from += stride, to += step) {
        long word = words[from];
        long partner = words[from + gap];
        long exchanged = exchanged(word, partner);
        into[to] = word ^ exchanged << 1;
        into[to + half] = partner ^ exchanged;
      }
    } else {
      int bits = digits.bits;
      int shift = shift(slice);
      long mask = low;
      for (int row = 0; row < rows; row++, from += stride, to += step) {
        long word = words[from] >>> shift;
        into[to] = word & mask;
        into[to + half] = word >>> bits & mask;
      }
    }
  }

  /**
   * Adds sums to a slice of the target's rows. They lie as {@link #read} puts them, and are
   * reduced.
   */
  void add(int slice, int first, int rows, long[] sums, int from, int step, int half) {
    long[] words = target.words;
    int stride = target.stride;
    int to = first * stride + column(slice);
    if (digits.prime == 2) {
      for (int row = 0; row < rows; row++, from += step, to += stride) {
        words[to] ^= sums[from];
      }
    } else if (digits.prime == 3) {
      int gap = gap(slice);
      for (int row = 0; row < rows; row++, from += step, to += stride) {
        long ones = sums[from];
        long twos = sums[from + half];
        long exchanged = exchanged(ones, twos);
        long partner = Digits.plusTernary(words[to + gap], twos ^ exchanged);
        words[to] = Digits.plusTernary(words[to], ones ^ exchanged << 1);
        words[to + gap] = partner;
      }
    } else {
      int bits = digits.bits;
      int shift = shift(slice);
      for (int row = 0; row < rows; row++, from += step, to += stride) {
        words[to] = digits.plus(words[to], (sums[from] | sums[from + half] << bits) << shift);
      }
    }
  }

  private int column(int slice) {
    return columns[digits.prime == 3 ? 2 * slice : slice >> split];
  }

  private int shift(int slice) {
    return 2 * (slice & split) * digits.bits;
  }

  /** Returns the distance to a word's partner over GF(3). An odd word out is its own partner. */
  private int gap(int slice) {
    return columns[Math.min(2 * slice + 1, columns.length - 1)] - columns[2 * slice];
  }

  /** Returns the change that exchanges the odd bits of one word with the even bits of another. */
  private static long exchanged(long first, long second) {
    return (first >>> 1 ^ second) & Digits.EVEN_BITS;
  }
}
