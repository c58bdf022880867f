package altsym.batch;

import static altsym.batch.Batches.ORDER;
import static altsym.batch.Batches.PATIENCE;
import static altsym.batch.Batches.answers;
import static altsym.batch.Batches.copy;
import static altsym.batch.Batches.folder;
import static altsym.batch.Batches.rows;
import static altsym.batch.Batches.run;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.batch.BatchSummary.Row;
import altsym.group.BadInputException;
import altsym.runner.ThreadCluster;
import altsym.runner.store.Folder;
import altsym.runner.store.PieceReader;
import altsym.runner.store.Results;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that get more groups, or more time. A row that is done again has another time. */
class ExtensionTest {
  private static final Path SAMPLES = Path.of("src/test/resources/results/format-1");

  /** The samples name their inputs by this path. */
  private static final Path CATALOGUES = Path.of("src/test/resources/catalogues");

  @TempDir private Path scratch;

  @Test
  void newRowsAndFilesComeAfterThoseThatAreDone() throws Exception {
    Path groups = Files.createDirectory(scratch.resolve("groups"));
    Path out = scratch.resolve("out");
    Path first = Files.writeString(groups.resolve("b.csv"), "name,group\nC2,(1 2)");
    Path second = Files.writeString(groups.resolve("c.jsonl"), "");
    Files.writeString(groups.resolve("d.g"), "(1,2,3)");
    List<Row> before = run(groups, out);
    Files.writeString(first, "\nC4,(1 2 3 4)\n", APPEND);
    Files.writeString(second, "{\"name\": \"C5\", \"group\": \"(1 2 3 4 5)\"}");
    Files.writeString(groups.resolve("a.g"), "(1,2)(3,4,5)");
    List<Row> after = run(groups, out);
    assertEquals(
        List.of("C2 2", "c.jsonl error", "d.g 3", "a.g 6", "C4 4", "C5 5"), answers(after));
    assertEquals(before, after.subList(0, 3));

    // Neither the file's name nor the way it is saved makes its rows other ones.
    Files.delete(first);
    Path saved = groups.resolve("z.csv");
    Files.writeString(saved, "group;name\r\n(1 2);C2\r\n(1 2 3 4);C4\r\n");
    assertEquals(after, run(groups, out));
    for (String changed : List.of("group;name\n(1 2);C2\n", "group;name\n(1 3);C2\n(1 2 3 4);C4")) {
      Files.writeString(saved, changed);
      assertThrows(BadInputException.class, () -> run(groups, out));
    }
    assertEquals(after, rows(Results.open(folder(out))));
  }

  private static Results resume(Path input, Path out, Duration timeout) throws Exception {
    Inputs inputs = new Inputs(List.of(folder(input)), folder(out));
    return ThreadCluster.run(new BatchJob(inputs, ORDER, timeout), out);
  }

  /** Release 1.1.0 gave up some groups of this sample, and answered the others. */
  @Test
  void longerLimitRetriesTheTimeoutsAlone() throws Exception {
    Path input = CATALOGUES.resolve("slow.jsonl");
    Path out = copy(SAMPLES.resolve("batch-timeouts"), scratch.resolve("out"));
    List<Row> before = rows(resume(input, out, Duration.ofMillis(50)));
    assertEquals(Set.of("ok", "timeout"), before.stream().map(Row::status).collect(toSet()));
    assertThrows(BadInputException.class, () -> resume(input, out, Duration.ofMillis(10)));

    List<Row> after = rows(resume(input, out, PATIENCE));
    assertEquals(before.size(), after.size());
    for (int i = 0; i < after.size(); i++) {
      if (before.get(i).status().equals("timeout")) {
        assertEquals("ok", after.get(i).status());
      } else {
        assertEquals(before.get(i), after.get(i));
      }
    }
    assertEquals(List.of(), Results.open(folder(out)).damage());
    List<Row> files = new ArrayList<>();
    for (String piece : folder(out).list("rows")) {
      files.addAll(PieceReader.read(Files.readAllBytes(out.resolve("rows/" + piece)), Row.class));
    }
    files.sort(Comparator.comparingLong(Row::item));
    assertEquals(after, files);
  }

  /**
   * Release 1.1.0 merged the table of this sample into one group, and passed over a binary file.
   */
  @Test
  void runOfAnEarlierReleaseIsCorrectedAndExtended() throws Exception {
    Path out = copy(SAMPLES.resolve("batch-merged"), scratch.resolve("out"));
    List<Row> before = rows(Results.open(folder(out)));
    assertEquals(List.of("a.g 6", "c.csv 120", "C2 2", "d.jsonl:2 error"), answers(before));
    Path more = Files.writeString(scratch.resolve("more.g"), "(1,2,3,4,5,6,7)");
    List<Folder> inputs = List.of(folder(CATALOGUES.resolve("mixed")), folder(more));
    List<Row> after =
        rows(
            ThreadCluster.run(new BatchJob(new Inputs(inputs, folder(out)), ORDER, PATIENCE), out));
    assertEquals(
        List.of(
            "a.g 6",
            "c.csv error",
            "C2 2",
            "d.jsonl:2 error",
            "b.jsonl error",
            "D10 10",
            "S3 6",
            "more.g 7"),
        answers(after));
    assertEquals(before.subList(2, 4), after.subList(2, 4));
  }

  @Test
  void rowsAreAddedToARunOfTheFirstRelease() throws Exception {
    Path out = copy(SAMPLES.resolve("batch-markers"), scratch.resolve("out"));
    List<Row> before = rows(Results.open(folder(out)));
    Path more = Files.writeString(scratch.resolve("more.csv"), "name,group\nS5,Sym(5)\n");
    Inputs inputs =
        new Inputs(
            List.of(folder(Path.of("src/test/resources/groups")), folder(more)), folder(out));
    List<Row> after = rows(ThreadCluster.run(new BatchJob(inputs, ORDER, PATIENCE), out));
    assertEquals(before, after.subList(0, before.size()));
    assertEquals(List.of("S5 120"), answers(after.subList(before.size(), after.size())));
  }

  /**
   * This sample was extended once and retried once, and lists its inputs. It must open for ever.
   */
  @Test
  void storedRunWithAListOfInputsIsResumed() throws Exception {
    Path out = copy(SAMPLES.resolve("batch-extended"), scratch.resolve("out"));
    List<Row> stored = rows(Results.open(folder(out)));
    assertTrue(stored.stream().noneMatch(row -> row.status().equals("timeout")));
    List<Folder> inputs = List.of(folder(CATALOGUES));
    BatchJob job = new BatchJob(new Inputs(inputs, folder(out)), ORDER, PATIENCE);
    assertEquals(stored, rows(ThreadCluster.run(job, out)));
  }
}
