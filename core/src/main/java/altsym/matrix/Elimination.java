package altsym.matrix;

import altsym.internal.task.Cancellation;
import java.util.Optional;

/**
 * Gauss-Jordan elimination, one strip of columns at a time. Only the search for a strip's pivots
 * works on single entries. Two products then clear the strip, and do nearly all the work.
 */
final class Elimination {
  private final FiniteField field;
  private final Rows rows;

  /** For each row with a pivot, the place from which it was swapped in. */
  private final int[] origins;

  /** The rows before this one have their pivots. */
  private int rank;

  /**
   * Brings the rows into reduced echelon form in place, as far as the first columns go.
   *
   * @param inverting whether a cleared strip is to hold what has become of an identity beside the
   *     rows, in the columns that belong to its pivots; the rest of that is still as it began
   */
  private Elimination(Rows rows, int columns, boolean inverting) {
    this.rows = rows;
    field = rows.field;
    origins = new int[rows.count()];
    int strip = Strip.width(field, rows.count());
    for (int first = 0; first < columns && rank < rows.count(); first += strip) {
      if (inverting && rank < first) {
        return;
      }
      Cancellation.check();
      clear(first, Math.min(strip, columns - first), inverting);
    }
  }

  static Rows echelon(Rows rows) {
    Rows copy = rows.slice(0, rows.count());
    return copy.slice(0, new Elimination(copy, rows.width(), false).rank);
  }

  static Rows nullSpace(Rows rows) {
    if (startsIndependent(rows)) {
      return new Rows(rows.field, 0, rows.count());
    }
    // An identity starts beside the rows, at a word of its own.
    int start = rows.plane * rows.field.digits.perWord;
    int degree = rows.field.degree();
    Rows both = new Rows(rows.field, rows.count(), start + rows.count());
    for (int index = 0; index < rows.count() * degree; index++) {
      System.arraycopy(rows.words, index * rows.plane, both.words, index * both.plane, rows.plane);
    }
    for (int row = 0; row < rows.count(); row++) {
      both.put(row, start + row, 1);
    }
    int rank = new Elimination(both, rows.width(), false).rank;
    Rows space = new Rows(rows.field, rows.count() - rank, rows.count());
    for (int index = 0; index < space.count() * degree; index++) {
      int from = rank * both.stride + index * both.plane + rows.plane;
      System.arraycopy(both.words, from, space.words, index * space.plane, space.plane);
    }
    return space;
  }

  /**
   * Tells, without any product, whether a few rows are independent already in their first strip.
   */
  private static boolean startsIndependent(Rows rows) {
    int width = Math.min(rows.width(), Strip.width(rows.field, rows.count()));
    Strip strip = Strip.of(rows, 0, width);
    int row = 0;
    while (row < rows.count() && rows.count() <= width && strip.accepts(row)) {
      row++;
    }
    return row == rows.count();
  }

  /** Returns the inverse of a square block, or nothing if it is singular. */
  static Optional<Rows> inverse(Rows square) {
    Elimination done = new Elimination(square.slice(0, square.count()), square.width(), true);
    if (done.rank < square.count()) {
      return Optional.empty();
    }
    // What has been inverted is the block with its rows swapped.
    for (int column = square.count() - 1; column >= 0; column--) {
      if (done.origins[column] != column) {
        done.swapColumns(column, done.origins[column]);
      }
    }
    return Optional.of(done.rows);
  }

  private void clear(int first, int width, boolean inverting) {
    Strip strip = Strip.of(rows, first, width);
    int found = 0;
    for (int row = rank; row < rows.count() && found < width; row++) {
      if (strip.accepts(row)) {
        origins[rank + found] = row;
        swapRows(row, rank + found++);
      }
    }
    if (found == 0) {
      return;
    }
    Block factors = Products.planesSideBySide(rows, first, width);
    if (inverting) {
      replaceByIdentity(first, width, found);
    }
    // Row j of these is zero, or has −1 in column j of the strip and 0 under the other pivots.
    Rows clearing = strip.combinations().times(rows.slice(rank, rank + found));
    // That would leave the accepted rows zero, so each takes one of these once less.
    Digits digits = field.digits;
    for (int column = 0; column < width; column++) {
      if (strip.hasPivot(column)) {
        int start = rank++ * factors.stride;
        int digit = digits.get(factors.words, start, column);
        digits.put(factors.words, start, column, digit ^ Math.floorMod(digit - 1, digits.prime));
      }
    }
    Products.add(factors, clearing, rows);
  }

  /** Leaves nothing in a strip but a 1 for each accepted row. */
  private void replaceByIdentity(int first, int width, int found) {
    int bits = field.digits.bits;
    for (int from = first * bits, end = (first + width) * bits; from < end; ) {
      int count = Math.min(end - from, Long.SIZE - from % Long.SIZE);
      long lowBits = -1L >>> (Long.SIZE - count);
      long kept = ~(lowBits << from);
      for (int at = from / Long.SIZE; at < rows.words.length; at += rows.plane) {
        rows.words[at] &= kept;
      }
      from += count;
    }
    for (int index = 0; index < found; index++) {
      field.digits.put(rows.words, (rank + index) * rows.stride, first + index, 1);
    }
  }

  private void swapRows(int first, int second) {
    for (int word = 0; first != second && word < rows.stride; word++) {
      long held = rows.words[first * rows.stride + word];
      rows.words[first * rows.stride + word] = rows.words[second * rows.stride + word];
      rows.words[second * rows.stride + word] = held;
    }
  }

  private void swapColumns(int first, int second) {
    Digits digits = field.digits;
    for (int start = 0; start < rows.words.length; start += rows.plane) {
      int change = digits.get(rows.words, start, first) ^ digits.get(rows.words, start, second);
      digits.put(rows.words, start, first, change);
      digits.put(rows.words, start, second, change);
    }
  }
}
