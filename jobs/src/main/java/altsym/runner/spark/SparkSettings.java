package altsym.runner.spark;

import altsym.group.BadInputException;
import altsym.runner.store.Folder;
import altsym.runner.text.Text;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.security.UserGroupInformation;
import org.apache.spark.SparkConf;
import org.apache.spark.network.util.JavaUtils;
import org.jspecify.annotations.Nullable;

/** The configuration of Spark: the command line's, then spark-submit's, then altsym's defaults. */
public final class SparkSettings {
  private static final Map<String, String> DEFAULTS =
      Map.ofEntries(
          Map.entry("spark.master", "local[*]"),
          Map.entry("spark.app.name", "altsym"),
          Map.entry("spark.rpc.message.maxSize", "1024"),
          // Each try may cost an executor. This is the least that spark.excludeOnFailure accepts.
          Map.entry("spark.task.maxFailures", "3"),
          // By default YARN ends an application of one executor at its third loss.
          Map.entry("spark.executor.maxNumFailures", "200"),
          Map.entry("spark.executor.failuresValidityInterval", "10min"),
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
  private static final String JARS = "spark.jars";
  private static final String JAVA_OPTIONS = "spark.executor.extraJavaOptions";
  private static final String VECTOR = "jdk.incubator.vector";
  private static final String LOOPBACK = "127.0.0.1";

  private final SparkConf conf;
  private final boolean submitted;

  /**
   * Gathers the settings, and silences Spark's log unless the user has configured it.
   *
   * @param master the master's URL, or null for that of spark-submit or else {@code local[*]}
   * @param defaults those of one command
   * @throws BadInputException if this Spark is too old
   */
  public SparkSettings(
      @Nullable String master, Map<String, String> settings, Map<String, String> defaults) {
    if (System.getProperty(LOG_FILE) == null
        && System.getProperty("log4j.configurationFile") == null) {
      System.setProperty(LOG_FILE, QUIET_LOG);
    }
    checkVersion(org.apache.spark.package$.MODULE$.SPARK_VERSION());
    nameAnUnknownUser();
    conf = new SparkConf();
    submitted = conf.contains("spark.submit.deployMode");
    if (QUIET_LOG.equals(System.getProperty(LOG_FILE))) {
      // Under spark-submit the log has been configured already.
      conf.setIfMissing("spark.log.level", "OFF");
    }
    String submittedJars = conf.get(JARS, "");
    settings.forEach(conf::set);
    if (master != null) {
      conf.setMaster(master);
    }
    defaults.forEach(conf::setIfMissing);
    DEFAULTS.forEach(conf::setIfMissing);
    append("spark.extraListeners", Executors.class.getName());
    if (master().matches("local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+")) {
      conf.setIfMissing("spark.driver.host", LOOPBACK);
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK);
    }
    if (!isLocal()) {
      append(JARS, submitted ? submittedJars : ownJar());
      conf.set(JAVA_OPTIONS, executorOptions());
    }
  }

  static void checkVersion(String version) {
    if (version.matches("([0-2]|3\\.[0-4])\\..*")) {
      throw new BadInputException(
          "this is Spark " + version + ", and altsym needs Spark 3.5 or later");
    }
  }

  /**
   * Hadoop cannot log in a user id that has no entry in /etc/passwd, as is usual in a container.
   */
  private static void nameAnUnknownUser() {
    try {
      // With Kerberos the user is known by a ticket, and a failure is for Spark to report.
      if (!UserGroupInformation.isSecurityEnabled()) {
        UserGroupInformation.getLoginUser();
      }
    } catch (IOException unknown) {
      String name = Objects.requireNonNullElse(System.getenv("HADOOP_USER_NAME"), "altsym");
      UserGroupInformation.setLoginUser(UserGroupInformation.createRemoteUser(name));
    }
  }

  /** Adds to a setting that is a list. */
  private void append(String key, String values) {
    conf.set(
        key,
        Stream.of((conf.get(key, "") + "," + values).split(","))
            .filter(value -> !value.isBlank())
            .distinct()
            .collect(Collectors.joining(",")));
  }

  /** Returns a URI: Spark's own jarOfClass gives a path with its blanks still encoded. */
  private static String ownJar() {
    return SparkSettings.class
        .getProtectionDomain()
        .getCodeSource()
        .getLocation()
        .toString()
        .replace(",", "%2C");
  }

  /** Adds only what can clash with no option of the user's, and so no garbage collector. */
  private String executorOptions() {
    // Spark 4 adds the module itself. If this Java lacks it, that of the executors may too.
    boolean hasVector = ModuleFinder.ofSystem().find(VECTOR).isPresent();
    String options = conf.get(JAVA_OPTIONS, "") + (hasVector ? " --add-modules=" + VECTOR : "");
    // Unless it finds this option, Spark has YARN's executors kill themselves when the heap is
    // full.
    String onFullHeap = "-XX:OnOutOfMemoryError=";
    boolean isSet =
        (options + conf.get("spark.executor.defaultJavaOptions", "")).contains(onFullHeap);
    return (isSet ? options : options + " " + onFullHeap).strip();
  }

  SparkConf conf() {
    return conf;
  }

  /** Returns the URL of the master. */
  public String master() {
    return conf.get("spark.master");
  }

  /** Tells whether the tasks run in the driver's JVM. */
  public boolean isLocal() {
    return master().matches("local(\\[.*)?");
  }

  /**
   * Returns a path on a file system that is configured by Hadoop's files and the {@code
   * spark.hadoop.} settings. One without a scheme is on this machine, but under spark-submit on
   * Hadoop's default file system.
   */
  public Folder folder(String path) {
    Map<String, String> hadoop = new TreeMap<>();
    if (!submitted && !Folder.hasScheme(path)) {
      hadoop.put("fs.defaultFS", "file:///");
    }
    for (scala.Tuple2<String, String> setting : conf.getAllWithPrefix(HADOOP)) {
      hadoop.put(setting._1(), setting._2());
    }
    return Folder.open(path, hadoop);
  }

  /** Returns the most heap that one task can have, as far as the settings tell. */
  public long heapPerCore() {
    if (!isLocal()) {
      return heapPerCore(number("spark.executor.cores"));
    }
    String threads = master().replaceAll("local\\[?\\s*(\\d{0,9}).*", "$1");
    int all = master().equals("local") ? 1 : Runtime.getRuntime().availableProcessors();
    return Runtime.getRuntime().maxMemory()
        / slots(threads.isEmpty() ? all : Integer.parseInt(threads));
  }

  /** Returns the heap of one task in an executor with so many cores. */
  long heapPerCore(int cores) {
    String memory = conf.get("spark.executor.memory", "1g");
    try {
      return (JavaUtils.byteStringAsMb(memory) << 20) / slots(cores);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("bad spark.executor.memory: " + Text.reason(e), e);
    }
  }

  /** Returns how many tasks so many cores of one executor run at once. */
  int slots(int cores) {
    return Math.max(1, cores / number("spark.task.cpus"));
  }

  private int number(String key) {
    String value = conf.get(key, "1").strip();
    if (!value.matches("[1-9]\\d{0,8}")) {
      throw new BadInputException(key + " must be a positive integer, not '" + value + "'");
    }
    return Integer.parseInt(value);
  }
}
