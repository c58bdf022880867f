package altsym.batch;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.runner.Tables;
import altsym.runner.ThreadCluster;
import altsym.runner.store.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
  @TempDir private Path groups;

  /** The results go inside the input folder, where they must not be taken for groups. */
  private List<Map<String, String>> run(Query query, Duration timeout) throws Exception {
    Path out = groups.resolve("results");
    Inputs inputs =
        new Inputs(
            List.of(Folder.open(groups.toString(), Map.of())),
            Folder.open(out.toString(), Map.of()));
    new BatchSummary(ThreadCluster.run(new BatchJob(inputs, query, timeout), out)).writeTables();
    return Tables.read(out.resolve("summary.csv"));
  }

  private List<String> run(Query.Task task) throws Exception {
    return run(new Query(task, 1e-9, null, false), Duration.ofMinutes(10)).stream()
        .map(
            row ->
                (row.get("name").replace(groups + "/", "")
                        + " "
                        + row.get("status")
                        + " "
                        + row.get("answer"))
                    .strip())
        .toList();
  }

  @Test
  void badLinesBecomeRowsAndTheRestGoOn() throws Exception {
    String lines =
        """
        {"name": "cut short", "gro
        {"name": "=S4", "group": "(1,2,3,4),(1,2)"}

        {"name": "repeat", "group": "(1,2,2)"}
        {"name": "a, \\"b\\"", "group": [[2,3,1]]}
        {"name": "none"}
        {"group": "Mathieu(11)"}
        {"name": 7, "group": "deleted(Alt(7), 3)"}
        """;
    Files.writeString(groups.resolve("list.txt"), lines.replace("\n", "\r\n"), UTF_16);
    assertEquals(
        List.of(
            "list.txt:1 error",
            "'=S4 ok 24",
            "repeat error",
            "a, \"b\" ok 3",
            "none error",
            "list.txt:7 ok 7920",
            "'7 ok 2520"),
        run(Query.Task.ORDER));
    String message = Tables.read(groups.resolve("results/summary.csv")).get(2).get("message");
    assertTrue(message.contains("list.txt:4"), message);
  }

  @Test
  void foldersAreReadInOrderWithAtlasFilesJoined() throws Exception {
    Files.createDirectories(groups.resolve("sub"));
    Files.writeString(groups.resolve("sub/a5.m1"), "12 1 5 1\n2 1 4 3 5\n");
    Files.writeString(groups.resolve("sub/a5.m2"), "12 1 5 1\n3 2 5 4 1\n");
    Files.writeString(
        groups.resolve("large: file.g"),
        "# padding\n".repeat(5000) + "Group((1,2,3,4,5,6),(1,2));");
    Files.writeString(groups.resolve(".hidden"), "(1,2)");
    Files.write(groups.resolve("binary"), new byte[] {1, 2, 3, -1, 0, 0, 7});
    List<String> expected =
        List.of("binary error", "large: file.g ok symmetric", "sub/a5 ok alternating");
    assertEquals(expected, run(Query.Task.GIANT));
    assertEquals(expected, run(Query.Task.GIANT));
    Files.writeString(groups.resolve("sub/a5.m2"), "12 1 5 1\n3 2 1 4 5\n");
    assertThrows(BadInputException.class, () -> run(Query.Task.GIANT));
  }

  private List<String> names(String... inputs) throws Exception {
    List<Folder> paths =
        Stream.of(inputs).map(input -> Folder.open(groups + "/" + input, Map.of())).toList();
    Inputs found = new Inputs(paths, Folder.open(groups + "/results", Map.of()));
    return Batches.items(found).stream()
        .map(item -> item.name().replace(groups + "/", ""))
        .toList();
  }

  @Test
  void globsAreExpandedAndHadoopsMarkersSkipped() throws Exception {
    for (String file :
        List.of(
            "a/1.g",
            "a/x:y.g",
            "a/.2.g",
            "a/_mine",
            "a/_temporary/0/p",
            "b/1.g",
            "b/[2].g",
            "b/2.g")) {
      Files.createDirectories(groups.resolve(file).getParent());
      Files.writeString(groups.resolve(file), "(1,2)");
    }
    Files.createFile(groups.resolve("a/_SUCCESS"));
    Files.createFile(groups.resolve("a/part-00000-c000.json"));
    assertEquals(List.of("a/1.g", "a/_mine", "a/x:y.g"), names("a"));
    assertEquals(names("a"), names("a/*"));
    assertEquals(List.of("a/1.g", "b/1.g", "b/2.g"), names("{a,b}/?.g"));
    assertEquals(List.of("b/[2].g"), names("b/[2].g"));
    for (String nothing : List.of("c*/1.g", "a/[", "a/1.g/*")) {
      assertThrows(BadInputException.class, () -> names("a", nothing));
    }
  }

  /** The sample is of release 1.0.0, which made an item of _SUCCESS. */
  @Test
  void runOfTheFirstReleaseIsFinishedWithItsOwnNumbering() throws Exception {
    Path sample = Path.of("src/test/resources/results/format-1/batch-markers");
    Path out = groups.resolve("copy");
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        // The last commits are lost, so that there is work to do.
        if (!file.getFileName().toString().matches("0+[23]-.*")) {
          Files.copy(file, out.resolve(sample.relativize(file)));
        }
      }
    }
    Inputs inputs =
        new Inputs(
            List.of(Folder.open("src/test/resources/groups", Map.of())),
            Folder.open(out.toString(), Map.of()));
    Query query = new Query(Query.Task.ORDER, 1e-6, null, false);
    new BatchSummary(ThreadCluster.run(new BatchJob(inputs, query, Duration.ofMinutes(10)), out))
        .writeTables();
    List<Map<String, String>> stored = Tables.read(sample.resolve("summary.csv"));
    List<Map<String, String>> rows = Tables.read(out.resolve("summary.csv"));
    for (String column : List.of("name", "status", "answer", "degree")) {
      assertEquals(
          stored.stream().map(row -> row.get(column)).toList(),
          rows.stream().map(row -> row.get(column)).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ORDER,   28800,     720,      120",
    "FACTORS, A5^2 C2^3, A6 C2,    A5 C2",
  })
  void permutationsAndMatricesAreAnalysedAlike(Query.Task task, String a, String b, String c)
      throws Exception {
    Files.writeString(groups.resolve("a"), "wreath(Sym(5), Sym(2))");
    Files.writeString(groups.resolve("b"), "deleted(Sym(6), 7)");
    Files.writeString(groups.resolve("c"), "Group([[1,1],[0,1]]*Z(5)^0, [[0,1],[-1,0]]*Z(5)^0)");
    assertEquals(List.of("a ok " + a, "b ok " + b, "c ok " + c), run(task));
  }

  @Test
  void optionsOfOneGroupApplyToEach() throws Exception {
    // SL(2, 5), which is A_5 modulo its two scalars.
    Files.writeString(groups.resolve("a"), "[[[1,1],[0,1]], [[0,1],[-1,0]]]");
    Query query = new Query(Query.Task.RECOGNISE, 1e-9, null, false, true, "gap", 5);
    Map<String, String> row = run(query, Duration.ofMinutes(10)).get(0);
    assertEquals(
        List.of("alternating", "5", "2"),
        Stream.of("answer", "degree", "scalars").map(row::get).toList(),
        row.toString());
    assertThrows(BadInputException.class, () -> run(Query.Task.RECOGNISE));
  }

  @Test
  void longItemIsGivenUp() throws Exception {
    Files.writeString(groups.resolve("a"), "Sym(200000)");
    Files.writeString(groups.resolve("b"), "(1,2,2)");
    List<Map<String, String>> rows =
        run(new Query(Query.Task.RECOGNISE, 1e-9, 200_000, true), Duration.ofSeconds(3));
    assertEquals(List.of("timeout", "error"), rows.stream().map(row -> row.get("status")).toList());
  }

  @Test
  void emptyInputIsRefused() {
    assertThrows(BadInputException.class, () -> run(Query.Task.RECOGNISE));
  }
}
