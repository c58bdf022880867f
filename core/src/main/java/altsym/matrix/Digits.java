package altsym.matrix;

/**
 * Residues modulo a prime, packed into words from the low end. A <em>digit</em> takes 1, 2, 4, 8 or
 * 16 bits, the least of these that holds it.
 *
 * <p>Java takes the distance of a shift modulo 64. This package relies on that: a shift by {@code
 * index * bits} finds a digit within its word, and a shift by −k is one by 64 − k.
 */
final class Digits {

  /** The low bit of each digit modulo 3, which is set for 1; the high bit is set for 2. */
  static final long EVEN_BITS = Lanes.ones(2);

  /** Lanes that must be folded more often than this are slower than lanes twice as wide. */
  private static final int LEAST_TERMS_PER_FOLD = 12;

  final int prime;
  final int bits;
  final int perWord;

  /** Lanes four digits wide, which hold a product of two digits with room to spare. */
  final Lanes quarters;

  /** The mask of every fourth digit. */
  final long quarterDigits;

  /** Rounded up at three digits' precision, which makes the quotient of a number below p² exact. */
  private final long reciprocal;

  /** The lanes in which entries of tables are added up. */
  final Lanes bytes;

  /** The narrowest lanes in which multiples are added up, and how many between two folds. */
  final Lanes sums;

  final int termsPerFold;

  /** The values other than 0 that half a byte of digits can have, in increasing order. */
  final int[] nibbles;

  /** The top bit of each digit, and in each digit what the prime lacks of 2^bits. */
  private final long tops;

  private final long bias;

  private final int mask;
  private final int wordShift;

  Digits(int prime) {
    this.prime = prime;
    // The least power of 2 that is at least the length of p in bits.
    bits = prime == 2 ? 1 : 2 * Integer.highestOneBit(31 - Integer.numberOfLeadingZeros(prime));
    perWord = Long.SIZE / bits;
    mask = (1 << bits) - 1;
    tops = Lanes.ones(bits) << (bits - 1);
    bias = Lanes.ones(bits) * (mask + 1 - prime);
    wordShift = Integer.numberOfTrailingZeros(perWord);
    quarters = new Lanes(prime, Math.max(Byte.SIZE, 4 * bits));
    quarterDigits = lowDigits(quarters);
    reciprocal = (1L << (3 * bits)) / prime + 1;
    bytes = new Lanes(prime, Byte.SIZE);
    // A factor is one byte of a digit at most.
    long largestTerm = (long) Math.min(prime - 1, 255) * (prime - 1);
    Lanes narrow = new Lanes(prime, Short.SIZE);
    sums =
        narrow.room(largestTerm) >= LEAST_TERMS_PER_FOLD ? narrow : new Lanes(prime, Integer.SIZE);
    termsPerFold = sums.room(largestTerm);
    nibbles =
        prime == 3
            ? new int[] {1, 2, 4, 5, 6, 8, 9, 10}
            : new int[prime == 2 ? 15 : Math.min(15, prime - 1)];
    for (int index = 0; prime != 3 && index < nibbles.length; index++) {
      nibbles[index] = index + 1;
    }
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

  /** Sets a digit that is zero so far; in any other it flips those bits. */
  void put(long[] words, int start, int index, int digit) {
    words[start + (index >> wordShift)] ^= (long) digit << (index * bits);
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

  /**
   * Likewise for a run in each of some rows, which start {@code stride} words apart in one array.
   */
  void addMultiples(long[] words, int to, int factor, int from, int length, int rows, int stride) {
    for (int index = 0; index < length && factor != 0; index++) {
      int distance = to - from;
      int end = from + rows * stride;
      if (prime == 2) {
        for (int at = from + index; at < end; at += stride) {
          words[at + distance] ^= words[at];
        }
      } else {
        for (int at = from + index; at < end; at += stride) {
          words[at + distance] = plusMultiple(words[at + distance], factor, words[at]);
        }
      }
    }
  }

  /** Adds two words of digits, for a prime above 3. */
  long plus(long word, long other) {
    // With the bias, a digit overflows exactly if the sum reaches the prime.
    long biased = word + bias;
    long low = (biased & ~tops) + (other & ~tops);
    long overflows = ((biased & other) | ((biased | other) & low)) & tops;
    // What a digit borrows from its neighbour here, it has carried there.
    return word + other - (overflows >>> (bits - 1)) * prime;
  }

  /** Adds two words of digits modulo 3, by logic on the bits for 1 and for 2. */
  static long plusTernary(long word, long other) {
    long crossed = word | swapPairs(other);
    return swapPairs((word | other) ^ crossed) ^ crossed;
  }

  private long plusMultiple(long word, int factor, long other) {
    if (prime == 3) {
      return plusTernary(word, factor == 1 ? other : swapPairs(other));
    }
    if (factor <= 2) {
      return plus(word, factor == 1 ? other : plus(other, other));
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

  /** Returns word + factor · other in every fourth digit, reduced by multiplying by 1/p. */
  private long quarter(long word, int factor, long other, int shift) {
    long sum = (word >>> shift & quarterDigits) + factor * (other >>> shift & quarterDigits);
    return (sum - ((sum * reciprocal) >>> (3 * bits) & quarterDigits) * prime) << shift;
  }
}
