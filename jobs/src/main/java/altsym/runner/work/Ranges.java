package altsym.runner.work;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** A changeable set of non-negative numbers, whose memory grows with its gaps, not its size. */
public final class Ranges {
  /** The numbers from {@code from} up to, but without, {@code to}. */
  public record Range(long from, long to) {
    /** Returns how many numbers there are. */
    public long size() {
      return to - from;
    }
  }

  private final TreeMap<Long, Long> ends = new TreeMap<>();

  /** Returns the numbers from {@code from} up to, but without, {@code to}. */
  public static Ranges of(long from, long to) {
    Ranges ranges = new Ranges();
    ranges.add(from, to);
    return ranges;
  }

  /** Reads what {@link #toString} writes. */
  @JsonCreator
  static Ranges parse(String text) {
    Ranges ranges = new Ranges();
    for (String part : text.isEmpty() ? new String[0] : text.split(",", -1)) {
      String[] bounds = part.split("\\.\\.", -1);
      ranges.add(Long.parseLong(bounds[0]), Long.parseLong(bounds[bounds.length - 1]) + 1);
    }
    return ranges;
  }

  /** Adds the numbers from {@code from} up to, but without, {@code to}. */
  public void add(long from, long to) {
    if (from >= to) {
      return;
    }
    Map.Entry<Long, Long> before = ends.floorEntry(from);
    long start = before != null && before.getValue() >= from ? before.getKey() : from;
    Map.Entry<Long, Long> last = ends.floorEntry(to);
    long end = last == null ? to : Math.max(to, last.getValue());
    ends.subMap(start, end).clear();
    ends.put(start, end);
  }

  public void remove(long from, long to) {
    if (from >= to) {
      return;
    }
    Map.Entry<Long, Long> last = ends.lowerEntry(to);
    Map.Entry<Long, Long> before = ends.lowerEntry(from);
    if (last != null && last.getValue() > to) {
      ends.put(to, last.getValue());
    }
    if (before != null && before.getValue() > from) {
      ends.put(before.getKey(), from);
    }
    ends.subMap(from, to).clear();
  }

  /** Tells whether any number from {@code from} up to, but without, {@code to} is here. */
  public boolean overlaps(long from, long to) {
    Map.Entry<Long, Long> last = ends.lowerEntry(to);
    return last != null && last.getValue() > from;
  }

  public Ranges minus(Ranges other) {
    Ranges rest = new Ranges();
    rest.ends.putAll(ends);
    other.ends.forEach(rest::remove);
    return rest;
  }

  public boolean isEmpty() {
    return ends.isEmpty();
  }

  /** Returns the lowest run of consecutive numbers; the set must not be empty. */
  public Range first() {
    Map.Entry<Long, Long> first = ends.firstEntry();
    return new Range(first.getKey(), first.getValue());
  }

  /** Returns the largest number; the set must not be empty. */
  public long max() {
    return ends.lastEntry().getValue() - 1;
  }

  public List<Range> runs() {
    return ends.entrySet().stream().map(run -> new Range(run.getKey(), run.getValue())).toList();
  }

  /** Returns how many numbers there are. */
  public long size() {
    return runs().stream().mapToLong(Range::size).sum();
  }

  /** Returns the numbers in increasing order. */
  public LongStream stream() {
    return runs().stream().flatMapToLong(run -> LongStream.range(run.from(), run.to()));
  }

  /** Returns the runs with both ends included, such as {@code 5..9,12}. */
  @JsonValue
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(",");
    ends.forEach((from, to) -> text.add(to - from == 1 ? "" + from : from + ".." + (to - 1)));
    return text.toString();
  }
}
