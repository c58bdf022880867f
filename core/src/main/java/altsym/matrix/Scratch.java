package altsym.matrix;

/**
 * The working arrays of one thread's products, kept so that they stay in the cache. They hold
 * anything at first, may be longer than asked for, and grow to a few megabytes at most.
 */
final class Scratch {
  private static final ThreadLocal<Scratch> OF_THREAD = new ThreadLocal<>();

  private long[] left = {};
  private long[] right = {};
  private long[] tables = {};
  private long[] sums = {};
  private int[] factors = {};

  private Scratch() {}

  static Scratch get() {
    Scratch scratch = OF_THREAD.get();
    if (scratch == null) {
      scratch = new Scratch();
      OF_THREAD.set(scratch);
    }
    return scratch;
  }

  long[] left(int length) {
    left = atLeast(left, length);
    return left;
  }

  long[] right(int length) {
    right = atLeast(right, length);
    return right;
  }

  long[] tables(int length) {
    tables = atLeast(tables, length);
    return tables;
  }

  long[] sums(int length) {
    sums = atLeast(sums, length);
    return sums;
  }

  int[] factors(int length) {
    factors = factors.length < length ? new int[length] : factors;
    return factors;
  }

  private static long[] atLeast(long[] array, int length) {
    return array.length < length ? new long[length] : array;
  }
}
