package altsym.internal.perm;

import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.Arrays;
import java.util.List;

/** A partition of the points into classes that are merged one pair at a time (union-find). */
public final class Partition {
  private final int[] parent;
  private final int[] size;
  private int classes;

  /** Starts with every point in a class of its own. */
  public Partition(int degree) {
    parent = Images.identity(degree);
    size = new int[degree];
    Arrays.fill(size, 1);
    classes = degree;
  }

  private Partition(Partition other) {
    parent = other.parent.clone();
    size = other.size.clone();
    classes = other.classes;
  }

  /** Returns a partition with the same classes, which merges on its own. */
  public Partition copy() {
    return new Partition(this);
  }

  /** Returns the orbits of the group with these generators, in almost linear time. */
  public static Partition orbits(int degree, List<int[]> generators) {
    Partition orbits = new Partition(degree);
    generators.forEach(orbits::mergeCycles);
    return orbits;
  }

  /**
   * Returns the finest partition that the generators respect and that joins {@code first} to {@code
   * second}, by Atkinson's merging, in almost linear time.
   */
  public static Partition blocks(int degree, List<int[]> generators, int first, int second) {
    Partition blocks = new Partition(degree);
    int[] left = new int[degree];
    int[] right = new int[degree];
    int pairs = 0;
    if (blocks.merge(first, second)) {
      left[0] = first;
      right[pairs++] = second;
    }
    for (int next = 0; next < pairs && blocks.classes > 1; next++) {
      for (int[] generator : generators) {
        int a = generator[left[next]];
        int b = generator[right[next]];
        if (blocks.merge(a, b)) {
          left[pairs] = a;
          right[pairs++] = b;
        }
      }
    }
    return blocks;
  }

  /** Returns the point that stands for the class of {@code point}. */
  public int find(int point) {
    int root = point;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /** Joins the classes of two points, and tells whether they were different. */
  public boolean merge(int first, int second) {
    int a = find(first);
    int b = find(second);
    if (a == b) {
      return false;
    }
    int large = size[a] >= size[b] ? a : b;
    int small = a + b - large;
    parent[small] = large;
    size[large] += size[small];
    classes--;
    return true;
  }

  /** Joins each point to its image, and tells whether that changed anything. */
  public boolean mergeCycles(int[] permutation) {
    int before = classes;
    for (int point = 0; point < parent.length && classes > 1; point++) {
      merge(point, permutation[point]);
    }
    return classes < before;
  }

  /** Like {@link #mergeCycles(int[])}, in time that follows the support if that is sparse. */
  public boolean mergeCycles(Permutation permutation) {
    int before = classes;
    for (int point : Images.support(permutation)) {
      merge(point, permutation.image(point));
    }
    return classes < before;
  }

  /** Returns the number of classes. */
  public int classCount() {
    return classes;
  }

  /** Returns the size of the class of {@code point}. */
  public int classSize(int point) {
    return size[find(point)];
  }

  /** Returns for each point the number of its class; classes are in the order of least points. */
  public int[] labels() {
    int[] labelOfRoot = new int[parent.length];
    int[] labels = new int[parent.length];
    int count = 0;
    for (int point = 0; point < parent.length; point++) {
      int root = find(point);
      if (labelOfRoot[root] == 0) {
        labelOfRoot[root] = ++count;
      }
      labels[point] = labelOfRoot[root] - 1;
    }
    return labels;
  }

  /** Returns the classes, each in increasing order, numbered as by {@link #labels}. */
  public int[][] classes() {
    int[] labels = labels();
    int[][] members = new int[classes][];
    int[] filled = new int[classes];
    for (int point = 0; point < parent.length; point++) {
      int label = labels[point];
      if (filled[label] == 0) {
        members[label] = new int[classSize(point)];
      }
      members[label][filled[label]++] = point;
    }
    return members;
  }
}
