package altsym.matrix;

/**
 * How a kernel's loops hold a few {@link Slices} of a row, and keep their lanes from overflowing.
 */
interface Sums {
  /** Returns the words in such a row: the first halves, then the second. */
  int width();

  /** Makes room in every lane of the first words, as {@link Lanes#fold} does. */
  void fold(Lanes lanes, long[] sums, int length);

  /** Reduces every lane of the first words. */
  void reduce(Lanes lanes, long[] sums, int length);
}
