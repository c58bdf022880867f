package altsym.matrix;

/** The kernel in plain Java: tables where a byte holds several digits, and multiples otherwise. */
final class PlainKernel implements Kernel {

  /** Rows this short are all that small matrices have, and they then take one pass. */
  private static final int WIDTH = 2;

  private static final PlainTables TABLES = new PlainTables();
  private static final PlainLanes LANES = new PlainLanes();

  @Override
  public String name() {
    return "plain";
  }

  @Override
  public void add(PrimeProduct product) {
    if (product.digits().bits < Byte.SIZE) {
      new TableProduct(product, TABLES).add();
    } else {
      new LaneProduct(product, LANES).add();
    }
  }

  @Override
  public void combineTernary(Combination terms, int count, int offset, long[] sums) {
    for (int word = 0; word < WIDTH && offset + word < terms.stride; word++) {
      long one = 0;
      long two = 0;
      for (int term = 0; term < count; term++) {
        long digits = terms.words[terms.starts[term] + offset + word];
        long otherOne = digits >>> (terms.factors[term] - 1);
        long otherTwo = digits >>> (2 - terms.factors[term]);
        long mixed = (one | otherTwo) ^ (two | otherOne);
        long next = (two | otherTwo) ^ mixed;
        two = (one | otherOne) ^ mixed;
        one = next;
      }
      sums[word] = one;
      sums[WIDTH + word] = two;
    }
  }

  @Override
  public int width() {
    return WIDTH;
  }

  @Override
  public void combine(Combination terms, int from, int to, int offset, long[] sums) {
    long[] words = terms.words;
    int[] starts = terms.starts;
    int[] factors = terms.factors;
    int bits = terms.digits.bits;
    long low = terms.digits.quarterDigits;
    for (int word = 0; word < WIDTH && offset + word < terms.stride; word++) {
      long s0 = 0;
      long s1 = 0;
      long s2 = 0;
      long s3 = 0;
      for (int term = from; term < to; term++) {
        long digits = words[starts[term] + offset + word];
        s0 += factors[term] * (digits & low);
        s1 += factors[term] * (digits >>> bits & low);
        s2 += factors[term] * (digits >>> (2 * bits) & low);
        s3 += factors[term] * (digits >>> (3 * bits) & low);
      }
      sums[word] = s0;
      sums[WIDTH + word] = s1;
      sums[2 * WIDTH + word] = s2;
      sums[3 * WIDTH + word] = s3;
    }
  }
}
