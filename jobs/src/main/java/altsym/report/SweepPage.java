package altsym.report;

import altsym.runner.text.Text;
import altsym.sweep.CellTally;
import altsym.sweep.Outcome;
import altsym.sweep.SweepSummary;
import altsym.sweep.SweepSummary.Failure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The page of a sweep. */
record SweepPage(SweepSummary summary) implements Page {
  private static final int OPEN_ROWS = 60;
  private static final int OPEN_FAILURES = 10;
  private static final int MAX_ROWS = 5000;

  @Override
  public String title() {
    String algorithms =
        summary.tallies().stream()
            .map(tally -> tally.cell().algorithm())
            .distinct()
            .collect(Collectors.joining(", "));
    return algorithms.isEmpty() ? "Miss rates" : "Miss rates of " + algorithms;
  }

  @Override
  public Conclusion conclusion() {
    boolean agrees = summary.agreement().holds();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        summary.headline()
            + (!summary.hadEnoughEffort() && agrees
                ? " The effort was too little."
                : summary.agreement().compared() == 0
                    ? ""
                    : agrees
                        ? " The miss rates agree with theory."
                        : " Some miss rates disagree with theory."));
    sentences.addAll(summary.sentences());
    return new Conclusion(
        agrees
            && summary.sources().holds()
            && summary.hadEnoughEffort()
            && summary.fault().isEmpty()
            && summary.total(CellTally::errors) == 0,
        sentences);
  }

  private String explanation() {
    boolean events = summary.tallies().stream().allMatch(tally -> tally.cell().awaitsEvent());
    return "A miss is a trial that has not succeeded within its budget of rounds"
        + (events
            ? ". "
            : "; in recognition, a probably-no for a group that should be recognised. ")
        + (isSplit()
            ? "The rates are estimated by splitting, and bars are 95% intervals from the spread of independent runs."
            : "Bars are exact 95% intervals; where no trial missed, an arrow hangs from the interval's upper end.")
        + (summary.agreement().compared() > 0
            ? " Predictions and bounds assume uniform random elements."
            : "");
  }

  private boolean isSplit() {
    return summary.tallies().stream().anyMatch(CellTally::isSplit);
  }

  @Override
  public void body(Html html) {
    Map<String, List<CellTally>> families = new LinkedHashMap<>();
    for (CellTally tally : summary.tallies()) {
      families.computeIfAbsent(tally.family(), key -> new ArrayList<>()).add(tally);
    }
    if (summary.tallies().stream().anyMatch(tally -> tally.cell().canMiss())) {
      html.heading(2, "Miss rates").paragraph(explanation());
      families.forEach((name, tallies) -> rates(html, name, tallies));
    }
    if (!summary.sources().isEmpty()) {
      List<List<String>> ratios = summary.sources().table();
      html.heading(2, "The source of random elements")
          .paragraph(
              "The ratio is the miss rate with the named source, by default product replacement, over that with uniform elements. Rates at which neither missed are left out; sources.csv has the others.")
          .table(2, ratios.get(0), ratios.subList(1, Math.min(ratios.size(), 1 + MAX_ROWS)));
    }
    if (!isSplit()) {
      html.heading(2, "Cost").figures(SweepCharts.costs(families));
    }
    failures(html);
    List<List<String>> table = summary.table();
    int rows = table.size() - 1;
    html.heading(2, "All cells")
        .details(
            Text.count(Math.min(rows, MAX_ROWS))
                + " of the "
                + Text.count(rows, "row")
                + " of summary.csv",
            rows <= OPEN_ROWS,
            new Html().table(2, table.get(0), table.subList(1, 1 + Math.min(rows, MAX_ROWS))));
  }

  private void rates(Html html, String name, List<CellTally> tallies) {
    List<CellTally> missable = tallies.stream().filter(t -> t.cell().canMiss()).toList();
    if (!missable.isEmpty()) {
      List<Chart> charts = new ArrayList<>();
      if (missable.size() > 1 || missable.get(0).cell().fullBudget() == 1) {
        charts.add(SweepCharts.byDegree(missable, summary.budgets()));
      }
      if (missable.get(0).cell().awaitsEvent() && !isSplit()) {
        charts.add(SweepCharts.successes(missable));
      }
      if (charts.size() < 2) {
        charts.add(SweepCharts.byBudget(missable));
      }
      html.heading(3, name).figures(charts.toArray(Chart[]::new));
    }
  }

  private void failures(Html html) {
    List<Failure> failures = summary.failures();
    html.heading(2, "Failures, and the commands that replay them");
    if (failures.isEmpty()) {
      html.paragraph("No trial failed.");
      return;
    }
    long all =
        summary.total(
            t -> t.misses(t.cell().budgets().get(0)) + t.errors() + t.count(Outcome.WRONG));
    int shown = Math.min(failures.size(), MAX_ROWS);
    html.paragraph(
        "Each command repeats one trial on one machine, without Spark."
            + (shown == all
                ? ""
                : " These are the first %s of %s; the Parquet rows have the seeds of all."
                    .formatted(Text.count(shown), Text.count(all))));
    Map<String, List<Failure>> byKind = new LinkedHashMap<>();
    for (Failure failure : failures.subList(0, shown)) {

      String kind = failure.outcome() + ": " + failure.family();
      byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(failure);
    }
    byKind.forEach(
        (kind, some) -> {
          Html commands = new Html();
          for (Failure failure : some) {
            if (failure.message() != null) {
              commands.paragraph("Trial " + failure.trial() + ": " + failure.message());
            }
            commands.command(failure.replay());
          }
          html.details(
              kind + " (" + Text.count(some.size()) + ")", some.size() <= OPEN_FAILURES, commands);
        });
  }
}
