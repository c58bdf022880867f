package altsym.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A span over GF(2). The bits of a row after its vector say which added vectors sum to it. */
final class BinarySpan implements Span {
  private final int dimension;
  private final List<BitSet> rows = new ArrayList<>();
  private final int[] pivots;

  BinarySpan(int dimension) {
    this.dimension = dimension;
    pivots = new int[dimension];
  }

  private BitSet reduced(int[] vector) {
    BitSet bits = new BitSet(dimension + rows.size() + 1);
    for (int index = 0; index < dimension; index++) {
      if (vector[index] != 0) {
        bits.set(index);
      }
    }
    for (int row = 0; row < rows.size(); row++) {
      if (bits.get(pivots[row])) {
        bits.xor(rows.get(row));
      }
    }
    return bits;
  }

  private boolean isOutside(BitSet reduced) {
    return !reduced.isEmpty() && reduced.nextSetBit(0) < dimension;
  }

  @Override
  public boolean add(int[] vector) {
    BitSet row = reduced(vector);
    if (!isOutside(row)) {
      return false;
    }
    pivots[rows.size()] = row.nextSetBit(0);
    row.set(dimension + rows.size());
    rows.add(row);
    return true;
  }

  @Override
  public Optional<int[]> cancelling(int[] vector) {
    BitSet row = reduced(vector);
    if (isOutside(row)) {
      return Optional.empty();
    }
    int[] multiples = new int[rows.size()];
    row.stream().forEach(bit -> multiples[bit - dimension] = 1);
    return Optional.of(multiples);
  }
}
