package altsym.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the readers of one input share: the notes, the budgets, and the matrices to expect. */
final class Reading {
  private static final int MOST_NOTES = 5;
  private static final long FREE_WORK = 1 << 25;
  private static final long WORK_PER_CHARACTER = 64;

  /** The shape of the group whose elements are being read, if it is a matrix group. */
  final @Nullable Shape expected;

  private final List<String> notes = new ArrayList<>();
  private long work;
  private long entries;

  Reading(@Nullable Shape expected) {
    this.expected = expected;
  }

  /** Records a decision that the user should be able to check. */
  void note(Place place, String note) {
    if (notes.size() <= MOST_NOTES) {
      notes.add(place + ": " + (notes.size() < MOST_NOTES ? note : "further notes are left out"));
    }
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  /** Counts steps that a script asks for, so that reading stays linear in the size. */
  void charge(long steps, CleanText text) {
    work += steps;
    if (work > FREE_WORK + WORK_PER_CHARACTER * text.position()) {
      throw text.refuse("the input computes beyond the limit for its size; give the results");
    }
  }

  /** Counts points or matrix entries that are about to be stored, and refuses what cannot fit. */
  void reserve(long count, Place place) {
    entries += count;
    long heap = Runtime.getRuntime().maxMemory();
    if (entries > heap / 2 / Integer.BYTES) {
      throw place.refuse(
          "holding this input needs a heap of more than "
              + ((2 * Integer.BYTES * entries) >> 20)
              + " MB, but the limit is "
              + (heap >> 20)
              + " MB (Java's -Xmx)");
    }
  }
}
