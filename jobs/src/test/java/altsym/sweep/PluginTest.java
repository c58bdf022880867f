package altsym.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.count.CycleCondition;
import altsym.experiment.Algorithm;
import altsym.group.BadInputException;
import altsym.runner.store.Results;
import altsym.sweep.plugin.Plugin;
import altsym.sweep.plugin.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
  /** Three algorithms, a group and a source in one file. */
  private static final String MANY =
      """
      import altsym.experiment.*;
      import altsym.group.BlackBoxGroup;
      import java.util.List;

      record Residues(int n) implements BlackBoxGroup<Integer> {
        public List<Integer> generators() { return List.of(1); }
        public Integer identity() { return 0; }
        public Integer multiply(Integer a, Integer b) { return (a + b) % n; }
        public Integer invert(Integer a) { return (n - a) % n; }
      }
      class Cyclic implements GroupFamily {
        public String name() { return "residues"; }
        public BlackBoxGroup<?> build(int n, long seed) { return new Residues(n); }
      }
      class Powers implements ElementSource {
        public String name() { return "powers"; }
        public <E> Prepared<E> prepare(BlackBoxGroup<E> given) {
          return (group, degree, random) -> () -> group.power(group.generators().get(0), random.nextInt(degree));
        }
      }
      class Zero implements Algorithm {
        public String name() { return "zero"; }
        public Search start(Trial<?> trial) { return () -> trial.next().equals(0); }
      }
      class Throws implements Algorithm {
        public String name() { return "throws"; }
        public Search start(Trial<?> trial) { throw new IllegalStateException("oops"); }
      }
      class Hangs implements Algorithm {
        public String name() { return "hangs"; }
        public Search start(Trial<?> trial) { return () -> { while (true) { trial.next(); } }; }
      }
      """;

  private static Toolbox many;

  @TempDir private Path scratch;

  @BeforeAll
  static void compile(@TempDir Path sources) throws IOException {
    many = open(Files.writeString(sources.resolve("many.java"), MANY));
  }

  private static Toolbox open(Path file) {
    return Toolbox.open(List.of(file.toString()), Optional.empty());
  }

  private static Sweep onResidues(Toolbox toolbox, String algorithm) {
    return new Sweep()
        .toolbox(toolbox)
        .groups(List.of(new Subject("residues", List.of("residues"), null, null)))
        .sources("powers")
        .algorithms(algorithm)
        .degrees(4)
        .rounds(2);
  }

  @Test
  void manualsExampleFindsWhatTheCountsPredict() throws Exception {
    Toolbox toolbox =
        Toolbox.open(
            List.of("../conf/ThreeCycle.java"), Optional.of(CycleCondition.powerType("3")));
    SweepSummary summary =
        new Sweep()
            .toolbox(toolbox)
            .algorithms("three-cycle", "find")
            .degrees(12)
            .rounds(30)
            .rare(200)
            .trials(20)
            .run(scratch);
    assertEquals(
        1,
        summary.tallies().get(0).rate(30).value() / summary.tallies().get(1).cell().predicted(30),
        0.15);
  }

  @Test
  void ownGroupAndSourceWorkAndTheFolderNeedsNoCode() throws Exception {
    SweepSummary summary = onResidues(many, "zero").trials(3000).run(scratch);
    assertEquals(9 / 16.0, summary.tallies().get(0).rate(2).value(), 0.03);
    assertEquals(summary.text(), new SweepSummary(Results.open(summary.results().folder())).text());
    assertTrue(summary.failures().get(0).replay().endsWith("--fingerprint " + many.fingerprint()));
  }

  @Test
  void faultsAndRunawaysBecomeRows() throws Exception {
    SweepSummary thrown = onResidues(many, "throws").trials(3).run(scratch.resolve("a"));
    assertEquals(3, thrown.tallies().get(0).count(Outcome.ERROR));
    assertEquals(
        "java.lang.IllegalStateException: oops, at many.java:27",
        thrown.failures().get(0).message());
    assertEquals(1, thrown.tallies().get(0).rate(2).high());
    assertFalse(thrown.tallies().get(0).isReliable(2));
    SweepSummary hung =
        onResidues(many, "hangs")
            .trials(2)
            .timeout(Duration.ofMillis(200))
            .run(scratch.resolve("b"));
    assertEquals(2, hung.tallies().get(0).count(Outcome.TIMEOUT));
  }

  @Test
  void changedPluginIsNeverPooled() throws Exception {
    onResidues(many, "zero").trials(5).run(scratch.resolve("out"));
    Toolbox changed =
        open(
            Files.writeString(
                scratch.resolve("many.java"), MANY.replace("equals(0)", "equals(1)")));
    assertRefused(
        "--plugin of fingerprint",
        () -> onResidues(changed, "zero").trials(9).run(scratch.resolve("out")));
  }

  @Test
  void jarOffersAllItsPartsOrJustItsServices() throws Exception {
    Path jar = Files.write(scratch.resolve("many.jar"), many.plugins().get(0).jar());
    assertEquals("hangs", open(jar).algorithm("hangs").name());
    Files.writeString(
        Files.createDirectories(scratch.resolve("META-INF/services"))
            .resolve(Algorithm.class.getName()),
        "Listed");
    Path source =
        Files.writeString(
            scratch.resolve("Listed.java"),
            "import altsym.experiment.*; public class Listed implements Algorithm { public String name() { return \"listed\"; } public Search start(Trial<?> trial) { return () -> true; } }"
                + " class Other extends Listed {}");
    Path listed = Files.write(scratch.resolve("listed.jar"), Plugin.read(source.toString()).jar());
    assertRefused("calls its algorithm 'listed'", () -> open(listed));
    assertEquals(
        0,
        ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(
                System.out,
                System.err,
                "uf",
                listed.toString(),
                "-C",
                scratch.toString(),
                "META-INF/services"));
    assertEquals("listed", open(listed).algorithm("listed").name());
  }

  @Test
  void faultyPluginsAreRefusedWithTheReason() throws Exception {
    Path broken =
        Files.writeString(scratch.resolve("Broken.java"), "class Broken {\n  int x = y;\n}");
    assertRefused("Broken.java:2: error: cannot find symbol", () -> open(broken));
    assertRefused("has no class", () -> open(Files.writeString(broken, "class Empty {}")));
    assertRefused(
        "neither a jar", () -> open(Files.writeString(scratch.resolve("notes.txt"), "text")));
    assertRefused("no such file", () -> open(scratch.resolve("absent.jar")));
    assertRefused("ElementSource.Elements.copy", () -> onResidues(many, "zero").rare(10).job());
    assertRefused(
        "implement Search.copy",
        () -> onResidues(many, "zero").sources("product-replacement").rare(10).job());
    assertRefused("--expect", () -> onResidues(many, "recognise").job());
  }

  private static void assertRefused(String words, Executable action) {
    String message = assertThrows(BadInputException.class, action).getMessage();
    assertTrue(message.contains(words), message);
  }
}
