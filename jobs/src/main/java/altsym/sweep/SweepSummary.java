package altsym.sweep;

import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.text.TextTable;
import altsym.runner.work.Seeds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The miss rates and costs of a sweep, from the tallies of its pieces. It reads no row. */
public final class SweepSummary implements Summary {
  /** A trial that failed, and the command that makes it fail again. */
  public record Failure(
      Outcome outcome, String family, long trial, @Nullable String message, String replay) {}

  private static final int REPLAYS_ON_TERMINAL = 3;

  private final Results results;
  private final List<Double> epsilons;
  private final List<CellTally> tallies;
  private final Agreement agreement;
  private final SourceComparison sources;
  private final SweepTables tables;

  /** Reads the results of a sweep. */
  public SweepSummary(Results results) throws IOException {
    this.results = results;
    SweepJob.Details details = results.manifest().details(SweepJob.Details.class);
    epsilons = details.epsilons();
    Map<String, Cell> cells = new LinkedHashMap<>();
    details.cells().forEach(cell -> cells.put(cell.key(), cell));
    // A cell that was begun by one revision of its algorithm and finished by another has two.
    Map<String, TreeMap<Integer, CellTally>> byKey = new HashMap<>();
    results.forEachTally(
        CellTally.State.class,
        (part, state) ->
            byKey
                .computeIfAbsent(part.lane(), unused -> new TreeMap<>())
                .computeIfAbsent(
                    state.revision(),
                    revision ->
                        new CellTally(Objects.requireNonNull(cells.get(part.lane())), revision))
                .merge(state));
    tallies =
        cells.keySet().stream()
            .flatMap(key -> byKey.getOrDefault(key, new TreeMap<>()).values().stream())
            .filter(tally -> tally.trials() > 0)
            .toList();
    sources = new SourceComparison(tallies, epsilons);
    agreement = Agreement.of(tallies);
    tables = new SweepTables(tallies, epsilons);
  }

  /** Returns the epsilons in decreasing order. */
  public List<Double> epsilons() {
    return epsilons;
  }

  /** Returns the cells that have trials, by group, algorithm and degree. */
  public List<CellTally> tallies() {
    return tallies;
  }

  /** Returns how the rates compare with theory. */
  public Agreement agreement() {
    return agreement;
  }

  /** Returns how the two sources of random elements compare. */
  public SourceComparison sources() {
    return sources;
  }

  /** Returns a sum over the cells. */
  public long total(ToLongFunction<CellTally> count) {
    return tallies.stream().mapToLong(count).sum();
  }

  /** Returns the counts of trials and of bad answers, as a sentence. */
  public String headline() {
    long wrong = total(tally -> tally.count(Outcome.WRONG));
    long errors = total(CellTally::errors);
    return "%s in %s%s."
        .formatted(
            wrong == 0 ? "No wrong answer" : Text.count(wrong, "WRONG answer"),
            Text.count(results.items(), "trial"),
            errors == 0 ? "" : "; " + Text.count(errors) + " ended in an error or ran out of time");
  }

  /** Returns the first failures of each cell, the gravest first. */
  public List<Failure> failures() {
    List<Failure> failures = new ArrayList<>();
    for (CellTally tally : tallies) {
      Cell cell = tally.cell();
      for (CellTally.Example example : tally.examples()) {
        int last = epsilons.size() - 1;
        while (example.rounds() > 0 && cell.budgets().get(last) >= example.rounds()) {
          last--;
        }
        String replay = replay(tally, example.trial(), epsilons.get(last));
        failures.add(
            new Failure(
                example.outcome(), tally.family(), example.trial(), example.message(), replay));
      }
    }
    failures.sort(Comparator.comparing(Failure::outcome));
    return failures;
  }

  private String replay(CellTally tally, long trial, double epsilon) {
    Cell cell = tally.cell();
    long seed = results.manifest().seed();
    return cell.replay(
        tally.revision(), epsilon, Seeds.derive(cell.seed(seed), trial), cell.groupSeed(seed));
  }

  @Override
  public Results results() {
    return results;
  }

  @Override
  public void writeTables() throws IOException {
    tables.write(results);
    if (!sources.isEmpty()) {
      results.writeCsv("sources.csv", sources::write);
    }
  }

  /** Returns a table for people: its header, and then a line for each cell and epsilon. */
  public List<List<String>> table() {
    return tables.readable();
  }

  @Override
  public String text() {
    List<List<String>> lines = table();
    TextTable table = new TextTable(2, lines.get(0).toArray(String[]::new));
    lines.stream().skip(1).forEach(line -> table.add(line.toArray(String[]::new)));
    StringBuilder text = new StringBuilder(table + "\n" + headline() + "\n");
    agreement.sentences().forEach(sentence -> text.append(sentence).append('\n'));
    sources.sentences().forEach(sentence -> text.append(sentence).append('\n'));
    List<Failure> failures = failures();
    if (!failures.isEmpty()) {
      text.append("To replay the first failures (report.html has more):\n");
      failures.stream()
          .limit(REPLAYS_ON_TERMINAL)
          .forEach(f -> text.append("  ").append(f.replay()).append('\n'));
    } else if (!tallies.isEmpty()) {
      text.append("To replay the first trial (the rows have the other seeds):\n  ");
      text.append(replay(tallies.get(0), 0, epsilons.get(epsilons.size() - 1))).append('\n');
    }
    return text.toString();
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("trials", results.items());
    keys.put("wrong", total(tally -> tally.count(Outcome.WRONG)));
    keys.put("errors", total(CellTally::errors));
    keys.put("cells", tables.objects());
    return keys;
  }

  @Override
  public Optional<String> fault() {
    long wrong = total(tally -> tally.count(Outcome.WRONG));
    return wrong == 0
        ? Optional.empty()
        : Optional.of(
            Text.count(wrong, "trial")
                + " gave a wrong proven answer. Unless --expect is mistaken, this is a fault of altsym's; please report it with the command that replays one");
  }
}
