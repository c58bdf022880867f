package altsym.runner.store;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The machine and the JVM of a process, for the manifest. */
public record Machine(String host, String system, String processor, int cores, String java) {
  public static Machine current() {
    return new Machine(
        hostName(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        processorName(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.vm.name") + " " + System.getProperty("java.version"));
  }

  static String hostName() {
    try {
      // Linux knows its name without asking a name server, which can take seconds.
      Path file = Path.of("/proc/sys/kernel/hostname");
      return Files.exists(file)
          ? String.join("", Files.readAllLines(file))
          : InetAddress.getLocalHost().getHostName();
    } catch (IOException e) {
      return "unknown";
    }
  }

  private static String processorName() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse("unknown");
    } catch (IOException e) {
      return "unknown";
    }
  }
}
