package altsym.structure;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A span over GF(p). The entries of a row after its vector say which multiples of the added vectors
 * sum to it. Sums are reduced last: p times the dimension is at most the degree, so they fit a
 * long.
 */
final class OddSpan implements Span {
  private final int prime;
  private final int dimension;
  private final List<long[]> rows = new ArrayList<>();
  private final int[] pivots;

  OddSpan(int prime, int dimension) {
    this.prime = prime;
    this.dimension = dimension;
    pivots = new int[dimension];
  }

  private long[] reduced(int[] vector) {
    long[] sum = new long[dimension + rows.size() + 1];
    for (int index = 0; index < dimension; index++) {
      sum[index] = vector[index];
    }
    for (int row = 0; row < rows.size(); row++) {
      long leading = sum[pivots[row]] % prime;
      if (leading != 0) {
        addMultiple(sum, prime - leading, rows.get(row));
      }
    }
    for (int index = 0; index < sum.length; index++) {
      sum[index] %= prime;
    }
    return sum;
  }

  private static void addMultiple(long[] sum, long factor, long[] row) {
    for (int index = 0; index < row.length; index++) {
      sum[index] += factor * row[index];
    }
  }

  /** Returns the first nonzero place of the vector, or its dimension. */
  private int pivot(long[] row) {
    int index = 0;
    while (index < dimension && row[index] == 0) {
      index++;
    }
    return index;
  }

  @Override
  public boolean add(int[] vector) {
    long[] row = reduced(vector);
    int pivot = pivot(row);
    if (pivot == dimension) {
      return false;
    }
    row[row.length - 1] = 1;
    long scale = BigInteger.valueOf(row[pivot]).modInverse(BigInteger.valueOf(prime)).longValue();
    for (int index = 0; scale != 1 && index < row.length; index++) {
      row[index] = row[index] * scale % prime;
    }
    pivots[rows.size()] = pivot;
    rows.add(row);
    return true;
  }

  @Override
  public Optional<int[]> cancelling(int[] vector) {
    long[] row = reduced(vector);
    return pivot(row) < dimension
        ? Optional.empty()
        : Optional.of(
            Arrays.stream(row, dimension, row.length - 1).mapToInt(x -> (int) x).toArray());
  }
}
