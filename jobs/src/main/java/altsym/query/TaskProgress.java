package altsym.query;

import altsym.runner.text.Text;
import altsym.runner.work.Monitor;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Shows how many of the tasks that Spark has been given so far are done, until it is closed. */
final class TaskProgress extends SparkListener implements AutoCloseable {
  private final SparkContext context;
  private final Monitor monitor;
  private long tasks;
  private long done;
  private boolean closed;

  TaskProgress(SparkContext context, Monitor monitor) {
    this.context = context;
    this.monitor = monitor;
  }

  void start() {
    context.addSparkListener(this);
  }

  @Override
  public synchronized void onStageSubmitted(SparkListenerStageSubmitted event) {
    tasks += event.stageInfo().numTasks();
    show();
  }

  @Override
  public synchronized void onTaskEnd(SparkListenerTaskEnd event) {
    done += event.taskInfo().successful() ? 1 : 0;
    show();
  }

  private void show() {
    if (!closed && done <= tasks && tasks > 0) {
      monitor.progress(
          (double) done / tasks, "(" + Text.count(done) + " of " + Text.count(tasks, "task") + ")");
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    monitor.done();
  }
}
