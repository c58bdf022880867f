package altsym.internal.format.value;

import altsym.internal.format.text.IntList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Some of the numbers by which an input names its points, each with its rank among them. */
public final class Labels {
  private final int first;
  private final int size;

  /** The labels in increasing order; null if they have no gaps. */
  private final int @Nullable [] sorted;

  /** One more than the rank of each label; null unless the gaps are few enough to afford it. */
  private final int @Nullable [] ranks;

  private Labels(int first, int size, int @Nullable [] sorted, int @Nullable [] ranks) {
    this.first = first;
    this.size = size;
    this.sorted = sorted;
    this.ranks = ranks;
  }

  public static Labels range(int first, int size) {
    return new Labels(first, size, null, null);
  }

  /** Returns the set of the given labels, which may repeat, in memory linear in their number. */
  public static Labels of(int[] labels) {
    int greatest = 0;
    for (int label : labels) {
      greatest = Math.max(greatest, label);
    }
    int[] ranks = null;
    int[] sorted;
    if (greatest / 4 > labels.length) {
      int[] all = labels.clone();
      Arrays.sort(all);
      int count = 0;
      for (int label : all) {
        if (count == 0 || label != all[count - 1]) {
          all[count++] = label;
        }
      }
      sorted = Arrays.copyOf(all, count);
    } else {
      ranks = new int[greatest + 1];
      for (int label : labels) {
        ranks[label] = 1;
      }
      IntList present = new IntList();
      for (int label = 0; label <= greatest; label++) {
        if (ranks[label] != 0) {
          present.add(label);
          ranks[label] = present.size();
        }
      }
      sorted = present.toArray();
    }
    int size = sorted.length;
    if (size == 0 || sorted[size - 1] - sorted[0] == size - 1) {
      return range(size == 0 ? 1 : sorted[0], size);
    }
    return new Labels(sorted[0], size, sorted, ranks);
  }

  public int size() {
    return size;
  }

  public int label(int rank) {
    return sorted == null ? first + rank : sorted[rank];
  }

  /** Returns the rank of a label, or a negative number if it is not in the set. */
  public int rank(int label) {
    if (label < first || size == 0 || label > label(size - 1)) {
      return -1;
    }
    if (sorted == null) {
      return label - first;
    }
    return ranks == null ? Arrays.binarySearch(sorted, label) : ranks[label] - 1;
  }
}
