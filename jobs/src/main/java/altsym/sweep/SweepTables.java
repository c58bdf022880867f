package altsym.sweep;

import altsym.runner.store.Results;
import altsym.runner.text.Csv;
import altsym.runner.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A sweep's tallies as tables: for files, for JSON and for people. */
record SweepTables(List<CellTally> tallies, List<Double> epsilons) {
  private static final List<String> COLUMNS =
      List.of(
          "group",
          "n",
          "algorithm",
          "epsilon",
          "trials",
          "misses",
          "wrong",
          "errors",
          "rate",
          "rate_low",
          "rate_high",
          "predicted",
          "bound",
          "budget",
          "expected",
          "timeouts",
          "mean_rounds",
          "mean_random_elements",
          "mean_products",
          "source",
          "projective",
          "revision");

  /** Returns the rows of summary.csv. Times are left out, so that equal runs have equal files. */
  private List<List<@Nullable Object>> rows() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (CellTally tally : tallies) {
      Cell cell = tally.cell();
      for (int i = 0; i < epsilons.size(); i++) {
        long budget = cell.budgets().get(i);
        Rate rate = tally.rate(budget);
        CellTally.Cost cost = budget == cell.fullBudget() ? tally.cost() : null;
        rows.add(
            Arrays.<@Nullable Object>asList(
                cell.group(),
                cell.n(),
                cell.algorithm().toString(),
                epsilons.get(i),
                tally.trials(),
                tally.misses(budget),
                tally.count(Outcome.WRONG),
                tally.errors(),
                rate.value(),
                rate.low(),
                rate.high(),
                orNull(cell.predicted(budget)),
                cell.bound(budget),
                budget,
                cell.truth().toString(),
                tally.count(Outcome.TIMEOUT),
                cost == null ? null : cost.rounds(),
                cost == null ? null : cost.randomElements(),
                cost == null ? null : cost.products(),
                cell.source().toString(),
                cell.projective(),
                tally.revision()));
      }
    }
    return rows;
  }

  private static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }

  void write(Results results) throws IOException {
    results.writeCsv(
        "summary.csv",
        csv -> {
          csv.row(COLUMNS.toArray());
          for (List<@Nullable Object> row : rows()) {
            csv.row(row.toArray());
          }
        });
    results.writeCsv("budgets.csv", this::writeBudgets);
  }

  private void writeBudgets(Csv csv) throws IOException {
    csv.row(
        "group",
        "n",
        "algorithm",
        "budget",
        "trials",
        "misses",
        "rate",
        "rate_low",
        "rate_high",
        "predicted",
        "bound",
        "source",
        "revision");
    for (CellTally tally : tallies) {
      Cell cell = tally.cell();
      Rate rate = tally.rate(1);
      for (long budget = 1; cell.truth().isPositive() && budget <= cell.fullBudget(); budget++) {
        long misses = tally.misses(budget);
        if (budget > 1 && misses != tally.misses(budget - 1)) {
          rate = tally.rate(budget);
        }
        csv.row(
            cell.group(),
            cell.n(),
            cell.algorithm(),
            budget,
            tally.trials(),
            misses,
            rate.value(),
            rate.low(),
            rate.high(),
            orNull(cell.predicted(budget)),
            cell.bound(budget),
            cell.source(),
            tally.revision());
      }
    }
  }

  List<List<String>> readable() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(
        List.of(
            "group",
            "algorithm",
            "n",
            "epsilon",
            "trials",
            "misses",
            "wrong",
            "errors",
            "rate",
            "95% interval",
            "predicted",
            "bound"));
    for (CellTally tally : tallies) {
      Cell cell = tally.cell();
      for (int i = 0; i < epsilons.size(); i++) {
        long budget = cell.budgets().get(i);
        Rate rate = tally.rate(budget);
        OptionalDouble predicted = cell.predicted(budget);
        lines.add(
            List.of(
                cell.group(),
                tally.method(),
                "" + cell.n(),
                Text.number(epsilons.get(i)),
                Text.count(tally.trials()),
                Text.count(tally.misses(budget)),
                Text.count(tally.count(Outcome.WRONG)),
                Text.count(tally.errors()),
                Text.number(rate.value()),
                Text.number(rate.low()) + " to " + Text.number(rate.high()),
                predicted.isPresent() ? Text.number(predicted.getAsDouble()) : "",
                Text.number(cell.bound(budget))));
      }
    }
    return lines;
  }

  List<Map<String, @Nullable Object>> objects() {
    List<Map<String, @Nullable Object>> cells = new ArrayList<>();
    for (List<@Nullable Object> row : rows()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      COLUMNS.forEach(column -> members.put(column, row.get(members.size())));
      cells.add(members);
    }
    return cells;
  }
}
