package altsym.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.runner.SumJob.Row;
import altsym.runner.dispatch.Cluster;
import altsym.runner.dispatch.Cluster.Task;
import altsym.runner.dispatch.Inspection;
import altsym.runner.dispatch.PieceTask;
import altsym.runner.store.Folder;
import altsym.runner.store.Ledger;
import altsym.runner.store.Manifest;
import altsym.runner.store.PieceReader;
import altsym.runner.store.Results;
import altsym.runner.work.Job;
import altsym.runner.work.Ranges;
import altsym.table.TableJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The runner's promises, on a file system that can do no more than an object store. */
class RunnerTest {
  private static final SumJob JOB = new SumJob(3, 500);

  @TempDir private Path out;
  private final ThreadCluster.Notes notes = new ThreadCluster.Notes();

  @BeforeEach
  void reset() {
    ObjectStore.ROOM.set(Long.MAX_VALUE);
    SumJob.COMPUTED.set(0);
  }

  private Results run(Job job, Supplier<Cluster> cluster) throws Exception {
    Runner.Request request = ThreadCluster.request(ObjectStore.folder(out), OptionalLong.empty());
    return new Runner(job, request, cluster, notes).run(results -> results);
  }

  private Results run(Job job) throws Exception {
    return run(job, () -> new ThreadCluster(2));
  }

  private List<Path> files(String folder) throws IOException {
    try (Stream<Path> files = Files.walk(out.resolve(folder))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private Map<Path, Integer> snapshot() throws IOException {
    Map<Path, Integer> contents = new TreeMap<>();
    for (Path file : files("")) {
      contents.put(file, Arrays.hashCode(Files.readAllBytes(file)));
    }
    return contents;
  }

  /** Each row is there once: in order for altsym, in the tallies, and for any Parquet reader. */
  private void assertWhole(SumJob job, Results results) throws IOException {
    List<Row> expected = new ArrayList<>();
    for (int lane = 0; lane < job.laneCount(); lane++) {
      for (long item = 0; item < job.items(); item++) {
        expected.add(new Row(lane, item, item + results.manifest().seed(), null));
      }
    }
    List<Row> rows = new ArrayList<>();
    results.forEachRow(Row.class, rows::add);
    assertEquals(expected, rows);
    rows.clear();
    for (Path piece : files("rows")) {
      rows.addAll(PieceReader.read(Files.readAllBytes(piece), Row.class));
    }
    rows.sort(Comparator.comparing(Row::lane).thenComparing(Row::item));
    assertEquals(expected, rows);
    AtomicLong tallied = new AtomicLong();
    results.forEachTally(SumJob.Count.class, (lane, count) -> tallied.addAndGet(count.rows()));
    assertEquals(expected.size(), tallied.get());
  }

  @Test
  void finishedRunStartsNoClusterAndKeepsItsSeed() throws Exception {
    Results first = run(JOB);
    assertWhole(JOB, first);
    Results second =
        run(
            JOB,
            () -> {
              throw new AssertionError("started");
            });
    assertEquals(first.manifest().seed(), second.manifest().seed());
    assertWhole(JOB, second);
  }

  @Test
  void extensionComputesOnlyWhatIsNew() throws Exception {
    run(JOB);
    SumJob wider = new SumJob(4, 700);
    assertWhole(wider, run(wider));
    assertEquals(4 * 700, SumJob.COMPUTED.get());
  }

  @Test
  void otherArgumentsAreRefusedAndChangeNothing() throws Exception {
    long seed = run(JOB).manifest().seed();
    Map<Path, Integer> before = snapshot();
    assertRefused("not narrowed", new SumJob(3, 499));
    assertRefused("not narrowed", new SumJob(2, 900));
    assertRefused("without --troubled, and this one is with --troubled", new SumJob(3, 500, true));
    Runner.Request reseeded =
        ThreadCluster.request(ObjectStore.folder(out), OptionalLong.of(seed + 1));
    Runner runner = new Runner(JOB, reseeded, () -> new ThreadCluster(1), notes);
    assertThrows(BadInputException.class, () -> runner.run(results -> results));
    assertEquals(before, snapshot());
  }

  private void assertRefused(String reason, Job job) {
    String message = assertThrows(BadInputException.class, () -> run(job)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"thesis.tex", "manifest.json", "summary.csv"})
  void somebodyElsesFolderIsLeftAlone(String file) throws Exception {
    Files.writeString(out.resolve(file), "{\"mine\": true}");
    Map<Path, Integer> before = snapshot();
    assertRefused(file, JOB);
    assertEquals(before, snapshot());
  }

  @Test
  void laterFormatIsRefused() throws Exception {
    run(JOB);
    Path manifest = out.resolve("manifest.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"format\" : 1", "\"format\" : 3"));
    assertRefused("later release", JOB);
  }

  @ParameterizedTest
  @ValueSource(strings = {"delete", "truncate", "flip"})
  void damagedPieceAloneIsComputedAgain(String damage) throws Exception {
    run(JOB);
    Path piece = files("rows").get(0);
    byte[] bytes = Files.readAllBytes(piece);
    int lost = PieceReader.read(bytes, Row.class).size();
    bytes[bytes.length / 2] ^= 1;
    switch (damage) {
      case "delete" -> Files.delete(piece);
      case "truncate" -> Files.write(piece, Arrays.copyOf(bytes, 10));
      default -> Files.write(piece, bytes);
    }
    assertWhole(JOB, run(JOB));
    assertEquals(1500 + lost, SumJob.COMPUTED.get());
    assertWhole(JOB, run(JOB));
    assertEquals(
        1, notes.lines.stream().filter(n -> n.contains(piece.getFileName().toString())).count());
  }

  @Test
  void anyOneFileMayBeCutShort() throws Exception {
    long seed = run(JOB).manifest().seed();
    for (Path file :
        List.of(files("_journal").get(0), out.resolve(Manifest.FILE), out.resolve(Manifest.COPY))) {
      byte[] bytes = Files.readAllBytes(file);
      Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
      Results results = run(JOB);
      assertEquals(seed, results.manifest().seed());
      assertWhole(JOB, results);
    }
  }

  @Test
  void taskThatRunsTwiceCountsOnce() throws Exception {
    Cluster repeating =
        new ThreadCluster(2) {
          @Override
          protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
            super.execute(task);
            return super.execute(task);
          }
        };
    assertWhole(JOB, run(JOB, () -> repeating));
  }

