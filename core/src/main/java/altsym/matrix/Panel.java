package altsym.matrix;

import java.util.Arrays;

/**
 * The part of a {@link PrimeProduct} in a few words of columns and one band of rows.
 *
 * <p>Digits are brought into two halves, which a {@link Kernel} adds up. Over GF(2) there is only
 * one, of the words themselves. Over GF(3) two words give one with the bits of their ones and one
 * with the bits of their twos. Otherwise each half has every second or fourth digit of a word, in
 * {@link Lanes}. Up to the prime 13 the sums come from tables, by the method of the four Russians.
 */
final class Panel {
  /** So many rows of the right factor stay in the fastest cache. */
  static final int MOST_TERMS = 128;

  private static final long LOW_NIBBLES = Lanes.BYTES * 0x0f;

  /** Both halves of the tables, or of the rows for a product without tables. */
  private static final ThreadLocal<long[][]> SCRATCH = new ThreadLocal<>();

  private final PrimeProduct product;
  private final Digits digits;
  private final Kernel kernel;
  private final int width;
  private final int[] columns;
  private final int firstRow;
  private final int rows;
  private final int[][] factors;
  private final long[][] sums;

  /** Where the digits of the first half lie in their lanes; those of the second follow them. */
  private final int shift;

  Panel(
      PrimeProduct product,
      Kernel kernel,
      int[] columns,
      int pass,
      int firstRow,
      int rows,
      int[][] factors) {
    this.factors = factors;
    this.product = product;
    this.kernel = kernel;
    this.columns = columns;
    this.firstRow = firstRow;
    digits = product.digits;
    width = kernel.width();
    shift = 2 * pass * digits.bits;
    this.rows = rows;
    sums = new long[digits.prime == 2 ? 1 : 2][];
    for (int half = 0; half < sums.length; half++) {
      sums[half] = new long[(rows + 3) / 4 * 4 * width];
    }
  }

  void add() {
    if (SCRATCH.get() == null) {
      SCRATCH.set(new long[2][Kernel.TABLES]);
    }
    load(product.target, firstRow, rows, 1, sums, 0, width);
    if (digits.hasTables()) {
      addFromTables(SCRATCH.get());
    } else {
      addMultiples(SCRATCH.get());
    }
    if (digits.prime > 3) {
      kernel.reduce(digits.sums, sums[0]);
      kernel.reduce(digits.sums, sums[1]);
    }
    store();
  }

  /** Brings the panel's part of every {@code skip}-th row into halves, {@code step} words apart. */
  private void load(
      Block source, int first, int count, int skip, long[][] halves, int start, int step) {
    long[] into = halves[0];
    long[] second = halves[halves.length - 1];
    long[] words = source.words;
    int stride = skip * source.stride;
    for (int index = 0; index < columns.length; index += digits.prime == 3 ? 2 : 1) {
      int from = first * source.stride + columns[index];
      if (digits.prime == 2) {
        for (int row = 0, to = start + index; row < count; row++, from += stride, to += step) {
          into[to] = words[from];
        }
      } else if (digits.prime == 3) {
        int gap = gap(index);
        for (int row = 0, to = start + index / 2; row < count; row++, from += stride, to += step) {
          long exchanged = exchanged(words[from], words[from + gap]);
          into[to] = words[from] ^ exchanged << 1;
          second[to] = words[from + gap] ^ exchanged;
        }
      } else {
        long low = digits.lowDigits(digits.sums);
        for (int row = 0, to = start + index; row < count; row++, from += stride, to += step) {
          into[to] = words[from] >>> shift & low;
          second[to] = words[from] >>> (shift + digits.bits) & low;
        }
      }
    }
  }

  /** Writes the sums back to the target. */
  private void store() {
    long[] words = product.target.words;
    int stride = product.target.stride;
    long[] first = sums[0];
    long[] second = sums[sums.length - 1];
    for (int index = 0; index < columns.length; index += digits.prime == 3 ? 2 : 1) {
      int to = firstRow * stride + columns[index];
      if (digits.prime == 2) {
        for (int row = 0, from = index; row < rows; row++, from += width, to += stride) {
          words[to] = first[from];
        }
      } else if (digits.prime == 3) {
        int gap = gap(index);
        for (int row = 0, from = index / 2; row < rows; row++, from += width, to += stride) {
          long exchanged = exchanged(first[from], second[from]);
          words[to] = first[from] ^ exchanged << 1;
          words[to + gap] = second[from] ^ exchanged;
        }
      } else {
        long kept = ~((digits.lowDigits(digits.sums) * ((1L << digits.bits) + 1)) << shift);
        for (int row = 0, from = index; row < rows; row++, from += width, to += stride) {
          words[to] = (words[to] & kept) | (first[from] | second[from] << digits.bits) << shift;
        }
      }
    }
  }

  /** Returns the distance to a word's partner over GF(3). An odd word out is its own partner. */
  private int gap(int index) {
    return columns[Math.min(index + 1, columns.length - 1)] - columns[index];
  }

