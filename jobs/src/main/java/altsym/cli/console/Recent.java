package altsym.cli.console;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What recent requests to a server have computed, such as the analysis of a group. The items are
 * few, and held softly: the JVM drops them before it would run out of memory.
 */
public final class Recent {
  private final int capacity;
  private final Deque<SoftReference<Object>> newestFirst = new ArrayDeque<>();

  public Recent(int capacity) {
    this.capacity = capacity;
  }

  /** Returns the newest item of a type that passes a test, and counts it as new again. */
  public <T> Optional<T> find(Class<T> type, Predicate<T> test) {
    for (Iterator<SoftReference<Object>> items = newestFirst.iterator(); items.hasNext(); ) {
      SoftReference<Object> reference = items.next();
      Object item = reference.get();
      if (type.isInstance(item) && test.test(type.cast(item))) {
        items.remove();
        newestFirst.addFirst(reference);
        return Optional.of(type.cast(item));
      }
    }
    return Optional.empty();
  }

  public void add(Object item) {
    newestFirst.addFirst(new SoftReference<>(item));
    if (newestFirst.size() > capacity) {
      newestFirst.removeLast();
    }
  }

  public void clear() {
    newestFirst.clear();
  }
}
