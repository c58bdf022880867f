package altsym.internal.structure.domain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;

/** Merges lists without changing the order within any of them. */
public final class Interleaving {
  private Interleaving() {}

  /** Takes the least of the lists' first items, again and again. */
  public static <T> List<T> of(List<List<T>> lists, Comparator<T> order) {
    PriorityQueue<Deque<T>> rests =
        new PriorityQueue<>(Comparator.comparing(Deque::getFirst, order));
    lists.stream().filter(list -> !list.isEmpty()).map(ArrayDeque::new).forEach(rests::add);
    List<T> merged = new ArrayList<>();
    while (!rests.isEmpty()) {
      Deque<T> next = rests.remove();
      merged.add(next.removeFirst());
      if (!next.isEmpty()) {
        rests.add(next);
      }
    }
    return merged;
  }
}
