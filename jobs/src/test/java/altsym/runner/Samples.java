package altsym.runner;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The stored result folders among the tests' resources. */
public final class Samples {
  private Samples() {}

  /** Copies a sample, such as {@code format-2/cliffs}, into an empty folder. */
  public static void copy(String sample, Path folder) throws Exception {
    Path source = Path.of(Samples.class.getResource("/results/" + sample).toURI());
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(source.relativize(file)));
      }
    }
  }
}
