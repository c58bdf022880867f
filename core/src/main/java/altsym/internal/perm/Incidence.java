package altsym.internal.perm;

import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import java.util.Arrays;
import java.util.List;

/**
 * The generators that move each point, with its images. It takes the room of the generators' cycles
 * written out, and lets a search pass over the generators that fix a point.
 *
 * <p>The <em>arrows</em> of a point are numbered from {@link #first} up to {@link #end}, in the
 * order of their generators.
 */
public final class Incidence {
  private final int degree;
  private final int[] start;
  private final int[] generator;
  private final int[] image;

  /** Indexes permutations of the given degree. */
  public Incidence(int degree, List<Permutation> generators) {
    this.degree = degree;
    List<int[]> supports = generators.stream().map(Permutation::support).toList();
    start = new int[degree + 1];
    for (int[] support : supports) {
      for (int point : support) {
        start[point + 1]++;
      }
    }
    for (int point = 0; point < degree; point++) {
      start[point + 1] = Math.addExact(start[point + 1], start[point]);
    }
    generator = new int[start[degree]];
    image = new int[start[degree]];
    int[] next = start.clone();
    for (int index = 0; index < supports.size(); index++) {
      Permutation permutation = generators.get(index);
      for (int point : supports.get(index)) {
        generator[next[point]] = index;
        image[next[point]++] = permutation.image(point);
      }
    }
  }

  /** Indexes the generators of a group. */
  public Incidence(PermutationGroup group) {
    this(group.degree(), group.generators());
  }

  /** Returns the number of points. */
  public int degree() {
    return degree;
  }

  /** Returns the first arrow of a point. */
  public int first(int point) {
    return start[point];
  }

  /** Returns the arrow after the last of a point. */
  public int end(int point) {
    return start[point + 1];
  }

  /** Returns the number of the generator that an arrow belongs to. */
  public int generator(int arrow) {
    return generator[arrow];
  }

  /** Returns the point that an arrow leads to. */
  public int image(int arrow) {
    return image[arrow];
  }

  /** Returns the numbers of the generators that move any of the points, in increasing order. */
  public int[] moving(int... points) {
    int count = 0;
    for (int point : points) {
      count += end(point) - first(point);
    }
    int[] all = new int[count];
    count = 0;
    for (int point : points) {
      System.arraycopy(generator, first(point), all, count, end(point) - first(point));
      count += end(point) - first(point);
    }
    Arrays.sort(all);
    count = 0;
    for (int index = 0; index < all.length; index++) {
      if (count == 0 || all[index] != all[count - 1]) {
        all[count++] = all[index];
      }
    }
    return Arrays.copyOf(all, count);
  }

  /** Returns the orbits, in almost linear time. */
  public Partition orbits() {
    Partition orbits = new Partition(degree);
    for (int point = 0; point < degree; point++) {
      for (int arrow = first(point); arrow < end(point); arrow++) {
        orbits.merge(point, image[arrow]);
      }
    }
    return orbits;
  }

  /**
   * Returns the finest partition that the generators respect and that joins each even entry of
   * {@code pairs} to the next, in time almost linear in the number of arrows.
   *
   * <p>A class keeps an arrow for each generator that may take it to another. Where only one of two
   * merging classes has one, the generator must fix their union, and the arrow is dropped; where
   * both do, one is. So every arrow looked at pays for itself.
   */
  public Partition blocks(int... pairs) {
    Partition classes = new Partition(degree);
    int[][] arrows = new int[degree][];
    int[] pending = pairs.clone();
    for (int count = pending.length; count > 0 && classes.classCount() > 1; ) {
      int a = classes.find(pending[--count]);
      int b = classes.find(pending[--count]);
      if (classes.merge(a, b)) {
        int[] left = arrowsOf(a, arrows);
        int[] right = arrowsOf(b, arrows);
        int needed = count + 2 * (left.length + right.length);
        pending = needed > pending.length ? Arrays.copyOf(pending, 2 * needed) : pending;
        int kept = 0;
        for (int i = 0, j = 0; i < left.length || j < right.length; ) {
          int next =
              Math.min(
                  i < left.length ? generator[left[i]] : Integer.MAX_VALUE,
                  j < right.length ? generator[right[j]] : Integer.MAX_VALUE);
          boolean inLeft = i < left.length && generator[left[i]] == next;
          boolean inRight = j < right.length && generator[right[j]] == next;
          pending[count++] = inLeft ? image[left[i++]] : a;
          pending[count++] = inRight ? image[right[j++]] : b;
          if (inLeft && inRight) {
            left[kept++] = left[i - 1];
          }
        }
        arrows[classes.find(a)] = Arrays.copyOf(left, kept);
      }
    }
    return classes;
  }

  private int[] arrowsOf(int root, int[][] arrows) {
    if (arrows[root] != null) {
      return arrows[root];
    }
    int[] own = new int[end(root) - first(root)];
    for (int index = 0; index < own.length; index++) {
      own[index] = first(root) + index;
    }
    return own;
  }
}
