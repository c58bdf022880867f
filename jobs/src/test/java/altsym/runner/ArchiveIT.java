package altsym.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.runner.Installation.Command;
import altsym.runner.store.Folder;
import altsym.runner.store.Journal;
import altsym.runner.store.Manifest;
import altsym.runner.store.PieceReader;
import altsym.runner.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the archive as a user would, and kills its processes on a real standalone cluster. */
class ArchiveIT {
  /** Long enough that most of it is still to do when the first pieces have been committed. */
  private static final String SWEEP =
      "sweep --group scramble(Sym(n)) --degrees 400,600 --trials 12000 --algorithm giant-classic --epsilon 0.2 --seed 3";

  private record Trial(int n, long trial, long seed, String outcome, long rounds, long products) {}

  @TempDir private static Path scratch;
  private static Installation altsym;
  private static String master;

  @BeforeAll
  static void install() throws Exception {
    altsym = new Installation(scratch, "my programs/alt sym");
    master = altsym.script("altsym-cluster", "start").answer().strip();
    altsym.script("altsym", SWEEP + " --out undisturbed").answer();
  }

  @AfterAll
  static void stop() throws Exception {
    if (altsym != null) {
      altsym.endAll();
      assertEquals(1, altsym.script("altsym-cluster", "status").status());
    }
  }

  private static Folder folder(String name) {
    return Folder.open(scratch.resolve(name).toString(), Map.of());
  }

  private static int commits(String name) throws IOException {
    return new Journal(folder(name)).newestFirst().size();
  }

  /** Reads every Parquet file there is, whatever the journal says. */
  private static List<Trial> trials(String name) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (String file : folder(name).list("rows")) {
      trials.addAll(
          PieceReader.read(
              Files.readAllBytes(scratch.resolve(name + "/rows/" + file)), Trial.class));
    }
    return trials;
  }

  private static void assertAsIfUndisturbed(String name) throws IOException {
    assertEquals(
        Files.readString(scratch.resolve("undisturbed/summary.csv")),
        Files.readString(scratch.resolve(name + "/summary.csv")));
    assertEquals(trials("undisturbed").size(), trials(name).size());
    assertTrue(
        new HashSet<>(trials("undisturbed")).equals(new HashSet<>(trials(name))),
        "the trials differ");
    for (String run : List.of("undisturbed", name)) {
      assertEquals(List.of("vector"), Manifest.read(folder(run)).orElseThrow().kernels());
    }
  }

  @Test
  void runOutlivesItsExecutors() throws Exception {
    Command run =
        altsym.script("altsym-submit", "--master " + master + " -- " + SWEEP + " --out executors");
    run.await(() -> commits("executors") >= 2);
    int killed = 0;
    for (String worker : List.of("worker-1", "worker-2")) {
      long pid =
          Long.parseLong(Files.readString(altsym.clusterState().resolve(worker + ".pid")).strip());
      for (ProcessHandle executor : ProcessHandle.of(pid).orElseThrow().children().toList()) {
        killed += executor.destroyForcibly() ? 1 : 0;
      }
    }
    assertTrue(killed > 0);
    run.answer();
    assertTrue(run.notes().contains("is gone"), run.notes());
    assertAsIfUndisturbed("executors");
  }

  @Test
  void clusterTakesTheUsersOwnJarsSerializerAndCollector() throws Exception {
    Path jar = scratch.resolve("more.jar");
    new JarOutputStream(Files.newOutputStream(jar), new java.util.jar.Manifest()).close();
    String settings =
        " --conf spark.jars=more.jar --conf spark.executor.extraJavaOptions=-XX:+UseG1GC"
            + " --conf spark.serializer=org.apache.spark.serializer.KryoSerializer"
            + " --conf spark.kryo.registrationRequired=true --conf spark.cores.max=1";
    String table = "table --degrees 5..9 --out settings --master " + master;
    assertTrue(altsym.script("altsym", table + settings).answer().contains("4480/5121"));
  }

  @Test
  void pluginRunsOnTheExecutors() throws Exception {
    Files.copy(altsym.home().resolve("conf/ThreeCycle.java"), scratch.resolve("ThreeCycle.java"));
    String sweep =
        "sweep --plugin ThreeCycle.java --algorithm three-cycle --group Sym(10) --rounds 1 --trials 2000 --seed 1 --out plugin";
    altsym.script("altsym-submit", "--master " + master + " -- " + sweep).answer();
    Map<String, String> row = Tables.read(scratch.resolve("plugin/summary.csv")).get(0);
    // Of the 10! permutations, 672,000 have a 3-cycle among their powers.
    assertEquals(22 / 27.0, Double.parseDouble(row.get("rate")), 0.03);
  }

  @Test
  void sameCommandFinishesWhatAKilledDriverBegan() throws Exception {
    String words = SWEEP + " --out driver --master " + master;
    Command first = altsym.script("altsym", words);
    first.await(() -> commits("driver") >= 3);
    first.process().destroyForcibly();
    assertEquals(128 + 9, first.status());
    Set<String> finished = new HashSet<>();
    Results.open(folder("driver"))
        .pieces()
        .forEach(piece -> finished.add(piece.replaceFirst(".*/", "")));
    assertFalse(finished.isEmpty());

    altsym.script("altsym", words).answer();
    assertAsIfUndisturbed("driver");
    assertTrue(folder("driver").list("rows").containsAll(finished));
  }

  @Test
  void endlessRunKeepsOthersOutAndStopsCleanlyOnASignal() throws Exception {
    String words = SWEEP + " --trials 1e12 --master local[1] --out endless";
    Command run = altsym.script("altsym", words);
    run.await(() -> commits("endless") >= 1);
    Command rival = altsym.script("altsym", words);
    assertEquals(2, rival.status());
    assertTrue(rival.notes().contains("another run"), rival.notes());

    // The JVM treats SIGTERM as it does Ctrl-C, which a build in the background is deaf to.
    run.process().destroy();
    assertEquals(128 + 15, run.status());
    assertTrue(
        run.notes().contains("same command again") && !run.notes().contains("\tat "), run.notes());
    assertEquals(
        List.of("_journal", "budgets.csv", "manifest.json", "report.html", "rows", "summary.csv"),
        folder("endless").list(""));
    assertEquals(trials("endless").size(), Results.open(folder("endless")).items());
  }

  @Test
  void launcherWorksThroughALinkAndSaysNothingMore() throws Exception {
    Path link =
        Files.createSymbolicLink(
            scratch.resolve("link"), scratch.relativize(altsym.home().resolve("bin/altsym")));
    Command count = altsym.start(link.toString(), "count", "--degree", "10", "--exponent", "2");
    assertTrue(count.answer().startsWith("count: 9496\n"));
    assertEquals("", count.notes());
  }

  @Test
  void jobsJarHasNoPeersAndNoClassThatCouldClashWithSparks() throws IOException {
    try (JarFile jar = new JarFile(altsym.home().resolve("lib/altsym-jobs.jar").toFile())) {
      assertEquals(
          List.of(),
          jar.stream()
              .map(JarEntry::getName)
              .filter(name -> name.endsWith(".class") && !name.matches("altsym/(?!peers/).*"))
              .toList());
    }
  }
}
