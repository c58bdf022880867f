package altsym.cli;

import java.util.List;

/** The commands that run on Spark. Their classes load, and print their help, without Spark. */
final class SparkCommands {
  private SparkCommands() {}

  /** Returns the picocli command classes, in the order in which the help lists them. */
  static List<Class<?>> classes() {
    return List.of(TableCommand.class, ReportCommand.class);
  }
}
