package altsym.matrix;

/**
 * The inner loops of a product over a prime field. They work on the halves of a {@link Panel}, in
 * which a row of the right factor, and a row of sums, takes {@link #width} words.
 *
 * <p>Each byte of the left factor either picks a sum of rows from a table, or is a number by which
 * a row is multiplied. The eight bytes of a <em>code</em> have eight tables, which are interleaved:
 * entry v for byte j starts at {@code (8 * v + j) * width()}. Entries are given by their numbers.
 */
interface Kernel {
  /** The words that hold the tables at any width. */
  int TABLES = 256 * Long.BYTES * 8;

  /** Returns the name under which results record this kernel. */
  String name();

  /** Returns 2, 4 or 8. */
  int width();

  /** Sets an entry, in all eight tables, to the sum over GF(2) of two others. */
  void addBinaryEntries(long[] tables, int sum, int first, int second);

  /** Likewise over GF(3), where one half has the bits of the ones, and the other of the twos. */
  void addTernaryEntries(long[] ones, long[] twos, int sum, int first, int second);

  /** Likewise in bytes. A sum is reduced once by the modulus, which may be 0. */
  void addEntries(long[] tables, int sum, int first, int second, int modulus);

  /** Adds over GF(2), to each row of sums, the eight entries that its code picks. */
  void pickBinary(long[] tables, long[] codes, long[] sums);

  /** Likewise over GF(3), for both halves. */
  void pickTernary(long[][] tables, long[] codes, long[][] sums);

  /** Likewise in bytes. */
  void pick(long[] tables, long[] codes, long[] sums);

  /**
   * Adds to each row of sums a combination of some rows, in both halves.
   *
   * @param factors the coefficients of each term for the first four rows of sums, then for the next
   *     four, and so on
   */
  void addMultiples(long[][] rows, int terms, int[] factors, long[][] sums);

  /**
   * Sums the multiples of some terms of a combination, in {@link #width} words from an offset. Part
   * j of the sums takes every fourth digit from the j-th on, in lanes of four digits.
   */
  void combine(Combination terms, int from, int to, int offset, long[] sums);

  /** Reduces every lane of the sums. */
  void reduce(Lanes lanes, long[] sums);

  /** After this check the compiler drops the one at each look-up. */
  static void requireTables(long[] tables) {
    if (tables.length < TABLES) {
      throw new IllegalArgumentException("the tables are too short");
    }
  }
}
