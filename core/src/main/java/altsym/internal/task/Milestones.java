package altsym.internal.task;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a long computation say how far it has got. Threads that it starts share its listener. */
public final class Milestones {
  /** Takes the share of a stage that is done, and words for that stage. It must be thread-safe. */
  public interface Listener {
    /** Is called often, and so must be quick. The share is NaN if it is not known. */
    void reached(double share, String stage);
  }

  private static final ThreadLocal<@Nullable Listener> LISTENER = new InheritableThreadLocal<>();

  private Milestones() {}

  /** Runs a computation, and passes on what it reports. */
  public static <T> T watch(Listener listener, Supplier<T> computation) {
    Listener outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return computation.get();
    } finally {
      LISTENER.set(outer);
    }
  }

  /** Reports a stage whose length is not known. */
  public static void report(String stage) {
    report(Double.NaN, stage);
  }

  /** Reports to this thread's listener, if there is one. */
  public static void report(double share, String stage) {
    Listener listener = LISTENER.get();
    if (listener != null) {
      listener.reached(share, stage);
    }
  }
}
