package altsym.runner.dispatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the item that kills the executors of a task. The task is cut into parts, and a part that is
 * lost too is cut again. A single item that is lost may only have shared its executors with the
 * culprit, so it gets a trial, of which there is one at a time.
 */
final class Suspects {
  private static final int PARTS = 32;

  private final Deque<List<Segment>> parts = new ArrayDeque<>();
  private final Deque<List<Segment>> accused = new ArrayDeque<>();
  private @Nullable List<Segment> onTrial;

  /** Takes note that a task has ended, and tells whether it was a trial. */
  boolean ended(List<Segment> task) {
    boolean wasTrial = task.equals(onTrial);
    if (wasTrial) {
      onTrial = null;
    }
    return wasTrial;
  }

  /** Takes the items of a task that was lost. */
  void add(List<Segment> task) {
    List<Segment> segments = task.size() == 1 ? cut(task.get(0)) : task;
    if (segments.size() == 1) {
      accused.add(task);
      return;
    }
    int share = (segments.size() + PARTS - 1) / PARTS;
    for (int from = 0; from < segments.size(); from += share) {
      parts.add(List.copyOf(segments.subList(from, Math.min(from + share, segments.size()))));
    }
  }

  private static List<Segment> cut(Segment whole) {
    long share = (whole.to() - whole.from() + PARTS - 1) / PARTS;
    List<Segment> segments = new ArrayList<>();
    for (long from = whole.from(); from < whole.to(); from += share) {
      segments.add(new Segment(whole.lane(), from, Math.min(from + share, whole.to())));
    }
    return segments;
  }

  boolean isEmpty() {
    return parts.isEmpty() && !isTrying();
  }

  /** Tells whether a trial is due, or under way. */
  boolean isTrying() {
    return onTrial != null || !accused.isEmpty();
  }

  Optional<List<Segment>> nextPart() {
    return Optional.ofNullable(parts.poll());
  }

  /** Begins a trial, if one is due and none is under way. */
  Optional<List<Segment>> nextTrial() {
    if (onTrial != null) {
      return Optional.empty();
    }
    onTrial = accused.poll();
    return Optional.ofNullable(onTrial);
  }
}
