package altsym.perm;

import altsym.group.Internal;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Permutations as bare arrays of images, for inner loops. Nothing is checked, and no method changes
 * an argument unless it says so.
 */
@Internal
public final class Images {
  private Images() {}

  /** Returns a permutation that shares {@code images}, which must never change afterwards. */
  public static Permutation wrap(int[] images) {
    return new Permutation(images);
  }

  /** Returns the permutation's own array, which must not be changed. */
  public static int[] of(Permutation permutation) {
    return permutation.images;
  }

  /** Returns the identity. */
  public static int[] identity(int degree) {
    int[] result = new int[degree];
    for (int point = 0; point < degree; point++) {
      result[point] = point;
    }
    return result;
  }

  /** Tells whether every point is fixed. */
  public static boolean isIdentity(int[] a) {
    for (int point = 0; point < a.length; point++) {
      if (a[point] != point) {
        return false;
      }
    }
    return true;
  }

  /** Returns a followed by b. */
  public static int[] product(int[] a, int[] b) {
    int[] result = new int[a.length];
    for (int point = 0; point < result.length; point++) {
      result[point] = b[a[point]];
    }
    return result;
  }

  /** Overwrites {@code a} with a followed by b; the two must be different arrays. */
  public static void multiplyInPlace(int[] a, int[] b) {
    for (int point = 0; point < a.length; point++) {
      a[point] = b[a[point]];
    }
  }

  /** Returns the inverse. */
  public static int[] inverse(int[] a) {
    int[] result = new int[a.length];
    for (int point = 0; point < a.length; point++) {
      result[a[point]] = point;
    }
    return result;
  }

  /** Returns b⁻¹ab. */
  public static int[] conjugate(int[] a, int[] b) {
    int[] result = new int[a.length];
    for (int point = 0; point < a.length; point++) {
      result[b[point]] = b[a[point]];
    }
    return result;
  }

  /** Returns a⁻¹b⁻¹ab. */
  public static int[] commutator(int[] a, int[] b) {
    int[] result = new int[a.length];
    for (int point = 0; point < a.length; point++) {
      result[a[b[point]]] = b[a[point]];
    }
    return result;
  }

  /** Returns a power in linear time, given the exponent modulo each cycle length. */
  public static int[] power(int[] a, IntUnaryOperator exponentModulo) {
    int[] result = new int[a.length];
    boolean[] seen = new boolean[a.length];
    int[] cycle = new int[a.length];
    for (int start = 0; start < a.length; start++) {
      int length = 0;
      for (int point = start; !seen[point]; point = a[point]) {
        seen[point] = true;
        cycle[length++] = point;
      }
      int target = length <= 1 ? 0 : exponentModulo.applyAsInt(length);
      for (int i = 0; i < length; i++) {
        result[cycle[i]] = cycle[target];
        target = target + 1 == length ? 0 : target + 1;
      }
    }
    return result;
  }

  /** Returns the lengths of all cycles, fixed points included, in the order of least points. */
  public static int[] cycleLengths(int[] a) {
    boolean[] seen = new boolean[a.length];
    int[] lengths = new int[16];
    int cycles = 0;
    for (int start = 0; start < a.length; start++) {
      int length = 0;
      for (int point = start; !seen[point]; point = a[point]) {
        seen[point] = true;
        length++;
      }
      if (length > 0) {
        if (cycles == lengths.length) {
          lengths = Arrays.copyOf(lengths, 2 * cycles);
        }
        lengths[cycles++] = length;
      }
    }
    return Arrays.copyOf(lengths, cycles);
  }

  /** Tells whether the permutation is even. */
  public static boolean isEven(int[] a) {
    return (a.length - cycleLengths(a).length) % 2 == 0;
  }
}
