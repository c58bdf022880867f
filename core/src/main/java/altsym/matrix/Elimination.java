package altsym.matrix;

import altsym.group.Cancellation;
import altsym.group.Internal;
import java.util.Arrays;
import java.util.Optional;

/** Gauss-Jordan elimination. Over a prime field, rows are reduced only when they must be. */
@Internal
public final class Elimination {
  private final FiniteField field;
  private final Residues residues;
  private final int[][] rows;
  private int pending;

  private Elimination(FiniteField field, int[][] rows) {
    this.field = field;
    this.rows = rows;
    residues = new Residues(field.characteristic());
  }

  /** Returns the inverse of a square block, or nothing if it is singular. */
  static Optional<Rows> inverse(Rows square) {
    int size = square.count();
    Elimination work = new Elimination(square.field, square.toArrays());
    int[] source = new int[size];
    for (int column = 0; column < size; column++) {
      source[column] = work.raisePivot(column, column);
      if (source[column] < 0) {
        return Optional.empty();
      }
      work.clearColumn(column, column, 0, true);
    }
    work.reduceAll();
    for (int[] row : work.rows) {
      for (int column = size - 1; column >= 0; column--) {
        int held = row[column];
        row[column] = row[source[column]];
        row[source[column]] = held;
      }
    }
    return Optional.of(Rows.of(square.field, size, work.rows));
  }

  /** Returns the number of independent rows. */
  static int rank(Rows block) {
    return new Elimination(block.field, block.toArrays()).echelon(block.width());
  }

  /** Returns a basis of the row vectors v with v · rows = 0. The rows are left as they are. */
  public static int[][] nullSpace(FiniteField field, int[][] rows, int width) {
    int[][] augmented = new int[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      augmented[row] = Arrays.copyOf(rows[row], width + rows.length);
      augmented[row][width + row] = 1;
    }
    Elimination work = new Elimination(field, augmented);
    int rank = work.echelon(width);
    int[][] basis = new int[rows.length - rank][];
    for (int row = rank; row < rows.length; row++) {
      work.reduce(augmented[row]);
      basis[row - rank] = Arrays.copyOfRange(augmented[row], width, width + rows.length);
    }
    return basis;
  }

  private int echelon(int width) {
    int rank = 0;
    for (int column = 0; column < width && rank < rows.length; column++) {
      if (raisePivot(rank, column) >= 0) {
        clearColumn(rank, column, rank + 1, false);
        rank++;
      }
    }
    return rank;
  }

  /** Swaps a row that is nonzero in the column up to {@code top}; returns where it was, or -1. */
  private int raisePivot(int top, int column) {
    for (int row = top; row < rows.length; row++) {
      if (element(rows[row][column]) != 0) {
        int[] pivot = rows[row];
        rows[row] = rows[top];
        rows[top] = pivot;
        return row;
      }
    }
    return -1;
  }

  /** With {@code inverting}, the cleared column is reused for a column of the inverse. */
  private void clearColumn(int top, int column, int firstRow, boolean inverting) {
    Cancellation.check();
    if (pending++ == residues.termsWithoutOverflow()) {
      reduceAll();
      pending = 1;
    }
    int[] pivot = rows[top];
    reduce(pivot);
    int scale = field.inverse(pivot[column]);
    if (inverting) {
      pivot[column] = 1;
    }
    for (int index = 0; scale != 1 && index < pivot.length; index++) {
      pivot[index] =
          field.degree() == 1
              ? residues.reduce(pivot[index] * scale)
              : field.multiply(pivot[index], scale);
    }
    for (int row = firstRow; row < rows.length; row++) {
      if (row != top) {
        int leading = element(rows[row][column]);
        if (inverting) {
          rows[row][column] = 0;
        }
        if (leading != 0) {
          subtractMultiple(rows[row], leading, pivot);
        }
      }
    }
  }

  private void subtractMultiple(int[] row, int factor, int[] pivot) {
    if (field.degree() == 1) {
      Residues.addMultiple(row, field.size() - factor, pivot);
      return;
    }
    int negative = field.negate(factor);
    for (int index = 0; index < row.length; index++) {
      row[index] = field.add(row[index], field.multiply(negative, pivot[index]));
    }
  }

  private int element(int held) {
    return field.degree() == 1 ? residues.reduce(held) : held;
  }

  private void reduce(int[] row) {
    if (field.degree() == 1) {
      residues.reduce(row);
    }
  }

  private void reduceAll() {
    for (int[] row : rows) {
      reduce(row);
    }
  }
}
