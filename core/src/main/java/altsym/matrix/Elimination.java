package altsym.matrix;

import altsym.group.Cancellation;
import java.util.Optional;

/**
 * Gauss-Jordan elimination, one strip of columns at a time. Only the search for a strip's pivots
 * works on single entries. Two products then clear the strip, and do nearly all the work.
 */
final class Elimination {
  private final FiniteField field;
  private final Rows rows;

  /** The rows before this one have their pivots. */
  private int rank;

  /** Brings the rows into reduced echelon form in place, as far as the first columns go. */
  private Elimination(Rows rows, int columns) {
    this.rows = rows;
    field = rows.field;
    int strip = Strip.width(field, rows.count());
    for (int first = 0; first < columns && rank < rows.count(); first += strip) {
      Cancellation.check();
      clear(first, Math.min(strip, columns - first));
    }
  }

  static Rows echelon(Rows rows) {
    Rows copy = rows.slice(0, rows.count());
    return copy.slice(0, new Elimination(copy, rows.width()).rank);
  }

  static Rows nullSpace(Rows rows) {
    Elimination done = new Elimination(besideIdentity(rows), rows.width());
    return done.rightPart(done.rank);
  }

  /** Returns the inverse of a square block, or nothing if it is singular. */
  static Optional<Rows> inverse(Rows square) {
    Elimination done = new Elimination(besideIdentity(square), square.width());
    return done.rank < square.count() ? Optional.empty() : Optional.of(done.rightPart(0));
  }

  /** The identity starts at a word of its own. */
  private static Rows besideIdentity(Rows rows) {
    int start = rows.plane * rows.field.digits.perWord;
    Rows both = new Rows(rows.field, rows.count(), start + rows.count());
    for (int index = 0; index < rows.count() * rows.field.degree(); index++) {
      System.arraycopy(rows.words, index * rows.plane, both.words, index * both.plane, rows.plane);
    }
    for (int row = 0; row < rows.count(); row++) {
      both.field.digits.put(both.words, row * both.stride, start + row, 1);
    }
    return both;
  }

  /** Returns what has become of the identity, from some row on. */
  private Rows rightPart(int firstRow) {
    Rows part = new Rows(field, rows.count() - firstRow, rows.count());
    int from = firstRow * rows.stride + rows.plane - part.plane;
    for (int index = 0; index < part.count() * field.degree(); index++) {
      System.arraycopy(
          rows.words, from + index * rows.plane, part.words, index * part.plane, part.plane);
    }
    return part;
  }

  private void clear(int first, int width) {
    Strip strip = Strip.of(rows, first, width);
    int found = 0;
    for (int row = rank; row < rows.count() && found < width; row++) {
      if (strip.accepts(row)) {
        swap(row, rank + found++);
      }
    }
    if (found == 0) {
      return;
    }
    // Row j of these is zero, or has −1 in column j of the strip and 0 under the other pivots.
    Rows clearing = strip.combinations().times(rows.slice(rank, rank + found));
    Products.add(rows, first, clearing, rows);
    // That has left the accepted rows zero.
    for (int column = 0; column < width; column++) {
      if (strip.hasPivot(column)) {
        field.digits.addMultiple(
            rows.words,
            rank++ * rows.stride,
            field.characteristic() - 1,
            clearing.words,
            column * rows.stride,
            rows.stride);
      }
    }
  }

  private void swap(int first, int second) {
    for (int word = 0; first != second && word < rows.stride; word++) {
      long held = rows.words[first * rows.stride + word];
      rows.words[first * rows.stride + word] = rows.words[second * rows.stride + word];
      rows.words[second * rows.stride + word] = held;
    }
  }
}
