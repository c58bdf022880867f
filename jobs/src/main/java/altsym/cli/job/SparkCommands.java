package altsym.cli.job;

import java.util.List;

/** The Spark commands, and {@code replay}. They load, and print their help, without Spark. */
public final class SparkCommands {
  private SparkCommands() {}

  /** Tells whether this JVM is a YARN application master, as the driver is in cluster mode. */
  public static boolean isInsideYarn() {
    return System.getProperty("spark.yarn.app.id") != null;
  }

  /** Returns the picocli command classes, in the order in which the help lists them. */
  public static List<Class<?>> classes() {
    return List.of(
        SweepCommand.class,
        ReplayCommand.class,
        TableCommand.class,
        BatchCommand.class,
        BenchCommand.class,
        ReportCommand.class,
        QueryCommand.class);
  }
}
