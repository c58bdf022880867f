package altsym.perm;

import altsym.group.BadInputException;
import altsym.group.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable permutation of the points 0 to degree − 1, acting on the right.
 *
 * <p>Methods count points from 0, like array indices; {@link #toString} counts from 1, like GAP.
 * Every operation takes time linear in the degree unless it says otherwise.
 *
 * <p>A permutation that is built from cycles and moves few points is <i>sparse</i>: it is held by
 * those points. Operations on sparse permutations take O(s log s) time for s moved points, whatever
 * the degree, and so do their conjugates by any permutation. The results are the same either way.
 *
 * <pre>{@code
 * Permutation a = Permutation.cycle(4, 0, 1, 2);
 * Permutation b = Permutation.of(0, 1, 3, 2);
 * a.multiply(b).toString();   // "(1,2,4,3)"
 * }</pre>
 */
public final class Permutation {
  /** The largest degree that readers and group expressions accept. */
  public static final int MAX_DEGREE = 1 << 24;

  /** A sparse permutation moves at most one point in this many. */
  private static final int SPARSENESS = 16;

  private final int degree;

  /** The moved points in increasing order, or null if this is not sparse. */
  private final int @Nullable [] moved;

  /** The images of {@link #moved}, or of all points. */
  private final int[] images;

  Permutation(int[] images) {
    this(images.length, null, images);
  }

  private Permutation(int degree, int @Nullable [] moved, int[] images) {
    this.degree = degree;
    this.moved = moved;
    this.images = images;
  }

  /** Takes distinct points in any order and their images, and leaves out the fixed ones. */
  static Permutation ofMapping(int degree, int[] points, int[] images) {
    if ((long) SPARSENESS * (points.length + 4) > degree) {
      int[] all = Images.identity(degree);
      for (int i = 0; i < points.length; i++) {
        all[points[i]] = images[i];
      }
      Permutation dense = new Permutation(all);
      int[] support = degree < 4 * SPARSENESS ? all : Images.support(all);
      return (long) SPARSENESS * (support.length + 4) > degree
          ? dense
          : new Permutation(degree, support, dense.imagesOf(support));
    }
    // A point in the upper half of a long and its image in the lower sort together.
    long[] pairs = new long[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      if (points[i] != images[i]) {
        pairs[count++] = (long) points[i] << 32 | images[i];
      }
    }
    Arrays.sort(pairs, 0, count);
    int[] from = new int[count];
    int[] to = new int[count];
    for (int i = 0; i < count; i++) {
      from[i] = (int) (pairs[i] >> 32);
      to[i] = (int) pairs[i];
    }
    return new Permutation(degree, from, to);
  }

  /**
   * Returns the permutation that sends each point i to {@code images[i]}.
   *
   * @throws BadInputException if an image is out of range or repeated
   */
  public static Permutation of(int... images) {
    int[] copy = images.clone();
    requireDistinct(copy.length, copy);
    return new Permutation(copy);
  }

  /** Returns the identity on {@code degree} points. */
  public static Permutation identity(int degree) {
    return cycle(degree);
  }

  /**
   * Returns the cycle through the given points.
   *
   * @throws BadInputException if the degree is negative, or a point out of range or repeated
   */
  public static Permutation cycle(int degree, int... points) {
    return ofCycles(degree, points);
  }

  /**
   * Returns the product of disjoint cycles, in time that depends on their lengths alone.
   *
   * @throws BadInputException if the degree is negative, or a point out of range or repeated
   */
  public static Permutation ofCycles(int degree, int[]... cycles) {
    int count = 0;
    for (int[] cycle : cycles) {
      count += cycle.length;
    }
    int[] points = new int[count];
    int[] images = new int[count];
    int next = 0;
    for (int[] cycle : cycles) {
      for (int i = 0; i < cycle.length; i++) {
        points[next] = cycle[i];
        images[next++] = cycle[(i + 1) % cycle.length];
      }
    }
    requireDistinct(degree, points);
    return ofMapping(degree, points, images);
  }

  /** Returns a uniformly random permutation, by the Fisher-Yates shuffle. */
  public static Permutation random(int degree, RandomGenerator random) {
    int[] images = Images.identity(degree);
    for (int point = degree - 1; point > 0; point--) {
      int other = random.nextInt(point + 1);
      int image = images[point];
      images[point] = images[other];
      images[other] = image;
    }
    return new Permutation(images);
  }

  private static void requireDistinct(int degree, int[] points) {
    if (degree < 0) {
      throw new BadInputException("the degree " + degree + " is negative");
    }
    // A hash set costs about a thousand times as much for a point as clearing a flag does.
    boolean few = points.length < degree / 1024;
    Set<Integer> seenOfFew = new HashSet<>();
    boolean[] seen = new boolean[few ? 0 : degree];
    for (int point : points) {
      if (point < 0 || point >= degree) {
        throw new BadInputException("the point " + point + " is outside 0.." + (degree - 1));
      }
      if (few ? !seenOfFew.add(point) : seen[point]) {
        throw new BadInputException("the point " + point + " occurs twice");
      }
      if (!few) {
        seen[point] = true;
      }
    }
  }

  /** Returns the number of points, fixed ones included, in constant time. */
  public int degree() {
    return degree;
  }

  /** Returns the image of a point, in constant time, or by binary search if this is sparse. */
  public int image(int point) {
    if (moved == null) {
      return images[point];
    }
    int index = Arrays.binarySearch(moved, Objects.checkIndex(point, degree));
    return index < 0 ? point : images[index];
  }

  /** Returns a copy of all images. */
  public int[] images() {
    return moved == null ? images.clone() : dense();
  }

  /** Returns the moved points, in increasing order. */
  public int[] support() {
    return moved == null ? Images.support(images) : moved.clone();
  }

  /** Returns the moved points if this is sparse, in an array that must not be changed. */
  int @Nullable [] moved() {
    return moved;
  }

  boolean isSparse() {
    return moved != null;
  }

  /** Returns all images, in an array that must not be changed. */
  int[] dense() {
    if (moved == null) {
      return images;
    }
    int[] all = Images.identity(degree);
    for (int i = 0; i < moved.length; i++) {
      all[moved[i]] = images[i];
    }
    return all;
  }

  /** Returns the images of the given points. */
  int[] imagesOf(int[] points) {
    int[] result = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      result[i] = image(points[i]);
    }
    return result;
  }

  /**
   * Returns the action on the places of the points that are held, in an array not to be changed.
   */
  int[] held() {
    if (moved == null) {
      return images;
    }
    int[] places = new int[moved.length];
    for (int i = 0; i < moved.length; i++) {
      places[i] = Arrays.binarySearch(moved, images[i]);
    }
    return places;
  }

  /** Undoes {@link #held}. */
  private Permutation withHeld(int[] places) {
    return moved == null
        ? new Permutation(places)
        : ofMapping(degree, moved, Images.product(places, moved));
  }

  /**
   * Returns this permutation followed by {@code other}.
   *
   * @throws BadInputException if the degrees differ
   */
  public Permutation multiply(Permutation other) {
    requireSameDegree(other);
    if (other.moved != null && other.moved.length == 0) {
      return this;
    }
    if (moved == null) {
      return new Permutation(Images.product(images, other.dense()));
    }
    if (other.moved == null) {
      int[] product = other.images.clone();
      for (int i = 0; i < moved.length; i++) {
        product[moved[i]] = other.images[images[i]];
      }
      return new Permutation(product);
    }
    int[] points = Arrays.copyOf(moved, moved.length + other.moved.length);
    int count = moved.length;
    for (int point : other.moved) {
      if (Arrays.binarySearch(moved, point) < 0) {
        points[count++] = point;
      }
    }
    points = Arrays.copyOf(points, count);
    return ofMapping(degree, points, other.imagesOf(imagesOf(points)));
  }

  /**
   * Returns by⁻¹ · this · by.
   *
   * @throws BadInputException if the degrees differ
   */
  public Permutation conjugate(Permutation by) {
    requireSameDegree(by);
    return moved == null
        ? new Permutation(Images.conjugate(images, by.dense()))
        : ofMapping(degree, by.imagesOf(moved), by.imagesOf(images));
  }

  private void requireSameDegree(Permutation other) {
    if (other.degree != degree) {
      throw new BadInputException("the degrees " + degree + " and " + other.degree + " differ");
    }
  }

  /** Returns the inverse. */
  public Permutation inverse() {
    return withHeld(Images.inverse(held()));
  }

  /** Returns a power, in time independent of the exponent. */
  public Permutation power(long exponent) {
    return withHeld(Images.power(held(), length -> Math.floorMod(exponent, length)));
  }

  /** Returns a power, at the cost of one long division for each distinct cycle length. */
  public Permutation power(BigInteger exponent) {
    Map<Integer, Integer> residues = new HashMap<>();
    return withHeld(
        Images.power(
            held(),
            length ->
                residues.computeIfAbsent(
                    length, modulus -> exponent.mod(BigInteger.valueOf(modulus)).intValue())));
  }

  /** Tells whether every point is fixed. */
  public boolean isIdentity() {
    return moved == null ? Images.isIdentity(images) : moved.length == 0;
  }

  /** Tells whether this is a product of an even number of transpositions. */
  public boolean isEven() {
    return Images.isEven(held());
  }

  /** Returns the cycle lengths in increasing order, with a 1 for each fixed point. */
  public int[] cycleType() {
    int[] lengths = Images.cycleLengths(dense());
    Arrays.sort(lengths);
    return lengths;
  }

  /** Returns the least positive exponent that gives the identity. */
  public BigInteger order() {
    return Images.leastCommonMultiple(Images.cycleLengths(held()));
  }

  /** Two permutations are equal when their degrees and all their images are. */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Permutation that) || degree != that.degree) {
      return false;
    }
    return isSparse() == that.isSparse()
        ? Arrays.equals(moved, that.moved) && Arrays.equals(images, that.images)
        : Arrays.equals(dense(), that.dense());
  }

  @Override
  public int hashCode() {
    int hash = degree;
    for (int i = 0; i < images.length; i++) {
      int point = moved == null ? i : moved[i];
      if (images[i] != point) {
        hash = 1_000_003 * hash + 8191 * point + images[i];
      }
    }
    return hash;
  }

  /** Returns the cycles with points counted from 1, such as {@code (1,2,3)(4,5)} or {@code ()}. */
  @Override
  public String toString() {
    return toString(point -> point + 1);
  }

  /**
   * Returns the cycles with each point written as its label.
   *
   * @hidden
   */
  @Internal
  public String toString(IntUnaryOperator label) {
    StringBuilder text = new StringBuilder();
    for (int[] cycle : Images.cycles(this)) {
      for (int i = 0; i < cycle.length; i++) {
        text.append(i == 0 ? '(' : ',').append(label.applyAsInt(cycle[i]));
      }
      text.append(')');
    }
    return text.isEmpty() ? "()" : text.toString();
  }
}
