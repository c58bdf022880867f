package altsym.internal.chain;

/**
 * The {@code size} consecutive points from {@code start} on. Several actions of one group lie side
 * by side in each {@link Element}, and a window picks out one of them.
 */
public record Window(int start, int size) {
  /** Returns the first point after the window. */
  public int end() {
    return start + size;
  }
}