  @Test
  void driverWritesForExecutorsThatCannotSeeTheFolder(@TempDir Path elsewhere) throws Exception {
    Cluster remote =
        new ThreadCluster(2) {
          @Override
          @SuppressWarnings("unchecked")
          protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
            PieceTask piece = (PieceTask) task;
            Folder.Address other = ObjectStore.folder(elsewhere).address();
            return (T)
                super.execute(
                    new PieceTask(
                        other,
                        piece.claim(),
                        piece.shares(),
                        piece.sliceNanos(),
                        piece.timeoutNanos()));
          }
        };
    assertWhole(JOB, run(JOB, () -> remote));
    assertFalse(Files.exists(elsewhere.resolve("rows")));
  }

  @Test
  void lostClusterKeepsFinishedWork() throws Exception {
    AtomicInteger tasks = new AtomicInteger();
    Cluster failing =
        new ThreadCluster(1) {
          @Override
          protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
            if (tasks.incrementAndGet() > 2) {
              throw new IOException("gone");
            }
            return super.execute(task);
          }
        };
    String message = assertThrows(IOException.class, () -> run(JOB, () -> failing)).getMessage();
    assertTrue(message.contains("gone") && message.contains("same command"), message);
    long kept = Results.open(ObjectStore.folder(out)).items();
    assertTrue(kept > 0);
    SumJob.COMPUTED.set(0);
    assertWhole(JOB, run(JOB));
    assertEquals(1500 - kept, SumJob.COMPUTED.get());
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 600, 1700, 3000, 5000, 8000})
  void diskMayFillAtAnyMoment(long room) throws Exception {
    SumJob smaller = new SumJob(3, 20);
    long seed = run(smaller).manifest().seed();
    ObjectStore.ROOM.set(room);
    String message = assertThrows(IOException.class, () -> run(JOB)).getMessage();
    assertTrue(message.contains("No space left"), message);
    ObjectStore.ROOM.set(Long.MAX_VALUE);
    assertTrue(Results.open(ObjectStore.folder(out)).items() >= 60);
    Results results = run(JOB);
    assertEquals(seed, results.manifest().seed());
    assertWhole(JOB, results);
  }

  @Test
  void faultsAndRunawaysBecomeRows() throws Exception {
    List<Row> rows = new ArrayList<>();
    try {
      run(new SumJob(1, 40, true)).forEachRow(Row.class, rows::add);
    } finally {
      SumJob.RELEASE.release();
    }
    assertEquals(40, rows.size());
    assertEquals(
        List.of("3 three", "5 timeout", "7 timeout"),
        rows.stream()
            .filter(row -> row.value() == null)
            .map(r -> r.item() + " " + r.note())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 100})
  void itemThatKillsExecutorsBecomesARowAndNoOtherDoes(int cores) throws Exception {
    AtomicInteger deaths = new AtomicInteger();
    AtomicInteger mishaps = new AtomicInteger();
    Cluster mortal =
        new ThreadCluster(cores) {
          @Override
          protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
            List<PieceTask.Share> shares = ((PieceTask) task).shares();
            if (holds(shares, 1, 4321) || holds(shares, 1, 4322)) {
              deaths.incrementAndGet();
              return send(task.lost("exit 137"));
            }
            // This one is innocent, but dies with a neighbour even when it is a task by itself.
            boolean single =
                shares.size() == 1
                    && holds(shares, 0, 77)
                    && !holds(shares, 0, 76)
                    && !holds(shares, 0, 78);
            if (holds(shares, 0, 77) && (single ? mishaps.getAndIncrement() : mishaps.get()) == 0) {
              return send(task.lost("exit 137"));
            }
            return super.execute(task);
          }
        };
    List<Row> rows = new ArrayList<>();
    Results results = run(new SumJob(2, 5000), () -> mortal);
    results.forEachRow(Row.class, rows::add);
    assertEquals(10_000, rows.size());
    List<Row> failed = rows.stream().filter(row -> row.value() == null).toList();
    assertEquals(
        List.of("1 4321", "1 4322"), failed.stream().map(r -> r.lane() + " " + r.item()).toList());
    assertTrue(failed.get(0).note().contains("exit 137"), failed.get(0).note());
    assertTrue(deaths.get() <= 12, deaths + " deaths");
    assertEquals(2, notes.lines.stream().filter(note -> note.contains("is given up")).count());
  }

  /** The executors die from their first task on, or only after some work. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3})
  void executorsThatDieByThemselvesStopTheRunAndMarkNothing(int goodTasks) throws Exception {
    AtomicInteger tasks = new AtomicInteger();
    Cluster dying =
        new ThreadCluster(2) {
          @Override
          protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
            return tasks.incrementAndGet() > goodTasks
                ? send(task.lost("disk full"))
                : super.execute(task);
          }
        };
    String message = assertThrows(IOException.class, () -> run(JOB, () -> dying)).getMessage();
    assertTrue(message.contains("keep dying") && message.contains("disk full"), message);
    assertWhole(JOB, run(JOB));
  }

  @Test
  void timeLimitEndsAnEndlessRunWithItsRowsKept() throws Exception {
    Runner.Request brief =
        new Runner.Request(
            ObjectStore.folder(out),
            OptionalLong.empty(),
            List.of(),
            "test",
            "threads",
            Optional.of(Duration.ofMillis(300)));
    Results results =
        new Runner(new SumJob(3, 1L << 40), brief, () -> new ThreadCluster(2), notes)
            .run(done -> done);
    assertFalse(results.isComplete() || Manifest.of(results.folder()).complete());
    List<Row> rows = new ArrayList<>();
    results.forEachRow(Row.class, rows::add);
    assertEquals(results.items(), rows.size());
  }

  private static boolean holds(List<PieceTask.Share> shares, int lane, long item) {
    return shares.stream()
        .map(PieceTask.Share::segment)
        .anyMatch(s -> s.lane() == lane && s.from() <= item && item < s.to());
  }

  @Test
  void executorsThatAreTooSmallAreRefusedBeforeAFileIsWritten() throws Exception {
    Cluster dynamic =
        new ThreadCluster(1) {
          private volatile boolean wanted;

          @Override
          protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
            wanted = true;
            return super.execute(task);
          }

          @Override
          public OptionalLong heapPerCore() {
            return wanted ? OptionalLong.of(1 << 20) : OptionalLong.empty();
          }
        };
    Job table = TableJob.proportions(Ranges.of(5, 10), false);
    String message =
        assertThrows(BadInputException.class, () -> run(table, () -> dynamic)).getMessage();
    assertTrue(message.contains("there are 1.05 MB"), message);
    assertEquals(List.of(), files(""));
  }

  @Test
  void fileThatTheStoreCallsDamagedIsMadeAgain() throws Exception {
    run(JOB);
    for (Path file :
        List.of(files("rows").get(0), files("_journal").get(0), out.resolve(Manifest.FILE))) {
      Files.writeString(file, ObjectStore.BAD_BLOCK);
      assertTrue(Results.open(ObjectStore.folder(out)).items() <= 1500);
      assertWhole(JOB, run(JOB));
    }
  }

  @Test
  void secondWriterIsRefused() throws Exception {
    Runner.Request request = ThreadCluster.request(ObjectStore.folder(out), OptionalLong.empty());
    Results results =
        new Runner(JOB, request, () -> new ThreadCluster(1), notes)
            .run(
                whileLocked -> {
                  assertRefused("another run (process " + ProcessHandle.current().pid(), JOB);
                  return whileLocked;
                });
    assertWhole(JOB, results);
  }

  @Test
  void executorsFindTheSameDamageAsTheDriver() throws Exception {
    run(JOB);
    Path piece = files("rows").get(1);
    Files.writeString(piece, "noise");
    Folder folder = ObjectStore.folder(out);
    try (Cluster cluster = new ThreadCluster(2)) {
      Ledger ledger = Ledger.load(folder, Inspection.on(() -> cluster, folder, 0));
      assertEquals(List.of("rows/" + piece.getFileName()), ledger.damage());
    }
  }
}
