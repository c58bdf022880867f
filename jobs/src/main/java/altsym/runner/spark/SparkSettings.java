package altsym.runner.spark;

import altsym.group.BadInputException;
import altsym.runner.store.Folder;
import altsym.runner.text.Text;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.SparkConf;
import org.apache.spark.network.util.JavaUtils;
import org.jspecify.annotations.Nullable;

/** The configuration of Spark: the command line's, then spark-submit's, then altsym's defaults. */
public final class SparkSettings {
  private static final Map<String, String> DEFAULTS =
      Map.ofEntries(
          Map.entry("spark.master", "local[*]"),
          Map.entry("spark.app.name", "altsym"),
          Map.entry("spark.serializer", "org.apache.spark.serializer.KryoSerializer"),
          Map.entry("spark.kryo.registrationRequired", "true"),
          Map.entry("spark.kryoserializer.buffer.max", "1g"),
          Map.entry("spark.rpc.message.maxSize", "1024"),
          Map.entry("spark.task.maxFailures", "8"),
          Map.entry("spark.ui.enabled", "false"),
          Map.entry("spark.ui.showConsoleProgress", "false"),
          // Results are consumed as they come, so their total is no measure of memory.
          Map.entry("spark.driver.maxResultSize", "0"),
          // Spark keeps this history even with no user interface to show it.
          Map.entry("spark.ui.retainedJobs", "20"),
          Map.entry("spark.ui.retainedStages", "20"),
          Map.entry("spark.ui.retainedTasks", "1000"));

  private static final String LOG_FILE = "log4j2.configurationFile";
  private static final String QUIET_LOG = "classpath:altsym/runner/log4j2.properties";
  private static final String HADOOP = "spark.hadoop.";
  private static final String LOOPBACK = "127.0.0.1";

  private final SparkConf conf;

  /**
   * Gathers the settings, and silences Spark's log unless the user has configured it.
   *
   * @param master the master's URL, or null for that of spark-submit or else {@code local[*]}
   */
  public SparkSettings(@Nullable String master, Map<String, String> settings) {
    if (System.getProperty(LOG_FILE) == null
        && System.getProperty("log4j.configurationFile") == null) {
      System.setProperty(LOG_FILE, QUIET_LOG);
    }
    conf = new SparkConf();
    if (QUIET_LOG.equals(System.getProperty(LOG_FILE))) {
      // Under spark-submit the log has been configured already.
      conf.setIfMissing("spark.log.level", "OFF");
    }
    settings.forEach(conf::set);
    if (master != null) {
      conf.setMaster(master);
    }
    DEFAULTS.forEach(conf::setIfMissing);
    String others = conf.get("spark.kryo.registrator", "");
    conf.set(
        "spark.kryo.registrator",
        Registrator.class.getName() + (others.isEmpty() ? "" : "," + others));
    if (master().matches("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    if (!isLocal() && !conf.contains("spark.jars") && !conf.contains("spark.submit.deployMode")) {
      // As a URI: Spark's own jarOfClass gives a path with its blanks still encoded.
      conf.set(
          "spark.jars",
          SparkSettings.class
              .getProtectionDomain()
              .getCodeSource()
              .getLocation()
              .toString()
              .replace(",", "%2C"));
    }
  }

  public SparkConf conf() {
    return conf;
  }

  /** Returns the URL of the master. */
  public String master() {
    return conf.get("spark.master");
  }

  /** Tells whether the tasks run in the driver's JVM. */
  boolean isLocal() {
    return master().matches("local(\\[.*)?");
  }

  /** Returns a path on a file system that is configured by the {@code spark.hadoop.} settings. */
  public Folder folder(String path) {
    Map<String, String> hadoop = new TreeMap<>();
    for (scala.Tuple2<String, String> setting : conf.getAllWithPrefix(HADOOP)) {
      hadoop.put(setting._1(), setting._2());
    }
    return Folder.open(path, hadoop);
  }

  /** Returns the heap that one task can count on. */
  public long heapPerCore() {
    try {
      if (isLocal()) {
        String threads = master().replaceAll("local\\[?\\s*(\\d*).*", "$1");
        int all = master().equals("local") ? 1 : Runtime.getRuntime().availableProcessors();
        return Runtime.getRuntime().maxMemory()
            / Math.max(1, threads.isEmpty() ? all : Integer.parseInt(threads));
      }
      long heap = JavaUtils.byteStringAsMb(conf.get("spark.executor.memory", "1g")) << 20;
      return heap / Math.max(1, conf.getInt("spark.executor.cores", 1));
    } catch (IllegalArgumentException e) {
      throw new BadInputException("bad Spark setting: " + Text.reason(e), e);
    }
  }
}
