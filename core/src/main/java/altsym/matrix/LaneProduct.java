package altsym.matrix;

import java.util.Arrays;

/**
 * A product for primes above 3, by multiples of the rows of the right factor in {@link Lanes}. It
 * takes a few {@link Slices} at a time. Each digit of the left factor is a <em>term</em>, or each
 * of its bytes if it has two.
 */
final class LaneProduct {
  /** The rows of sums that the inner loop holds at a time. */
  static final int ROWS = 4;

  /** So many rows of the right factor stay in the fastest cache. */
  private static final int MOST_TERMS = 128;

  /** So many rows of sums stay in the cache. */
  private static final int BAND = 256;

  /** The inner loops. */
  interface Loops extends Sums {
    /**
     * Adds to each of {@link #ROWS} rows of sums a combination of the terms.
     *
     * @param factors those of the first row from {@code start} on, and of each other {@code step}
     *     later
     */
    void addMultiples(
        long[] terms, int count, int[] factors, int start, int step, long[] sums, int at);
  }

  private final PrimeProduct product;
  private final Digits digits;
  private final Loops loops;
  private final Slices slices;
  private final int width;
  private final int termsPerDigit;

  /** The terms in a row of the left factor, with those of its unused digits. */
  private final int length;

  private final int[] factors;
  private final long[] terms;
  private final long[] sums;

  LaneProduct(PrimeProduct product, Loops loops) {
    this.product = product;
    this.loops = loops;
    digits = product.digits();
    slices = new Slices(product, digits.sums);
    width = loops.width();
    termsPerDigit = digits.bits > Byte.SIZE ? 2 : 1;
    length = product.left().stride * digits.perWord * termsPerDigit;
    Scratch scratch = Scratch.get();
    factors = scratch.factors(Math.min(BAND, product.left().count + ROWS) * length);
    terms = scratch.right(MOST_TERMS * width);
    sums = scratch.sums(BAND * width);
  }

  void add() {
    for (int firstRow = 0; firstRow < product.left().count; firstRow += BAND) {
      int rows = Math.min(BAND, product.left().count - firstRow);
      for (int row = 0; row < rows; row++) {
        spreadFactors(firstRow + row, row * length);
      }
      for (int slice = 0; slice < slices.count; slice += width / 2) {
        addPanel(slice, Math.min(width / 2, slices.count - slice), firstRow, rows);
      }
    }
  }

  private void spreadFactors(int row, int to) {
    Block left = product.left();
    int[] into = factors;
    for (int from = row * left.stride; from < (row + 1) * left.stride; from++) {
      long code = left.words[from];
      if (digits.bits == 4) {
        for (int index = 0; index < 16; index++) {
          into[to + index] = (int) (code >>> (4 * index)) & 0x0f;
        }
        to += 16;
      } else {
        for (int index = 0; index < Long.BYTES; index++) {
          into[to + index] = (int) (code >>> (Byte.SIZE * index)) & 0xff;
        }
        to += Long.BYTES;
      }
    }
  }

  /** What belongs to rows or slices past the last holds anything, and is never written back. */
  private void addPanel(int firstSlice, int count, int firstRow, int rows) {
    Arrays.fill(sums, 0, rows * width, 0);
    int run = Math.min(MOST_TERMS, digits.termsPerFold) / termsPerDigit;
    for (int first = 0; first < product.right().count; first += run) {
      if (first > 0) {
        loops.fold(digits.sums, sums, rows * width);
      }
      int taken = Math.min(run, product.right().count - first);
      readTerms(firstSlice, count, first, taken);
      for (int row = 0; row < rows; row += ROWS) {
        int start = row * length + first * termsPerDigit;
        loops.addMultiples(terms, taken * termsPerDigit, factors, start, length, sums, row * width);
      }
    }
    loops.reduce(digits.sums, sums, rows * width);
    for (int index = 0; index < count; index++) {
      slices.add(firstSlice + index, firstRow, rows, sums, index, width, width / 2);
    }
  }

  private void readTerms(int firstSlice, int count, int first, int rows) {
    int step = termsPerDigit * width;
    for (int index = 0; index < count; index++) {
      slices.read(firstSlice + index, first, rows, 1, terms, index, step, width / 2);
    }
    // The high byte of a digit multiplies 256 times the row.
    for (int row = 0; termsPerDigit == 2 && row < rows; row++) {
      for (int at = row * step; at < row * step + width; at++) {
        terms[at + width] = digits.sums.reduce(terms[at] << Byte.SIZE);
      }
    }
  }
}