  /** Returns the change that exchanges the odd bits of one word with the even bits of another. */
  private static long exchanged(long first, long second) {
    return (first >>> 1 ^ second) & Digits.EVEN_BITS;
  }

  private void fold() {
    Lanes lanes = digits.sums;
    for (long[] half : sums) {
      for (int index = 0; index < half.length; index++) {
        half[index] = lanes.fold(half[index]);
      }
    }
  }

  /**
   * A byte has a low and a high nibble. Entries for whole bytes halve the look-ups, but their
   * number is the square of that for nibbles. Either way they are numbered closely, to suit the
   * cache.
   */
  private void addFromTables(long[][] tables) {
    Block left = product.left;
    long[] codes = new long[rows];
    int radix = digits.nibbles[digits.nibbles.length - 1] + 1;
    int entries = digits.nibbles.length * digits.nibbles.length;
    boolean wholeBytes = rows > 2 * entries;
    int highStart = wholeBytes ? 0 : radix;
    int highStep = wholeBytes ? radix : 1;
    for (long[] half : tables) {
      Arrays.fill(half, 0, entry(1), 0);
      Arrays.fill(half, entry(highStart), entry(highStart + 1), 0);
    }
    for (int word = 0; word < left.stride; word++) {
      if (digits.prime > 3 && word > 0 && word % digits.run == 0) {
        fold();
      }
      fillNibbles(tables, word * digits.perWord, 0, 1);
      fillNibbles(tables, word * digits.perWord + 4 / digits.bits, highStart, highStep);
      if (wholeBytes) {
        for (int high : digits.nibbles) {
          for (int low : digits.nibbles) {
            addEntries(tables, high * radix + low, high * radix, low, 0);
          }
        }
        pick(tables, codes, word, 1, radix, 0);
      } else {
        pick(tables, codes, word, 1, 0, 0);
        pick(tables, codes, word, 0, 1, radix);
      }
    }
  }

  private int entry(int number) {
    return number * Long.BYTES * width;
  }

  /** Adds for each byte of one word in every row the entry whose number has the given weights. */
  private void pick(long[][] tables, long[] codes, int word, long low, long high, long start) {
    long[] words = product.left.words;
    int stride = product.left.stride;
    for (int row = 0, from = firstRow * stride + word; row < rows; row++, from += stride) {
      codes[row] =
          low * (words[from] & LOW_NIBBLES)
              + high * (words[from] >>> 4 & LOW_NIBBLES)
              + start * Lanes.BYTES;
    }
    if (digits.prime == 2) {
      kernel.pickBinary(tables[0], codes, sums[0]);
    } else if (digits.prime == 3) {
      kernel.pickTernary(tables, codes, sums);
    } else {
      kernel.pick(tables[0], codes, sums[0]);
      kernel.pick(tables[1], codes, sums[1]);
    }
  }

  /**
   * Makes entry {@code start + v * step} for each value v of the nibbles whose first digit
   * multiplies a given row. What belongs to rows or columns past the last holds anything.
   */
  private void fillNibbles(long[][] tables, int first, int start, int step) {
    int perByte = Byte.SIZE / digits.bits;
    for (int nibble : digits.nibbles) {
      int place = Integer.numberOfTrailingZeros(nibble) / digits.bits;
      int unit = 1 << (place * digits.bits);
      if (nibble == unit) {
        int count =
            Math.min(Long.BYTES, (product.right.count - first - place + perByte - 1) / perByte);
        load(
            product.right,
            first + place,
            count,
            perByte,
            tables,
            entry(start + unit * step),
            width);
      } else {
        addEntries(
            tables,
            start + nibble * step,
            start + (nibble - unit) * step,
            start + unit * step,
            digits.prime);
      }
    }
  }

  private void addEntries(long[][] tables, int sum, int first, int second, int modulus) {
    if (digits.prime == 2) {
      kernel.addBinaryEntries(tables[0], sum, first, second);
    } else if (digits.prime == 3) {
      kernel.addTernaryEntries(tables[0], tables[1], sum, first, second);
    } else {
      kernel.addEntries(tables[0], sum, first, second, modulus);
      kernel.addEntries(tables[1], sum, first, second, modulus);
    }
  }

  private void addMultiples(long[][] terms) {
    int bytes = digits.bits / Byte.SIZE;
    for (int word = 0; word < product.left.stride; word += digits.run) {
      if (word > 0) {
        fold();
      }
      int first = word * digits.perWord;
      int count = Math.min(digits.run * digits.perWord, product.right.count - first);
      load(product.right, first, count, 1, terms, 0, bytes * width);
      for (int row = 0; bytes == 2 && row < count; row++) {
        // A digit of two bytes is two terms, and the second multiplies 256 times the row.
        for (int at = 2 * row * width; at < 2 * row * width + width; at++) {
          terms[0][at + width] = digits.sums.reduce(terms[0][at] << Byte.SIZE);
          terms[1][at + width] = digits.sums.reduce(terms[1][at] << Byte.SIZE);
        }
      }
      kernel.addMultiples(
          terms, digits.words(count) * Long.BYTES, factors[word / digits.run], sums);
    }
  }
}
