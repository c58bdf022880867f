package altsym.clusters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.runner.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The archive, beside a Spark installation that is made of Maven's jars. */
final class Site {
  /** It has misses, and takes some seconds. Each test adds {@code --out}. */
  static final String SWEEP =
      "sweep --group scramble(Sym(n)) --degrees 200,300 --trials 6000 --algorithm giant-classic --epsilon 0.2 --seed 3";

  /** What Spark's own script does: it has the launcher print a command, and runs that. */
  private static final String SPARK_SUBMIT =
      """
      #!/usr/bin/env bash
      mapfile -d '' -t command < <("$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -cp "$SPARK_HOME/jars/*" \\
        org.apache.spark.launcher.Main org.apache.spark.deploy.SparkSubmit "$@" | tail -n +2)
      exec "${command[@]}"
      """;

  private static final String DEFAULTS =
      """
      spark.driver.host 127.0.0.1
      spark.driver.bindAddress 127.0.0.1
      spark.ui.enabled false
      spark.master.rest.enabled false
      spark.yarn.appMasterEnv.SPARK_LOCAL_IP 127.0.0.1
      spark.yarn.appMasterEnv.SPARK_LOCAL_HOSTNAME 127.0.0.1
      spark.executorEnv.SPARK_LOCAL_IP 127.0.0.1
      spark.executorEnv.SPARK_LOCAL_HOSTNAME 127.0.0.1
      spark.yarn.appMasterEnv.JAVA_HOME %1$s
      spark.executorEnv.JAVA_HOME %1$s
      spark.yarn.jars local:%2$s/jars/*
      spark.yarn.scheduler.heartbeat.interval-ms 500
      spark.executor.instances 1
      spark.executor.memory 512m
      # These JVMs do little but start.
      spark.yarn.am.extraJavaOptions -XX:TieredStopAtLevel=1
      spark.driver.defaultJavaOptions -XX:TieredStopAtLevel=1
      """;

  final Installation altsym;
  final String localSummary;
  private final Path scratch;

  Site(Path scratch) throws IOException, InterruptedException {
    this.scratch = scratch;
    altsym = new Installation(scratch, "altsym");
    altsym.export("JAVA_HOME", System.getProperty("java.home"));
    altsym.export("SPARK_LOCAL_IP", "127.0.0.1");
    altsym.export("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
    altsym.script("altsym", SWEEP + " --out local").answer();
    localSummary = Files.readString(scratch.resolve("local/summary.csv"));
  }

  /** Makes a Spark of the jars in some folders, which altsym-submit uses from now on. */
  Path useSpark(String scalaVersion, Path... folders) throws IOException {
    Path home = Files.createTempDirectory(scratch, "spark");
    for (String folder : List.of("bin", "conf", "jars")) {
      Files.createDirectory(home.resolve(folder));
    }
    for (Path folder : folders) {
      try (Stream<Path> jars = Files.list(folder)) {
        for (Path jar : jars.toList()) {
          Files.copy(jar, home.resolve("jars").resolve(jar.getFileName()));
        }
      }
    }
    Files.writeString(
        home.resolve("conf/spark-defaults.conf"),
        DEFAULTS.formatted(System.getProperty("java.home"), home));
    assertTrue(
        Files.writeString(home.resolve("bin/spark-submit"), SPARK_SUBMIT)
            .toFile()
            .setExecutable(true));
    altsym.export("SPARK_HOME", home);
    altsym.export("SPARK_SCALA_VERSION", scalaVersion);
    return home;
  }

  /** Asserts that this JVM, and all that it has started, listen on the loopback address only. */
  void assertConfined() throws IOException, InterruptedException {
    Set<String> ours =
        Stream.concat(Stream.of(ProcessHandle.current()), ProcessHandle.current().descendants())
            .map(process -> "pid=" + process.pid() + ",")
            .collect(Collectors.toSet());
    List<String> addresses =
        altsym
            .start("ss", "-Hltnp")
            .answer()
            .lines()
            .filter(line -> ours.stream().anyMatch(line::contains))
            .map(line -> line.split("\\s+", -1)[3].replaceAll("\\[(::ffff:)?|]|:\\d+$", ""))
            .distinct()
            .toList();
    assertEquals(List.of("127.0.0.1"), addresses);
  }
}
