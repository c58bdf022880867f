package altsym.matrix;

/**
 * Residues modulo a prime, packed into words from the low end. A <em>digit</em> takes 1, 2, 4, 8 or
 * 16 bits, the least of these that holds it.
 */
final class Digits {
  static final long EVEN_BITS = Lanes.ones(2);

  final int prime;
  final int bits;
  final int perWord;

  /** Lanes four digits wide, which hold a product of two digits with room to spare. */
  final Lanes quarters;

  final long quarterDigits;

  /** Rounded up at three digits' precision, which makes the quotient of a number below p² exact. */
  private final long reciprocal;

  /** The lanes in which the kernels add up. */
  final Lanes sums;

  /** How many words of the left factor a kernel may take before its sums must be folded. */
  final int run;

  /** The values other than 0 that half a byte of digits can have, in increasing order. */
  final int[] nibbles;

  /** How often a {@link Panel} must be summed to cover all digits of its words. */
  final int passes;

  private final int mask;
  private final int wordShift;

  Digits(int prime) {
    this.prime = prime;
    bits = prime == 2 ? 1 : 2 * Integer.highestOneBit(31 - Integer.numberOfLeadingZeros(prime));
    perWord = Long.SIZE / bits;
    mask = (1 << bits) - 1;
    wordShift = Integer.numberOfTrailingZeros(perWord);
    quarters = new Lanes(prime, Math.max(Byte.SIZE, 4 * bits));
    quarterDigits = lowDigits(quarters);
    reciprocal = (1L << (3 * bits)) / prime + 1;
    // A byte of the left factor adds two residues from a table, or a multiple of one residue.
    long perByte = (hasTables() ? 2L : Math.min(prime - 1, 255)) * (prime - 1);
    Lanes narrow = new Lanes(prime, hasTables() ? Byte.SIZE : Short.SIZE);
    sums =
        bits <= Byte.SIZE && narrow.room(perByte) >= Long.BYTES
            ? narrow
            : new Lanes(prime, Integer.SIZE);
    run = Math.min(sums.room(perByte), Panel.MOST_TERMS) / Long.BYTES;
    passes = prime <= 3 ? 1 : sums.bits / bits / 2;
    nibbles =
        prime == 3
            ? new int[] {1, 2, 4, 5, 6, 8, 9, 10}
            : new int[prime == 2 ? 15 : Math.min(15, prime - 1)];
    for (int index = 0; prime != 3 && index < nibbles.length; index++) {
      nibbles[index] = index + 1;
    }
  }

  /** Tells whether a byte holds several digits, so that a table of their sums is worth making. */
  boolean hasTables() {
    return bits < Byte.SIZE;
  }

  /** Returns the number of words that hold so many digits. */
  int words(int count) {
    return (count + perWord - 1) >> wordShift;
  }

  /** Returns the word that has a digit's bits set at the low end of each lane. */
  long lowDigits(Lanes lanes) {
    return lanes.ones * mask;
  }

  /** Returns a digit, counted from the word at {@code start}. */
  int get(long[] words, int start, int index) {
    return (int) (words[start + (index >> wordShift)] >>> (index * bits)) & mask;
  }

  /** Sets a digit that is zero so far. */
  void put(long[] words, int start, int index, int digit) {
    words[start + (index >> wordShift)] |= (long) digit << (index * bits);
  }

  /** Sets a run of digits down a column of zeros, in rows that start {@code stride} words apart. */
  void spread(long[] source, int from, int count, long[] target, int to, int stride, int column) {
    for (int index = 0; index < count; index++) {
      put(target, to + index * stride, column, get(source, from, index));
    }
  }

  /** Adds a multiple of a run of words to another. */
  void addMultiple(long[] target, int to, int factor, long[] source, int from, int length) {
    if (factor == 0) {
      return;
    }
    if (prime == 2) {
      for (int index = 0; index < length; index++) {
        target[to + index] ^= source[from + index];
      }
      return;
    }
    for (int index = 0; index < length; index++) {
      target[to + index] = plusMultiple(target[to + index], factor, source[from + index]);
    }
  }

  private long plusMultiple(long word, int factor, long other) {
    if (prime == 3) {
      long swapped = swapPairs(other);
      long term = factor == 1 ? other : swapped;
      long crossed = word | (factor == 1 ? swapped : other);
      return swapPairs((word | term) ^ crossed) ^ crossed;
    }
    return quarter(word, factor, other, 0)
        | quarter(word, factor, other, bits)
        | quarter(word, factor, other, 2 * bits)
        | quarter(word, factor, other, 3 * bits);
  }

  /** Negates digits modulo 3. */
  private static long swapPairs(long word) {
    return (word >>> 1 & EVEN_BITS) | (word & EVEN_BITS) << 1;
  }

  private long quarter(long word, int factor, long other, int shift) {
    long sum = (word >>> shift & quarterDigits) + factor * (other >>> shift & quarterDigits);
    return (sum - ((sum * reciprocal) >>> (3 * bits) & quarterDigits) * prime) << shift;
  }
}
