package altsym.matrix;

import static altsym.matrix.VectorKernel.LONGS;
import static altsym.matrix.VectorKernel.WORDS;
import static jdk.incubator.vector.LongVector.broadcast;
import static jdk.incubator.vector.LongVector.fromArray;
import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.XOR;

import java.util.Arrays;
import jdk.incubator.vector.LongVector;

/**
 * A product over GF(2) or GF(3) without tables. The lanes of a vector are <em>rows</em>: each digit
 * of the left factor becomes a mask, which lets a word of the right factor into that row's sum. So
 * no lane is idle, however short the rows are.
 *
 * <p>This pays with AVX-512, where one instruction does any logic on three vectors. It overwrites
 * one of them, and the operands below are in the order in which the compiler makes that the sum.
 */
final class MaskProduct {
  /** The inner loops hold so many rows of sums. */
  private static final int ROWS = 2 * WORDS;

  /** Two vectors of rows by four words make eight running sums, which stay in registers. */
  private static final int WIDTH = 4;

  private final PrimeProduct product;
  private final Digits digits;
  private final Slices slices;

  /** The rows, rounded up to {@link #ROWS}. */
  private final int height;

  private final int rows;

  /** For each {@link #ROWS} rows of the left factor their first words, then their second. */
  private final long[] codes;

  private final long[] terms;

  /** The first word of every row, then the second. */
  private final long[] sums;

  MaskProduct(PrimeProduct product) {
    this.product = product;
    digits = product.digits();
    slices = new Slices(product, digits.bytes);
    rows = product.left().count;
    height = (rows + ROWS - 1) / ROWS * ROWS;
    Scratch scratch = Scratch.get();
    codes = scratch.left(height * product.left().stride);
    terms = scratch.right(product.right().count * WIDTH);
    sums = scratch.sums(height * WIDTH);
  }

  void add() {
    int step = digits.prime == 2 ? WIDTH : WIDTH / 2;
    readCodes();
    for (int slice = 0; slice < slices.count; slice += step) {
      addPanel(slice, Math.min(step, slices.count - slice));
    }
  }

  private void readCodes() {
    Block left = product.left();
    for (int row = 0; row < rows; row += ROWS) {
      for (int word = 0; word < left.stride; word++) {
        int from = row * left.stride + word;
        int to = row * left.stride + word * ROWS;
        for (int end = to + Math.min(ROWS, rows - row); to < end; to++, from += left.stride) {
          codes[to] = left.words[from];
        }
      }
    }
  }

  /** What belongs to rows or slices past the last holds anything, and is never written back. */
  private void addPanel(int firstSlice, int count) {
    Block right = product.right();
    Arrays.fill(sums, 0, height * WIDTH, 0);
    for (int index = 0; index < count; index++) {
      slices.read(firstSlice + index, 0, right.count, 1, terms, index, WIDTH, WIDTH / 2);
    }
    for (int row = 0; row < rows; row += ROWS) {
      int at = row * product.left().stride;
      for (int first = 0; first < right.count; first += digits.perWord, at += ROWS) {
        int end = Math.min(first + digits.perWord, right.count);
        if (digits.prime == 2) {
          addBinary(codes, at, terms, first, end, sums, row, height);
        } else {
          addTernary(codes, at, terms, first, end, sums, row, height);
        }
      }
    }
    for (int index = 0; index < count; index++) {
      slices.add(firstSlice + index, 0, rows, sums, index * height, 1, 2 * height);
    }
  }

  /**
   * Takes the terms of one word of codes from the last down, so that each digit comes to the top.
   */
  private static void addBinary(
      long[] codes, int at, long[] terms, int first, int end, long[] sums, int row, int step) {
    LongVector upper = fromArray(LONGS, codes, at).lanewise(LSHL, -end);
    LongVector lower = fromArray(LONGS, codes, at + WORDS).lanewise(LSHL, -end);
    LongVector a0 = fromArray(LONGS, sums, row);
    LongVector b0 = fromArray(LONGS, sums, row + WORDS);
    LongVector a1 = fromArray(LONGS, sums, row + step);
    LongVector b1 = fromArray(LONGS, sums, row + step + WORDS);
    LongVector a2 = fromArray(LONGS, sums, row + 2 * step);
    LongVector b2 = fromArray(LONGS, sums, row + 2 * step + WORDS);
    LongVector a3 = fromArray(LONGS, sums, row + 3 * step);
    LongVector b3 = fromArray(LONGS, sums, row + 3 * step + WORDS);
    for (int term = WIDTH * (end - 1); term >= WIDTH * first; term -= WIDTH) {
      LongVector upperMask = upper.lanewise(ASHR, 63);
      LongVector lowerMask = lower.lanewise(ASHR, 63);
      upper = upper.add(upper);
      lower = lower.add(lower);
      LongVector x0 = broadcast(LONGS, terms[term]);
      a0 = upperMask.and(x0).lanewise(XOR, a0);
      b0 = lowerMask.and(x0).lanewise(XOR, b0);
      LongVector x1 = broadcast(LONGS, terms[term + 1]);
      a1 = upperMask.and(x1).lanewise(XOR, a1);
      b1 = lowerMask.and(x1).lanewise(XOR, b1);
      LongVector x2 = broadcast(LONGS, terms[term + 2]);
      a2 = upperMask.and(x2).lanewise(XOR, a2);
      b2 = lowerMask.and(x2).lanewise(XOR, b2);
      LongVector x3 = broadcast(LONGS, terms[term + 3]);
      a3 = upperMask.and(x3).lanewise(XOR, a3);
      b3 = lowerMask.and(x3).lanewise(XOR, b3);
    }
    a0.intoArray(sums, row);
    b0.intoArray(sums, row + WORDS);
    a1.intoArray(sums, row + step);
    b1.intoArray(sums, row + step + WORDS);
    a2.intoArray(sums, row + 2 * step);
    b2.intoArray(sums, row + 2 * step + WORDS);
    a3.intoArray(sums, row + 3 * step);
    b3.intoArray(sums, row + 3 * step + WORDS);
  }

