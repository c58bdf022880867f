package altsym.matrix;

import java.util.Arrays;

/**
 * A product by the method of the four Russians, for primes up to 13: each byte or half byte of the
 * left factor picks a prepared sum of rows of the right. It takes a few {@link Slices} at a time.
 *
 * <p>The eight bytes of a <em>code</em> have eight tables, which are interleaved: entry v for byte
 * j starts at {@code (8 * v + j) * width}. Entries are given by their numbers.
 */
final class TableProduct {
  /** So many rows of sums stay in the cache. */
  private static final int BAND = 2048;

  /** A <em>nibble</em> is half a byte. */
  private static final long LOW_NIBBLES = Lanes.BYTES * 0x0f;

  /** The inner loops. Sums for primes above 3 are in bytes. */
  interface Loops extends Sums {
    /** Sets an entry, in all eight tables, to the sum of two others; reduced, if that is asked. */
    void addEntries(int prime, long[] tables, int sum, int first, int second, boolean reduced);

    /** Adds to each row of sums the eight entries that its code picks. */
    void pick(int prime, long[] tables, long[] codes, int rows, long[] sums);
  }

  private final PrimeProduct product;
  private final Digits digits;
  private final Loops loops;
  private final Slices slices;
  private final int width;
  private final int digitsPerByte;
  private final long[] tables;

  /** The rows of the right factor, sorted by the place in its byte of the digit that takes each. */
  private final long[] terms;

  private final long[] codes;
  private final long[] sums;

  /** The present <em>panel</em>: the slices and the rows whose sums are being formed. */
  private int firstSlice;

  private int sliceCount;
  private int firstRow;
  private int rows;

  TableProduct(PrimeProduct product, Loops loops) {
    this.product = product;
    this.loops = loops;
    digits = product.digits();
    slices = new Slices(product, digits.bytes);
    width = loops.width();
    digitsPerByte = Byte.SIZE / digits.bits;
    Scratch scratch = Scratch.get();
    tables = scratch.tables(entry(256));
    terms = scratch.right(entry(product.left().stride * digitsPerByte));
    codes = scratch.left(BAND);
    sums = scratch.sums(BAND * width);
  }

  void add() {
    int step = digits.prime == 2 ? width : width / 2;
    for (firstRow = 0; firstRow < product.left().count; firstRow += BAND) {
      rows = Math.min(BAND, product.left().count - firstRow);
      for (firstSlice = 0; firstSlice < slices.count; firstSlice += step) {
        sliceCount = Math.min(step, slices.count - firstSlice);
        addPanel();
      }
    }
  }

  private void addPanel() {
    Arrays.fill(sums, 0, rows * width, 0);
    for (int place = 0; place < digitsPerByte; place++) {
      int count = (product.right().count - place + digitsPerByte - 1) / digitsPerByte;
      for (int index = 0; index < sliceCount; index++) {
        int to = term(0, place) + index;
        slices.read(firstSlice + index, place, count, digitsPerByte, terms, to, width, width / 2);
      }
    }
    addFromTables();
    if (digits.prime > 3) {
      loops.reduce(digits.bytes, sums, rows * width);
    }
    for (int index = 0; index < sliceCount; index++) {
      slices.add(firstSlice + index, firstRow, rows, sums, index, width, width / 2);
    }
  }

  /**
   * A byte has a low and a high nibble. Entries for whole bytes halve the look-ups, but their
   * number is the square of that for nibbles. Either way they are numbered closely, to suit the
   * cache.
   */
  private void addFromTables() {
    int[] nibbles = digits.nibbles;
    int radix = nibbles[nibbles.length - 1] + 1;
    boolean wholeBytes = rows > 2 * nibbles.length * nibbles.length;
    int highStart = wholeBytes ? 0 : radix;
    // A word of the left factor adds sixteen residues.
    int run = digits.bytes.room(2L * Long.BYTES * (digits.prime - 1));
    Arrays.fill(tables, 0, entry(1), 0);
    Arrays.fill(tables, entry(highStart), entry(highStart + 1), 0);
    for (int word = 0; word < product.left().stride; word++) {
      if (digits.prime > 3 && word > 0 && word % run == 0) {
        loops.fold(digits.bytes, sums, rows * width);
      }
      fillNibbles(word, 0, 0, 1);
      fillNibbles(word, digitsPerByte / 2, highStart, wholeBytes ? radix : 1);
      if (wholeBytes) {
        for (int high : nibbles) {
          for (int low : nibbles) {
            loops.addEntries(digits.prime, tables, high * radix + low, high * radix, low, false);
          }
        }
        pick(word, 1, radix, 0);
      } else {
        pick(word, 1, 0, 0);
        pick(word, 0, 1, radix);
      }
    }
  }

  private int entry(int number) {
    return number * Long.BYTES * width;
  }

  /** Returns where the eight terms start that one word has at some place of its bytes. */
  private int term(int word, int place) {
    return entry(place * product.left().stride + word);
  }

  /** Adds for each byte of one word in every row the entry whose number has the given weights. */
  private void pick(int word, long low, long high, long start) {
    long[] words = product.left().words;
    int stride = product.left().stride;
    for (int row = 0, from = firstRow * stride + word; row < rows; row++, from += stride) {
      codes[row] =
          low * (words[from] & LOW_NIBBLES)
              + high * (words[from] >>> 4 & LOW_NIBBLES)
              + start * Lanes.BYTES;
    }
    loops.pick(digits.prime, tables, codes, rows, sums);
  }

  /**
   * Makes entry {@code start + v * step} for each value v of the nibbles that start at some place
   * in the bytes of a word. What belongs to rows or columns past the last holds anything.
   */
  private void fillNibbles(int word, int first, int start, int step) {
    for (int nibble : digits.nibbles) {
      int place = Integer.numberOfTrailingZeros(nibble) / digits.bits;
      int unit = 1 << (place * digits.bits);
      if (nibble == unit) {
        System.arraycopy(
            terms, term(word, first + place), tables, entry(start + unit * step), entry(1));
      } else {
        int smaller = start + (nibble - unit) * step;
        loops.addEntries(
            digits.prime, tables, start + nibble * step, smaller, start + unit * step, true);
      }
    }
  }
}
