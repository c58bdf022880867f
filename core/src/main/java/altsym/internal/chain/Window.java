package altsym.internal.chain;

/** The {@code size} consecutive points from {@code start} on. */
public record Window(int start, int size) {
  /** Returns the first point after the window. */
  public int end() {
    return start + size;
  }
}
