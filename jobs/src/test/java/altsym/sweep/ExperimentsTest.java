package altsym.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.count.CycleCondition;
import altsym.family.GroupExpression;
import altsym.group.BadInputException;
import altsym.recognition.Verdict;
import altsym.runner.Tables;
import altsym.runner.ThreadCluster;
import altsym.runner.dispatch.Cluster;
import altsym.runner.dispatch.Cluster.Task;
import altsym.runner.store.Manifest;
import altsym.runner.store.PieceReader;
import altsym.runner.store.Results;
import altsym.sweep.plugin.Toolbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The published experiments, the rules for stopping, and the control. */
class ExperimentsTest {
  @TempDir private Path scratch;

  /** The rates come from GAP's tables of marks, and from sums over all partitions. */
  @ParameterizedTest
  @CsvSource({
    "Sym(5), generate, 2, 0.525",
    "Sym(7), generate, 3, 0.144931",
    "Alt(6), generate, 2, 0.411111",
    "PSL2(13), generate, 2, 0.093407",
    "Alt(6), generate-giant, 2, 0.411111",
    "Sym(10), invariably-transitive, 2, 0.666759",
    "Sym(20), invariably-transitive, 4, 0.328859"
  })
  void uniformElementsMissAtTheExactRate(String group, String algorithm, int rounds, double exact)
      throws Exception {
    SweepSummary summary =
        new Sweep()
            .groups(group)
            .algorithms(algorithm)
            .sources("uniform")
            .rounds(rounds + 1)
            .trials(4000)
            .run(scratch);
    assertEquals(
        exact,
        summary.tallies().get(0).rate(rounds).value(),
        3.5 * Math.sqrt(exact * (1 - exact) / 4000));
    Map<String, String> line = Tables.read(scratch.resolve("budgets.csv")).get(rounds - 1);
    assertEquals("" + summary.tallies().get(0).misses(rounds), line.get("misses"));
    assertEquals("", line.get("bound"));
    assertEquals(2, summary.results().manifest().format());
  }

  @Test
  void findIsPredictedByTheCountsInGiantsAlone() throws Exception {
    Toolbox derangements = Toolbox.open(List.of(), Optional.of(CycleCondition.lengths("2..n")));
    Sweep sweep =
        new Sweep()
            .toolbox(derangements)
            .groups("Sym(5)", "scramble(Alt(5))", "Cyclic(5)")
            .algorithms("find")
            .degrees(5)
            .trials(4000);
    assertTrue(assertThrows(BadInputException.class, sweep::job).getMessage().contains("--rounds"));
    SweepSummary summary = sweep.rounds(1, 3).run(scratch);
    assertEquals(1 - 44 / 120.0, summary.tallies().get(0).cell().predicted(1), 1e-9);
    assertEquals(1 - 24 / 60.0, summary.tallies().get(1).cell().predicted(1), 1e-9);
    assertNull(summary.tallies().get(2).cell().predicted(1));
    assertTrue(summary.agreement().holds() && summary.agreement().predicted() == 4);
  }

  @Test
  void dixonsExpansionFitsLargeDegreesOnly() throws Exception {
    SweepSummary summary =
        new Sweep()
            .algorithms("generate-giant")
            .sources("uniform")
            .degrees(8, 40)
            .rounds(2)
            .trials(8000)
            .run(scratch);
    assertEquals(
        1 / 40.0 + 1 / 1600.0 + 4 / 64000.0 + 23 / 2560000.0,
        summary.tallies().get(1).cell().approximation(2),
        1e-15);
    assertTrue(summary.text().contains("from 40 on, but not at 8"), summary.text());
  }

  @Test
  void sourceThatMixesTooLittleIsCaught() throws Exception {
    Sweep sweep = new Sweep().algorithms("giant-classic").degrees(31).trials(2000);
    SweepSummary poor =
        sweep.sources("plain-replacement:10:10", "uniform").run(scratch.resolve("poor"));
    assertEquals(
        List.of("plain-replacement:10:10"),
        poor.agreement().aboveBound().stream()
            .map(place -> place.tally().cell().source())
            .toList());
    assertFalse(poor.sources().holds());
    SweepSummary usual =
        sweep.sources("product-replacement", "uniform").run(scratch.resolve("usual"));
    assertTrue(usual.agreement().holds() && usual.sources().holds());
  }

