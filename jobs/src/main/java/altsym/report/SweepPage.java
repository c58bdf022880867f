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
            .map(tally -> tally.cell().algorithm().toString())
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
            + (summary.agreement().compared() == 0
                ? ""
                : agrees
                    ? " The miss rates agree with theory."
                    : " Some miss rates disagree with theory."));
    sentences.addAll(summary.agreement().sentences());
    sentences.addAll(summary.sources().sentences());
    return new Conclusion(
        agrees && summary.fault().isEmpty() && summary.total(CellTally::errors) == 0, sentences);
  }

  @Override
  public void body(Html html) {
    Map<String, List<CellTally>> families = new LinkedHashMap<>();
    for (CellTally tally : summary.tallies()) {
      families.computeIfAbsent(tally.family(), key -> new ArrayList<>()).add(tally);
    }
    if (summary.agreement().compared() > 0) {
      html.heading(2, "Miss rates")
          .paragraph(
              "A miss is a probably-no for a group that is one. Bars are 95% Clopper-Pearson intervals; where no trial missed, an arrow hangs from the interval's upper end. Predictions and bounds assume uniform random elements.");
      families.forEach((name, tallies) -> rates(html, name, tallies));
    }
    if (!summary.sources().isEmpty()) {
      List<List<String>> ratios = summary.sources().table();
      html.heading(2, "Product replacement against uniform elements")
          .paragraph(
              "The ratio is the miss rate with product replacement over that with uniform elements. Rates at which neither missed are left out; sources.csv has the others.")
          .table(2, ratios.get(0), ratios.subList(1, Math.min(ratios.size(), 1 + MAX_ROWS)));
    }
    html.heading(2, "Cost").figures(SweepCharts.costs(families));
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
    List<CellTally> missable = tallies.stream().filter(t -> t.cell().truth().isPositive()).toList();
    if (!missable.isEmpty()) {
      html.heading(3, name)
          .figures(
              SweepCharts.byDegree(missable, summary.epsilons()), SweepCharts.byBudget(missable));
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
