package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.runner.Tables;
import altsym.runner.ThreadCluster;
import altsym.runner.text.Json;
import altsym.runner.work.Ranges;
import altsym.table.TableJob;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QueryCommandTest {
  @TempDir private static Path scratch;
  private static Path counts;

  /** The involutions of S_1 to S_40, in a folder whose name looks like a glob. */
  @BeforeAll
  static void runTable() throws Exception {
    counts = scratch.resolve("run [1] {a,b} 100% x=1");
    ThreadCluster.run(TableJob.counts(Ranges.of(1, 41), List.of(BigInteger.TWO)), counts);
    // What a run leaves while it goes on: a piece that is not committed, and one half written.
    Path piece = files(counts.resolve("rows")).get(0);
    Files.copy(piece, piece.resolveSibling("part-" + UUID.randomUUID() + ".parquet"));
    Files.writeString(piece.resolveSibling("part-" + UUID.randomUUID() + ".parquet"), "PAR1");
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static Map<Path, Integer> snapshot() throws IOException {
    Map<Path, Integer> contents = new TreeMap<>();
    for (Path file : files(counts)) {
      contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
    }
    return contents;
  }

  private static Path stored(String job) throws Exception {
    return Path.of(QueryCommandTest.class.getResource("/results/format-1/" + job).toURI());
  }

  @Test
  void viewsHaveEachCommittedRowOnceAndNothingChanges() throws Exception {
    Map<Path, Integer> before = snapshot();
    String sql =
        """
        SELECT (SELECT count(*) FROM rows WHERE exponent = '2') AS counts,
          (SELECT count(*) FROM rows WHERE sym = altsym_count(degree, exponent)) AS confirmed,
          (SELECT sym FROM summary WHERE degree = 10) AS involutions,
          (SELECT sum(trials) FROM summary WHERE epsilon = 0.5) AS summarised,
          (SELECT count(*) FROM rows WHERE source = 'product-replacement' AND revision = 1) AS trials,
          (SELECT max(name) FROM summary WHERE degree = 7) AS name,
          (SELECT count(DISTINCT folder) FROM rows) AS folders,
          (SELECT max(projective) FROM summary) AS projective,
          altsym_count_alt(5, 'lengths 2..n') AS deranged, altsym_proportion(5, 'cycle-type 5') AS share;
        """;
    JsonNode rows =
        Run.json("query", counts, counts, stored("sweep"), stored("batch"), "--sql", sql)
            .get("rows");
    assertEquals(
        Json.parse(
            """
            [{"counts": 40, "confirmed": 40, "involutions": "9496", "summarised": 8, "trials": 8,
              "name": "=A7", "folders": 3, "projective": false, "deranged": "24", "share": 0.2}]
            """),
        rows);
    assertEquals(before, snapshot());
  }

  @Test
  void answerNeverLandsInAResultFolder(@TempDir Path links) throws Exception {
    Map<Path, Integer> before = snapshot();
    Path manifest = counts.resolve("manifest.json");
    for (Path out :
        List.of(
            counts.resolve("new/a.csv"),
            Files.createSymbolicLink(links.resolve("folder"), counts.resolve("rows")).resolve("a"),
            Files.createSymbolicLink(links.resolve("file"), manifest),
            Files.createSymbolicLink(links.resolve("dangling"), counts.resolve("absent")))) {
      Run.assertRefused("never changes", "query", "--sql", "SELECT 1", "--out", out, "--force");
    }
    Path twin = Files.createLink(links.resolve("twin"), manifest);
    Run.plain("query", "--sql", "SELECT 1 AS n", "--out", twin, "--force");
    assertEquals("n\n1\n", Files.readString(twin));
    assertEquals(before, snapshot());
  }

  @Test
  void summaryOfABatchIsItsCsvAndSmallFilesAreSpread(@TempDir Path own) throws Exception {
    Path groups = Files.writeString(own.resolve("g.jsonl"), "{\"group\": \"(1,2)\"}\n".repeat(40));
    String sql =
        """
        SELECT name, answer, degree, (SELECT count(DISTINCT part) > 1 FROM
          (SELECT spark_partition_id() AS part FROM json.`%s` WHERE altsym_order(group) = 2)) AS spread
        FROM summary
        """
            .formatted(groups);
    assertEquals(
        Json.parse(
            """
            [{"name": "S5", "answer": "symmetric", "degree": 5, "spread": true},
             {"name": "=A7", "answer": "alternating", "degree": 7, "spread": true},
             {"name": "bad", "answer": null, "degree": null, "spread": true}]
            """),
        Json.parse(Run.of("query", stored("batch"), "--sql", sql, "--json").out()).get("rows"));
  }

  @Test
  void badGroupGivesNullAndItsMessage() {
    String sql =
        """
        SELECT altsym_order(g) AS `order`, altsym_giant(g) AS giant, altsym_recognise(g) AS verdict,
          altsym_ask('recognise', encode(g, 'UTF-16')) AS asked, altsym_count(-1, 2) AS count
        FROM VALUES ('(1,2,3,4,5),(1,2)'), ('(1,2,2)'), (NULL) AS t(g)
        """;
    Run run = Run.of("query", "--sql", sql, "--json");
    assertEquals(
        Json.parse(
            """
            [{"order": "120", "giant": "symmetric", "verdict": "symmetric", "count": null,
              "asked": {"answer": "symmetric", "degree": 5, "message": null}},
             {"order": null, "giant": null, "verdict": null, "count": null,
              "asked": {"answer": null, "degree": null, "message": "twice"}},
             {"order": null, "giant": null, "verdict": null, "count": null,
              "asked": {"answer": null, "degree": null, "message": null}}]
            """),
        Json.parse(run.out().replaceFirst("\"the group[^\"]*twice[^\"]*\"", "\"twice\""))
            .get("rows"),
        run.err());
    assertTrue(
        run.err().matches("(?s).*altsym_order gave null: '\\(1,2,2\\)'.*twice.*"), run.err());
  }

  @Test
  void runawayValueIsGivenUp() {
    String sql = "SELECT altsym_count(3000000, 720720) AS count, 1 AS n, 2 AS n";
    Run run = Run.of("query", "--sql", sql, "--timeout", 0.05);
    assertEquals("count  n  n_2\nNULL   1    2\n", run.out(), run.err());
    assertTrue(run.err().contains("time limit"), run.err());
  }

  @Test
  void answerGoesToParquetOrCsvInItsOrder() throws Exception {
    Path parquet = scratch.resolve("answer.parquet");
    Path csv = scratch.resolve("answer.csv");
    String sql =
        "SELECT id, array(id) AS list, '=1' AS text, '007' AS a, '3-1' AS b, '120' AS c FROM range(0, 50, 1, 4)";
    Run.plain("query", "--sql", sql, "--out", parquet);
    Run.plain("query", "--sql", "SELECT * FROM parquet.`" + parquet + "`", "--out", csv);
    List<Map<String, String>> rows = Tables.read(csv);
    assertEquals(50, rows.size());
    for (int i = 0; i < rows.size(); i++) {
      assertEquals(
          Map.of(
              "id",
              "" + i,
              "list",
              "[" + i + "]",
              "text",
              "'=1",
              "a",
              "'007",
              "b",
              "'3-1",
              "c",
              "120"),
          rows.get(i));
    }
    Run.assertRefused("--force", "query", "--sql", sql, "--out", csv);
    try (Stream<Path> left = Files.list(scratch)) {
      assertEquals(List.of(csv, parquet, counts), left.sorted().toList());
    }
  }

  @Test
  void faultyQueryGetsOneLine() {
    Run.assertRefused("`degre`", "query", counts, "--sql", "SELECT degre FROM rows");
    Run.assertRefused(
        "too deeply", "query", "--sql", "SELECT " + "(".repeat(3000) + 1 + ")".repeat(3000));
    Run run = Run.of("query", "--sql", "SELECT raise_error(id || ' hurts') FROM range(1)");
    assertEquals(1, run.status());
    assertTrue(run.err().contains("0 hurts") && run.err().lines().count() == 1, run.err());
  }
}
