package altsym.internal.count;

/** The numbers first, first + step, and so on, that do not exceed last. All three are positive. */
public record Progression(int first, int last, int step) {
  static Progression single(int length) {
    return new Progression(length, length, 1);
  }

  int size() {
    return (last - first) / step + 1;
  }
}
