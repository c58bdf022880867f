package altsym.runner.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.runner.ThreadCluster;
import altsym.runner.dispatch.Cluster;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.Test;

class SessionTest {
  private static final Semaphore GATE = new Semaphore(0);

  private record Echo(String word) implements Cluster.Task<String> {
    @Override
    public String call() throws IOException, InterruptedException {
      if (word.equals("late")) {
        GATE.acquire();
      } else if (word.equals("bad")) {
        throw new IOException("it is bad");
      }
      return word;
    }

    @Override
    public String lost(String reason) {
      return reason;
    }
  }

  private static SparkSettings settings(String master, Map<String, String> settings) {
    return new SparkSettings(master, settings, Map.of());
  }

  @Test
  void resultsComeOneByOneAndCoresAreTheExecutors() throws Exception {
    Map<String, String> settings =
        Map.of("spark.default.parallelism", "500", "spark.task.cpus", "2");
    BlockingQueue<String> results = new LinkedBlockingQueue<>();
    try (Session session =
        Session.start(settings("local[6]", settings), new ThreadCluster.Notes())) {
      for (List<String> words : List.of(List.of("late", "early"), List.of("bad"))) {
        session.submit(
            words.stream().map(Echo::new).toList(), results::add, e -> results.add(e.getMessage()));
        assertEquals(words.size() == 2 ? "early" : "it is bad", results.poll(5, TimeUnit.MINUTES));
      }
      GATE.release();
      assertEquals("late", results.poll(5, TimeUnit.MINUTES));
      assertEquals(3, session.cores());
    }
  }

  @Test
  void heapIsSharedByTheTasksOfAnExecutor() {
    SparkSettings settings =
        settings("yarn", Map.of("spark.executor.memory", "8g", "spark.task.cpus", "2"));
    assertEquals(8L << 30, settings.heapPerCore());
    assertEquals(1L << 30, settings.heapPerCore(16));
  }

  @Test
  void usersListsAndOptionsAreAddedToAndNeverContradicted() {
    String options = "-XX:+UseG1GC -XX:OnOutOfMemoryError=mine";
    SparkConf conf =
        settings("yarn", Map.of("spark.jars", "a.jar", "spark.executor.extraJavaOptions", options))
            .conf();
    assertTrue(conf.get("spark.jars").startsWith("a.jar,file:"));
    assertEquals(
        options + " --add-modules=jdk.incubator.vector",
        conf.get("spark.executor.extraJavaOptions"));
    assertFalse(conf.contains("spark.serializer"));
  }

  @Test
  void sparkBeforeThreeFiveIsRefused() {
    List.of("3.5.0", "3.5.1-amzn-0", "4.0.1", "10.0.0").forEach(SparkSettings::checkVersion);
    for (String old : List.of("2.4.8", "3.0.0", "3.4.4")) {
      assertThrows(BadInputException.class, () -> SparkSettings.checkVersion(old));
    }
  }
}