  private static Sweep untilMisses(long count) {
    return new Sweep()
        .algorithms("giant-classic")
        .degrees(9, 12, 30)
        .epsilons(0.5, 0.02)
        .untilMisses(count);
  }

  @Test
  void cellEndsWithItsLastMiss() throws Exception {
    SweepSummary summary = untilMisses(30).run(scratch);
    assertTrue(
        summary.results().isComplete() && Manifest.of(summary.results().folder()).complete());
    Map<Integer, List<Long>> misses = new HashMap<>();
    summary
        .results()
        .forEachRow(
            TrialRow.class,
            row -> {
              if (row.outcome().equals("miss")) {
                misses.computeIfAbsent(row.n(), n -> new ArrayList<>()).add(row.trial());
              }
            });
    for (CellTally tally : summary.tallies()) {
      assertEquals(30, tally.count(Outcome.MISS));
      assertEquals(misses.get(tally.cell().n()).get(29) + 1, tally.trials());
    }
    assertThrows(BadInputException.class, () -> untilMisses(29).run(scratch));
  }

  @Test
  void trialsEndACellThatHasTooFewMisses() throws Exception {
    SweepSummary summary = untilMisses(30).trials(200).run(scratch);
    assertTrue(
        summary.tallies().stream().allMatch(tally -> tally.trials() == 200 && tally.isBinomial()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void summaryIsTheSameOnAnyClusterAndAfterAnInterruption(boolean rare) throws Exception {
    Sweep whole =
        rare
            ? new Sweep().algorithms("giant").degrees(9, 12).epsilons(1e-4).rare(50).trials(60)
            : untilMisses(100);
    whole.run(scratch.resolve("one"), new ThreadCluster(1));
    whole.run(scratch.resolve("many"), new ThreadCluster(5));
    Path steps = scratch.resolve("steps");
    if (!rare) {
      untilMisses(2).run(steps);
    }
    AtomicInteger tasks = new AtomicInteger();
    Cluster failing =
        new ThreadCluster(2) {
          @Override
          protected <T> T execute(Task<T> task) throws IOException, InterruptedException {
            if (tasks.incrementAndGet() == 2) {
              throw new IOException("gone");
            }
            return super.execute(task);
          }
        };
    assertThrows(IOException.class, () -> whole.run(steps, failing));
    whole.run(steps);
    for (String file : List.of("summary.csv", "budgets.csv")) {
      String expected = Files.readString(scratch.resolve("one").resolve(file));
      assertEquals(expected, Files.readString(scratch.resolve("many").resolve(file)));
      assertEquals(expected, Files.readString(steps.resolve(file)));
    }
  }

  @Test
  void trialsBeyondAGapAreLeftOutButForTheirWrongAnswers() throws Exception {
    // The label is false, so that every answer is wrong.
    Subject group =
        new Subject(
            "a.g", List.of("a.g"), GroupExpression.parse("Alt(9)").build(0, 0), Verdict.SYMMETRIC);
    Results results =
        new Sweep()
            .groups(List.of(group))
            .algorithms("giant")
            .epsilons(1e-9)
            .trials(3000)
            .run(scratch)
            .results();
    record Numbered(long trial) {}
    try (Stream<Path> pieces = Files.list(scratch.resolve("rows"))) {
      for (Path piece : pieces.toList()) {
        List<Numbered> rows = PieceReader.read(Files.readAllBytes(piece), Numbered.class);
        if (rows.get(0).trial() == 8) {
          Files.delete(piece);
        }
      }
    }
    SweepSummary summary = new SweepSummary(Results.open(results.folder()));
    assertTrue(summary.results().items() > 8);
    assertEquals(8, summary.tallies().get(0).trials());
    assertEquals(summary.results().items(), summary.json().get("wrong"));
  }

  /** Sums the negative binomial law, for the chance that the interval covers the true rate. */
  @ParameterizedTest
  @CsvSource({"1, 0.3", "2, 0.01", "5, 0.6", "20, 0.05"})
  void intervalAfterTheLastMissCoversAsOftenAsItSays(int misses, double rate) {
    double covered = 0;
    double chance = Math.pow(rate, misses);
    for (int trials = misses; trials < 30 * misses / rate && trials < 1500; trials++) {
      Rate interval = Rate.untilLast(misses, trials, 0.05);
      covered += interval.low() <= rate && rate <= interval.high() ? chance : 0;
      chance *= (1 - rate) * trials / (trials - misses + 1);
    }
    assertTrue(covered >= 0.95 && covered < 0.99, "" + covered);
  }
}