  /**
   * Likewise. A sum is held as the bits of its digits other than 0, and their signs; the sign of a
   * 0 is anything.
   */
  private static void addTernary(
      long[] codes, int at, long[] terms, int first, int end, long[] sums, int row, int step) {
    LongVector upper = fromArray(LONGS, codes, at).lanewise(LSHL, -2L * end);
    LongVector lower = fromArray(LONGS, codes, at + WORDS).lanewise(LSHL, -2L * end);
    LongVector a0Sign = fromArray(LONGS, sums, row + 2 * step);
    LongVector a0 = fromArray(LONGS, sums, row).or(a0Sign);
    LongVector b0Sign = fromArray(LONGS, sums, row + 2 * step + WORDS);
    LongVector b0 = fromArray(LONGS, sums, row + WORDS).or(b0Sign);
    LongVector a1Sign = fromArray(LONGS, sums, row + 3 * step);
    LongVector a1 = fromArray(LONGS, sums, row + step).or(a1Sign);
    LongVector b1Sign = fromArray(LONGS, sums, row + 3 * step + WORDS);
    LongVector b1 = fromArray(LONGS, sums, row + step + WORDS).or(b1Sign);
    for (int term = WIDTH * (end - 1); term >= WIDTH * first; term -= WIDTH) {
      LongVector upperSign = upper.lanewise(ASHR, 63);
      LongVector upperMask = upper.add(upper).or(upper).lanewise(ASHR, 63);
      upper = upper.lanewise(LSHL, 2);
      LongVector lowerSign = lower.lanewise(ASHR, 63);
      LongVector lowerMask = lower.add(lower).or(lower).lanewise(ASHR, 63);
      lower = lower.lanewise(LSHL, 2);
      LongVector x0Sign = broadcast(LONGS, terms[term + 2]);
      LongVector x0 = broadcast(LONGS, terms[term]);
      LongVector a0Added = x0.or(x0Sign).and(upperMask);
      LongVector a0Opposite = upperSign.lanewise(XOR, x0Sign).lanewise(XOR, a0Sign);
      a0Sign = a0Opposite.or(a0).and(a0Added).lanewise(XOR, a0Sign);
      a0 = a0.or(a0Added).lanewise(XOR, a0Added.and(a0Opposite).and(a0));
      LongVector b0Added = x0.or(x0Sign).and(lowerMask);
      LongVector b0Opposite = lowerSign.lanewise(XOR, x0Sign).lanewise(XOR, b0Sign);
      b0Sign = b0Opposite.or(b0).and(b0Added).lanewise(XOR, b0Sign);
      b0 = b0.or(b0Added).lanewise(XOR, b0Added.and(b0Opposite).and(b0));
      LongVector x1Sign = broadcast(LONGS, terms[term + 3]);
      LongVector x1 = broadcast(LONGS, terms[term + 1]);
      LongVector a1Added = x1.or(x1Sign).and(upperMask);
      LongVector a1Opposite = upperSign.lanewise(XOR, x1Sign).lanewise(XOR, a1Sign);
      a1Sign = a1Opposite.or(a1).and(a1Added).lanewise(XOR, a1Sign);
      a1 = a1.or(a1Added).lanewise(XOR, a1Added.and(a1Opposite).and(a1));
      LongVector b1Added = x1.or(x1Sign).and(lowerMask);
      LongVector b1Opposite = lowerSign.lanewise(XOR, x1Sign).lanewise(XOR, b1Sign);
      b1Sign = b1Opposite.or(b1).and(b1Added).lanewise(XOR, b1Sign);
      b1 = b1.or(b1Added).lanewise(XOR, b1Added.and(b1Opposite).and(b1));
    }
    a0.and(a0Sign).intoArray(sums, row + 2 * step);
    a0.and(a0Sign).lanewise(XOR, a0).intoArray(sums, row);
    b0.and(b0Sign).intoArray(sums, row + 2 * step + WORDS);
    b0.and(b0Sign).lanewise(XOR, b0).intoArray(sums, row + WORDS);
    a1.and(a1Sign).intoArray(sums, row + 3 * step);
    a1.and(a1Sign).lanewise(XOR, a1).intoArray(sums, row + step);
    b1.and(b1Sign).intoArray(sums, row + 3 * step + WORDS);
    b1.and(b1Sign).lanewise(XOR, b1).intoArray(sums, row + step + WORDS);
  }
}
