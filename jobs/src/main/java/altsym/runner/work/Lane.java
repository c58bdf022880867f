package altsym.runner.work;

/**
 * Numbered items of like cost, such as the trials of one cell of a sweep.
 *
 * @param key names the lane in the result folder, so it must be the same when a run is extended
 * @param items the numbers of the items
 * @param growth item i is expected to cost in proportion to i to this power
 */
public record Lane(String key, Ranges items, int growth) {
  /** Returns a lane of the items 0 to {@code count - 1}, all expected to cost the same. */
  public static Lane uniform(String key, long count) {
    return new Lane(key, Ranges.of(0, count), 0);
  }

  /** Returns the expected cost of the items from {@code from} up to {@code to}, in no unit. */
  public double cost(long from, long to) {
    return Math.pow((double) to, growth + 1.0) - Math.pow((double) from, growth + 1.0);
  }

  /** Returns where to stop so as to spend about {@code cost}, after one item at least. */
  public long reach(long from, double cost) {
    double end = Math.pow(Math.pow((double) from, growth + 1.0) + cost, 1 / (growth + 1.0));
    return Math.max(from + 1, (long) end);
  }
}
