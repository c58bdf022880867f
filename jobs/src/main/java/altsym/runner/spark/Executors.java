package altsym.runner.spark;

import altsym.runner.work.Monitor;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;

/**
 * Follows the executors as they come and go. The first ones come while Spark starts, so Spark must
 * make this listener itself.
 */
public final class Executors extends SparkListener {
  private static volatile @Nullable Executors latest;

  private final Map<String, Integer> cores = new ConcurrentHashMap<>();
  private final Set<String> mourned = ConcurrentHashMap.newKeySet();
  private volatile @Nullable Monitor monitor;

  /** Spark calls this by reflection. */
  @SuppressWarnings("StaticAssignmentInConstructor") // A JVM runs one Spark at a time.
  public Executors() {
    latest = this;
  }

  /** Returns the listener of the Spark that is running. */
  static Executors current() {
    Executors executors = latest;
    if (executors == null) {
      throw new IllegalStateException("Spark was started by another program in this JVM");
    }
    return executors;
  }

  /** Says where to tell of executors that are lost with their work, if anywhere. */
  void reportTo(@Nullable Monitor listener) {
    monitor = listener;
  }

  /** Returns the cores of each executor. */
  Collection<Integer> cores() {
    return cores.values();
  }

  @Override
  public void onExecutorAdded(SparkListenerExecutorAdded event) {
    cores.put(event.executorId(), event.executorInfo().totalCores());
  }

  @Override
  public void onExecutorRemoved(SparkListenerExecutorRemoved event) {
    cores.remove(event.executorId());
  }

  /** An idle executor that dynamic allocation gives back is not worth a note. */
  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    Monitor listener = monitor;
    if (listener != null
        && event.reason() instanceof ExecutorLostFailure loss
        && mourned.add(loss.execId())) {
      String reason = loss.reason().isDefined() ? loss.reason().get() : "";
      listener.note(
          "executor %s is gone (%s); its unfinished pieces are done again"
              .formatted(loss.execId(), reason.lines().findFirst().orElse("no reason given")));
    }
  }
}
