package altsym.matrix;

/** Rows of sums in plain Java, whose loops hold one in four variables. */
abstract class PlainSums implements Sums {

  /** Four running sums and their operands fit in the registers. */
  static final int WIDTH = 4;

  @Override
  public final int width() {
    return WIDTH;
  }

  @Override
  public final void fold(Lanes lanes, long[] sums, int length) {
    for (int at = 0; at < length; at++) {
      sums[at] = lanes.fold(sums[at]);
    }
  }

  @Override
  public final void reduce(Lanes lanes, long[] sums, int length) {
    for (int at = 0; at < length; at++) {
      sums[at] = lanes.reduce(sums[at]);
    }
  }
}
