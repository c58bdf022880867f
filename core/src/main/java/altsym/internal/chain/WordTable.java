package altsym.internal.chain;

import altsym.internal.group.Word;
import altsym.perm.Images;
import altsym.perm.Permutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The transversals for the base 0, 1, 2, …, holding for each coset the element with the shortest
 * word that has been offered.
 */
final class WordTable {
  /** A permutation with its word, and the number of letters in that. */
  record Entry(Permutation permutation, Word word, long length) {
    Entry times(Entry other) {
      return new Entry(
          permutation.multiply(other.permutation), word.times(other.word), length + other.length);
    }

    Entry inverse() {
      return new Entry(permutation.inverse(), word.inverse(), length);
    }

    Entry conjugate(Entry by) {
      return new Entry(
          permutation.conjugate(by.permutation),
          by.word.inverse().times(word).times(by.word),
          length + 2 * by.length);
    }
  }

  private final int degree;

  /** At a base point and another point, the entry that takes the other to the base point. */
  private final @Nullable Entry[][] slots;

  /** For each base point, the number of its cosets that have no entry. */
  private final int[] missing;

  private int gaps;
  private long changes;
  private long products;

  /** Takes the length of each basic orbit. */
  WordTable(List<Integer> orbitLengths) {
    degree = orbitLengths.size();
    missing = orbitLengths.stream().mapToInt(length -> length - 1).toArray();
    gaps = Arrays.stream(missing).sum();
    slots = new Entry[degree][];
    Arrays.setAll(slots, level -> new Entry[missing[level] > 0 ? degree : 0]);
  }

  boolean isComplete() {
    return gaps == 0;
  }

  boolean isComplete(int level) {
    return missing[level] == 0;
  }

  /** Returns how often a slot has been filled or improved. */
  long changes() {
    return changes;
  }

  /** Returns the work so far, in images. Making the objects of a product costs about 30 more. */
  long work() {
    return products * (degree + 30L);
  }

  List<Entry> entries(int level) {
    return Arrays.stream(slots[level]).filter(Objects::nonNull).toList();
  }

  private int firstMoved(Permutation permutation, int from) {
    if (Images.isSparse(permutation)) {
      return permutation.isIdentity() ? degree : Images.support(permutation)[0];
    }
    int point = from;
    while (point < degree && permutation.image(point) == point) {
      point++;
    }
    return point;
  }

  private boolean wants(int level, int point, long length) {
    Entry held = slots[level][point];
    return point != level && (held == null || held.length() > length);
  }

  private void put(int level, int point, Entry entry) {
    if (wants(level, point, entry.length())) {
      int filled = slots[level][point] == null ? 1 : 0;
      missing[level] -= filled;
      gaps -= filled;
      slots[level][point] = entry;
      changes++;
    }
  }

  /**
   * Keeps an entry and its inverse where they are shorter, and sifts on what is left, up to a
   * length.
   */
  void offer(Entry entry, long limit) {
    Entry rest = entry;
    products++;
    for (int level = firstMoved(rest.permutation(), 0);
        level < degree;
        level = firstMoved(rest.permutation(), level)) {
      int image = rest.permutation().image(level);
      Entry held = slots[level][image];
      if (wants(level, image, rest.length())) {
        Entry inverse = rest.inverse();
        put(level, image, inverse);
        put(level, inverse.permutation().image(level), rest);
      }
      if (held == null || rest.length() + held.length() > limit) {
        return;
      }
      rest = rest.times(held);
      products++;
    }
  }

  /** Extends a basic orbit by elements that fix the earlier base points. */
  void extend(int level, List<Entry> elements, long limit) {
    for (Entry held : entries(level)) {
      products += 1 + elements.size() / degree;
      int point = held.permutation().inverse().image(level);
      for (Entry element : elements) {
        long length = held.length() + element.length();
        int image = element.permutation().image(point);
        if (length <= limit && wants(level, image, length)) {
          put(level, image, element.inverse().times(held));
          products++;
        }
      }
    }
  }

  /** Returns the entries whose product is the inverse of a member, in a complete table. */
  List<Entry> sift(Permutation member) {
    List<Entry> path = new ArrayList<>();
    Permutation rest = member;
    for (int level = firstMoved(rest, 0); level < degree; level = firstMoved(rest, level)) {
      Entry entry = Objects.requireNonNull(slots[level][rest.image(level)]);
      path.add(entry);
      rest = rest.multiply(entry.permutation());
      products++;
    }
    return path;
  }
}
