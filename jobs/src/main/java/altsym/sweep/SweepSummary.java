package altsym.sweep;

import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.text.TextTable;
import altsym.runner.work.Seeds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** The miss rates and costs of a sweep, from the tallies of its pieces. */
public final class SweepSummary implements Summary {
  /** A trial that failed, and the command that makes it fail again. */
  public record Failure(
      Outcome outcome, String family, long trial, @Nullable String message, String replay) {}

  private static final int REPLAYS_ON_TERMINAL = 3;

  private final Results results;
  private final SweepJob.Details details;
  private final Findings findings;

  /**
   * The cells with false answers, among all committed trials: even one that no rate counts is a
   * fault.
   */
  private final List<CellTally> faulty;

  private final List<CellTally> tallies;
  private final Agreement agreement;
  private final SourceComparison sources;
  private final SweepTables tables;

  /** Reads the results of a sweep. */
  public SweepSummary(Results results) throws IOException {
    this.results = results;
    details = results.manifest().details(SweepJob.Details.class);
    tallies = Tallies.of(results, details);
    faulty = Tallies.withWrongAnswers(results, details);
    sources = new SourceComparison(tallies, budgets());
    agreement = Agreement.of(tallies);
    findings = new Findings(tallies, budgets());
    tables = new SweepTables(tallies, details);
  }

  /** Returns the budgets that were asked for. */
  public Budgets budgets() {
    return details.budgets();
  }

  /** Returns the cells that have trials, by group, algorithm and degree. */
  public List<CellTally> tallies() {
    return tallies;
  }

  /** Returns how the rates compare with theory. */
  public Agreement agreement() {
    return agreement;
  }

  /** Returns how the sources of random elements compare. */
  public SourceComparison sources() {
    return sources;
  }

  /** Returns a sum over the cells. */
  public long total(ToLongFunction<CellTally> count) {
    return tallies.stream().mapToLong(count).sum();
  }

  private long wrong() {
    return faulty.stream().mapToLong(tally -> tally.count(Outcome.WRONG)).sum();
  }

  /** Returns the counts of trials and of bad answers, as a sentence. */
  public String headline() {
    long wrong = wrong();
    long errors = total(CellTally::errors);
    String items =
        Text.count(total(CellTally::trials), details.searches() == null ? "trial" : "run")
            + (details.searches() == null
                ? ""
                : " of " + Text.count(details.searches()) + " searches");
    boolean onlyEvents = tallies.stream().allMatch(tally -> tally.cell().awaitsEvent());
    return (onlyEvents
            ? "Miss rates from "
            : wrong == 0 ? "No wrong answer in " : Text.count(wrong, "WRONG answer") + " in ")
        + items
        + (errors == 0 ? "" : "; " + Text.count(errors) + " ended in an error or ran out of time")
        + ".";
  }

  /**
   * Returns what follows the headline: the rates, and how they compare with theory and each other.
   */
  public List<String> sentences() {
    long uncounted = results.items() - total(CellTally::trials);
    List<String> sentences = new ArrayList<>(findings.lackOfEffort().stream().toList());
    sentences.addAll(findings.rates());
    sentences.addAll(agreement.sentences());
    sentences.addAll(findings.approximations());
    sentences.addAll(sources.sentences());
    if (uncounted > 0 && !results.isComplete()) {
      sentences.add(
          Text.count(uncounted)
              + " more are not counted yet, since they lie beyond a gap or beyond the last miss asked for.");
    }
    return sentences;
  }

  /** Tells whether every rate had the effort that it needs. */
  public boolean hadEnoughEffort() {
    return findings.lackOfEffort().isEmpty();
  }

  /** Returns the first failures of each cell, the gravest first. */
  public List<Failure> failures() {
    List<Failure> failures = new ArrayList<>();
    faulty.forEach(tally -> addFailures(tally, true, failures));
    tallies.forEach(tally -> addFailures(tally, false, failures));
    failures.sort(Comparator.comparing(Failure::outcome));
    return failures;
  }

  private void addFailures(CellTally tally, boolean wrong, List<Failure> failures) {
    for (CellTally.Example example : tally.examples()) {
      if ((example.outcome() == Outcome.WRONG) == wrong) {
        int level = budgets().size() - 1;
        while (example.rounds() > 0 && tally.cell().budgets().get(level) >= example.rounds()) {
          level--;
        }
        String replay = replay(tally, example.trial(), level);
        failures.add(
            new Failure(
                example.outcome(), tally.family(), example.trial(), example.message(), replay));
      }
    }
  }

  private String replay(CellTally tally, long trial, int level) {
    Cell cell = tally.cell();
    long seed = results.manifest().seed();
    List<String> budget = List.of(budgets().option(), budgets().value(level));
    return cell.replay(tally.revision(), budget, details.replayOptions(), cell.groupSeed(seed))
        .apply(Seeds.derive(cell.seed(seed), trial));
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

  /** Returns a table for people: its header, and then a line for each cell and budget. */
  public List<List<String>> table() {
    return tables.readable();
  }

  @Override
  public String text() {
    List<List<String>> lines = table();
    TextTable table = new TextTable(2, lines.get(0).toArray(String[]::new));
    lines.stream().skip(1).forEach(line -> table.add(line.toArray(String[]::new)));
    StringBuilder text = new StringBuilder(table + "\n" + headline() + "\n");
    sentences().forEach(sentence -> text.append(sentence).append('\n'));
    List<Failure> failures = failures();
    if (!failures.isEmpty()) {
      text.append("To replay the first failures (report.html has more):\n");
      failures.stream()
          .limit(REPLAYS_ON_TERMINAL)
          .forEach(f -> text.append("  ").append(f.replay()).append('\n'));
    } else if (!tallies.isEmpty()) {
      text.append("To replay the first trial (the rows have the other seeds):\n  ");
      text.append(replay(tallies.get(0), 0, budgets().size() - 1)).append('\n');
    }
    return text.toString();
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("trials", total(CellTally::trials));
    keys.put("wrong", wrong());
    keys.put("errors", total(CellTally::errors));
    keys.put("cells", tables.objects());
    return keys;
  }

  @Override
  public Optional<String> fault() {
    long wrong = wrong();
    return wrong == 0
        ? Optional.empty()
        : Optional.of(
            Text.count(wrong, "trial")
                + " gave a wrong proven answer. Unless --expect "
                + (details.plugin() == null ? "" : "or the plug-in ")
                + "is mistaken, this is a fault of altsym's; please report it with the command that replays one");
  }
}
