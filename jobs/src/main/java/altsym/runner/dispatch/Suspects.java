package altsym.runner.dispatch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the item that kills the executors of a task. The task is cut into parts, and a part that is
 * lost too is cut again. A single item that is lost may only have shared its executors with the
 * culprit, so it gets a trial, of which there is one at a time.
 *
 * <p>Executors also die for reasons of their own. So an item that is lost in its trial is blamed
 * only when a <em>control</em>, an item that has been computed before, still gets through
 * afterwards.
 */
final class Suspects {
  private static final int PARTS = 32;

  private final Deque<List<Segment>> parts = new ArrayDeque<>();
  private final Deque<List<Segment>> accused = new ArrayDeque<>();
  private final List<PieceTask.Loss> lostInTrial = new ArrayList<>();
  private @Nullable List<Segment> onTrial;
  private @Nullable List<Segment> control;

  /**
   * Takes note that a task has ended, and tells whether it was a control, whose rows do not count.
   */
  boolean ended(PieceTask.Outcome outcome) {
    if (outcome.asked().equals(control)) {
      control = null;
      return true;
    }
    boolean wasTrial = outcome.asked().equals(onTrial);
    if (wasTrial) {
      onTrial = null;
    }
    if (outcome instanceof PieceTask.Loss loss) {
      if (wasTrial && loss.asked().size() == 1 && cut(loss.asked().get(0)).size() == 1) {
        lostInTrial.add(loss);
      } else {
        add(loss.asked());
      }
    }
    return false;
  }

  /** Returns the items that were lost in their trials, and wait for a control. */
  List<PieceTask.Loss> lostInTrial() {
    return lostInTrial;
  }

  /** Takes the items of a task that was lost. */
  private void add(List<Segment> task) {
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

  /** Tells whether any item of a lost task is still to be run. */
  boolean hasItems() {
    return !parts.isEmpty() || !accused.isEmpty();
  }

  /** Tells whether a trial or a control is due, or under way. */
  boolean isTrying() {
    return onTrial != null || !accused.isEmpty() || !lostInTrial.isEmpty();
  }

  Optional<List<Segment>> nextPart() {
    return Optional.ofNullable(parts.poll());
  }

  /**
   * Begins a control or a trial, if one is due and none is under way.
   *
   * @param computed an item that can serve as a control, if any has been computed
   * @param untouched gives an item that nothing is known against, to find out whether any can be
   */
  Optional<List<Segment>> nextInquiry(
      @Nullable Segment computed, Supplier<Optional<Segment>> untouched) {
    if (onTrial != null || control != null) {
      return Optional.empty();
    } else if (lostInTrial.isEmpty()) {
      onTrial = accused.poll();
    } else if (computed == null) {
      onTrial =
          untouched
              .get()
              .map(List::of)
              .orElseGet(() -> accused.isEmpty() ? parts.poll() : accused.poll());
    } else {
      control = List.of(computed);
      return Optional.of(control);
    }
    return Optional.ofNullable(onTrial);
  }
}
