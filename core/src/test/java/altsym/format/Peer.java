package altsym.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.Peers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs another system, or ends the test as {@link Peers#missing} does. */
final class Peer {
  private Peer() {}

  /** Returns what a command prints for this input, which passes through a file in the folder. */
  static String run(Path folder, String input, String... command) throws IOException {
    Path file = Files.writeString(folder.resolve("input"), input);
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectInput(file.toFile())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException missing) {
      throw Peers.missing(command[0]);
    }
    try {
      return new String(process.getInputStream().readAllBytes(), UTF_8);
    } finally {
      process.destroy();
    }
  }
}
