package altsym.perm;

import altsym.group.BadInputException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable permutation of the points 0 to degree − 1, acting on the right.
 *
 * <p>Methods count points from 0, like array indices; {@link #toString} counts from 1, like GAP.
 * Every operation takes time linear in the degree unless it says otherwise.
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

  final int[] images;

  Permutation(int[] images) {
    this.images = images;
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
    requireDistinct(degree, points);
    int[] images = Images.identity(degree);
    for (int i = 0; i < points.length; i++) {
      images[points[i]] = points[(i + 1) % points.length];
    }
    return new Permutation(images);
  }

  /** Returns a uniformly random permutation, by the Fisher-Yates shuffle. */
  public static Permutation random(int degree, RandomGenerator random) {
    int[] images = identity(degree).images;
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
    boolean[] seen = new boolean[degree];
    for (int point : points) {
      if (point < 0 || point >= degree) {
        throw new BadInputException("the point " + point + " is outside 0.." + (degree - 1));
      }
      if (seen[point]) {
        throw new BadInputException("the point " + point + " occurs twice");
      }
      seen[point] = true;
    }
  }

  /** Returns the number of points, fixed ones included, in constant time. */
  public int degree() {
    return images.length;
  }

  /** Returns the image of a point, in constant time. */
  public int image(int point) {
    return images[point];
  }

  /** Returns a copy of all images. */
  public int[] images() {
    return images.clone();
  }

  /**
   * Returns this permutation followed by {@code other}.
   *
   * @throws BadInputException if the degrees differ
   */
  public Permutation multiply(Permutation other) {
    return new Permutation(Images.product(images, ofSameDegree(other)));
  }

  /**
   * Returns by⁻¹ · this · by.
   *
   * @throws BadInputException if the degrees differ
   */
  public Permutation conjugate(Permutation by) {
    return new Permutation(Images.conjugate(images, ofSameDegree(by)));
  }

  private int[] ofSameDegree(Permutation other) {
    if (other.degree() != degree()) {
      throw new BadInputException("the degrees " + degree() + " and " + other.degree() + " differ");
    }
    return other.images;
  }

  /** Returns the inverse. */
  public Permutation inverse() {
    return new Permutation(Images.inverse(images));
  }

  /** Returns a power, in time independent of the exponent. */
  public Permutation power(long exponent) {
    return new Permutation(Images.power(images, length -> Math.floorMod(exponent, length)));
  }

  /** Returns a power, at the cost of one long division for each distinct cycle length. */
  public Permutation power(BigInteger exponent) {
    Map<Integer, Integer> residues = new HashMap<>();
    return new Permutation(
        Images.power(
            images,
            length ->
                residues.computeIfAbsent(
                    length, modulus -> exponent.mod(BigInteger.valueOf(modulus)).intValue())));
  }

  /** Tells whether every point is fixed. */
  public boolean isIdentity() {
    return Images.isIdentity(images);
  }

  /** Tells whether this is a product of an even number of transpositions. */
  public boolean isEven() {
    return Images.isEven(images);
  }

  /** Returns the cycle lengths in increasing order, with a 1 for each fixed point. */
  public int[] cycleType() {
    int[] lengths = Images.cycleLengths(images);
    Arrays.sort(lengths);
    return lengths;
  }

  /** Returns the least positive exponent that gives the identity. */
  public BigInteger order() {
    return Images.leastCommonMultiple(Images.cycleLengths(images));
  }

  /** Two permutations are equal when their degrees and all their images are. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Permutation that && Arrays.equals(images, that.images);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(images);
  }

  /** Returns the cycles with points counted from 1, such as {@code (1,2,3)(4,5)} or {@code ()}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    boolean[] seen = new boolean[images.length];
    for (int start = 0; start < images.length; start++) {
      if (!seen[start] && images[start] != start) {
        for (int point = start; !seen[point]; point = images[point]) {
          seen[point] = true;
          text.append(point == start ? '(' : ',').append(point + 1);
        }
        text.append(')');
      }
    }
    return text.isEmpty() ? "()" : text.toString();
  }
}
