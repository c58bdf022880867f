package altsym.sweep.plugin;

import java.util.Arrays;

/** Describes what a plug-in's code has thrown, for its author. */
public final class Faults {
  private Faults() {}

  /**
   * Returns the class and message of a fault, and the innermost line of the plug-in that led to it.
   */
  public static String describe(Throwable fault) {
    return fault
        + Arrays.stream(fault.getStackTrace())
            .filter(frame -> Plugin.LOADER_NAME.equals(frame.getClassLoaderName()))
            .findFirst()
            .map(frame -> ", at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
  }
}
