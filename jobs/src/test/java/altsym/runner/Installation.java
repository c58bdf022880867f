package altsym.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** The distribution archive, unpacked, and the processes started from it. */
public final class Installation {
  /** Far longer than anything takes; it only keeps a hang from holding up the build for ever. */
  private static final long PATIENCE_MINUTES = 5;

  public record Command(Process process, Path out, Path err) {
    public int status() throws InterruptedException {
      assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "the command hangs");
      return process.exitValue();
    }

    public String answer() throws IOException, InterruptedException {
      assertEquals(0, status(), notes());
      return Files.readString(out);
    }

    public String notes() throws IOException {
      return Files.readString(err);
    }

    /** Waits until something is so while the command still runs. */
    public void await(Callable<Boolean> condition) throws Exception {
      long start = System.nanoTime();
      while (!condition.call()) {
        assertTrue(process.isAlive(), "it ended early: " + notes());
        assertTrue(
            TimeUnit.NANOSECONDS.toMinutes(System.nanoTime() - start) < PATIENCE_MINUTES, notes());
        Thread.sleep(20);
      }
    }
  }

  private final Path scratch;
  private final Path home;
  private final List<Process> started = new ArrayList<>();
  private final Map<String, String> variables = new HashMap<>();

  public Installation(Path scratch, String name) throws IOException, InterruptedException {
    this.scratch = scratch;
    this.home = Files.createDirectories(scratch.resolve(name));
    start(
            "tar",
            "-xzf",
            System.getProperty("altsym.archive"),
            "--strip-components=1",
            "-C",
            home.toString())
        .answer();
  }

  public Path home() {
    return home;
  }

  /** Sets a variable of the environment for all later commands. */
  public void export(String name, Object value) {
    variables.put(name, value.toString());
  }

  Path clusterState() {
    return scratch.resolve("cluster state");
  }

  /** Starts a script of the archive with some words that are separated by blanks. */
  public Command script(String name, String words) throws IOException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(name).toString()));
    command.addAll(List.of(words.split(" ", -1)));
    return start(command.toArray(String[]::new));
  }

  public Command start(String... command) throws IOException {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Map<String, String> environment = builder.environment();
    environment
        .keySet()
        .removeIf(name -> name.matches("(SPARK|ALTSYM|HADOOP|YARN|AWS)_.*|.*JAVA.*_OPTIONS"));
    environment.put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    environment.put("ALTSYM_CLUSTER_DIR", clusterState().toString());
    environment.put("ALTSYM_CLUSTER_PORT", "0");
    environment.put("SPARK_LOCAL_DIRS", scratch.resolve("spark scratch").toString());
    environment.putAll(variables);
    Process process = builder.start();
    started.add(process);
    return new Command(process, out, err);
  }

  /** Ends whatever a failed test has left running. */
  public void endAll() throws IOException, InterruptedException {
    for (Process process : started) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
    script("altsym-cluster", "stop").answer();
  }
}
