package altsym.matrix;

/** The inner loops of products over a prime field, and the choice of a method that suits them. */
interface Kernel {
  /** Returns the name under which results record this kernel. */
  String name();

  /** Does what should precede this kernel's first work, and returns it. */
  default Kernel prepared() {
    return this;
  }

  /** Adds a product, on the calling thread. */
  void add(PrimeProduct product);

  /** Returns how many words {@link #combine} takes at a time. */
  int width();

  /**
   * Sums the multiples of some terms of a combination, in {@link #width} words from an offset. Part
   * j of the sums takes every fourth digit from the j-th on, in lanes of four digits.
   */
  void combine(Combination terms, int from, int to, int offset, long[] sums);

  /**
   * Likewise modulo 3, for the first terms, where logic on bits needs no lanes. The even bits of
   * part 0 of the sums mark the digits that are 1, and those of part 1 the digits that are 2.
   * Shifting a word by one brings its marks for 2 to the even bits, and the factor 2 exchanges the
   * two marks.
   */
  void combineTernary(Combination terms, int count, int offset, long[] sums);
}
