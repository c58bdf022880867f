package altsym;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** The other programs that tests compare with. */
public final class Peers {
  private Peers() {}

  /**
   * Returns what to throw for a peer that is not installed: a skip, but a failure under CI=true.
   */
  public static RuntimeException missing(String peer) {
    return "true".equals(System.getenv("CI"))
        ? new IllegalStateException(peer + " is not installed, and CI may skip no comparison")
        : new TestAbortedException(peer + " is not installed");
  }

  /** Returns if a command is on the path, and otherwise ends the test as {@link #missing} does. */
  public static void require(String command) {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, command)))) {
      throw missing(command);
    }
  }
}
