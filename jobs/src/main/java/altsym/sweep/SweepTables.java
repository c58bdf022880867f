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
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A sweep's tallies as tables: for files, for JSON and for people. */
record SweepTables(List<CellTally> tallies, SweepJob.Details details) {
  /**
   * A cell at one budget.
   *
   * @param epsilon null unless the budget is that of an ε
   */
  private record Line(
      CellTally tally, Cell cell, long budget, @Nullable Double epsilon, Rate rate) {
    @Nullable Long misses() {
      return tally.isSplit() ? null : tally.misses(budget);
    }

    @Nullable Double mean(Function<CellTally.Cost, Double> measure) {
      CellTally.Cost cost = budget == cell.fullBudget() ? tally.cost() : null;
      return cost == null ? null : measure.apply(cost);
    }
  }

  /** Times are left out, so that equal runs have equal files. */
  private static final List<String> SUMMARY =
      List.of(
          ("group n algorithm epsilon trials misses wrong errors rate rate_low rate_high predicted bound budget"
                  + " expected timeouts mean_rounds mean_random_elements mean_products source projective revision"
                  + " approximation estimator reliable searches condition plugin")
              .split(" ", -1));

  private static final List<String> BUDGETS =
      List.of(
          ("group n algorithm budget trials misses rate rate_low rate_high predicted bound source revision"
                  + " approximation reliable")
              .split(" ", -1));

  private @Nullable Object value(Line line, String column) {
    Cell cell = line.cell();
    CellTally tally = line.tally();
    return switch (column) {
      case "group" -> cell.group();
      case "n" -> cell.n();
      case "algorithm" -> cell.algorithm();
      case "epsilon" -> line.epsilon();
      case "trials" -> tally.trials();
      case "misses" -> line.misses();
      case "wrong" -> tally.count(Outcome.WRONG);
      case "errors" -> tally.errors();
      case "rate" -> line.rate().value();
      case "rate_low" -> line.rate().low();
      case "rate_high" -> line.rate().high();
      case "predicted" -> cell.predicted(line.budget());
      case "bound" -> cell.bound(line.budget());
      case "budget" -> line.budget();
      case "expected" -> Objects.toString(cell.truth(), null);
      case "timeouts" -> tally.count(Outcome.TIMEOUT);
      case "mean_rounds" -> line.mean(CellTally.Cost::rounds);
      case "mean_random_elements" -> line.mean(CellTally.Cost::randomElements);
      case "mean_products" -> line.mean(CellTally.Cost::products);
      case "source" -> cell.source();
      case "projective" -> cell.projective();
      case "revision" -> tally.revision();
      case "approximation" -> cell.approximation(line.budget());
      case "estimator" -> tally.estimator();
      case "reliable" -> tally.isReliable(line.budget());
      case "searches" -> details.searches();
      case "condition" -> cell.condition();
      case "plugin" -> details.plugin();
      default -> throw new IllegalArgumentException(column);
    };
  }

  private Line line(CellTally tally, int level) {
    long budget = tally.cell().budgets().get(level);
    return new Line(
        tally, tally.cell(), budget, details.budgets().epsilon(level), tally.rate(budget));
  }

  private List<Line> lines() {
    return tallies.stream()
        .flatMap(
            tally ->
                IntStream.range(0, details.budgets().size()).mapToObj(level -> line(tally, level)))
        .toList();
  }

  private void write(Csv csv, Line line, List<String> columns) throws IOException {
    csv.row(columns.stream().map(column -> value(line, column)).toArray());
  }

  void write(Results results) throws IOException {
    results.writeCsv(
        "summary.csv",
        csv -> {
          csv.row(SUMMARY.toArray());
          for (Line line : lines()) {
            write(csv, line, SUMMARY);
          }
        });
    results.writeCsv("budgets.csv", this::writeBudgets);
  }

  private void writeBudgets(Csv csv) throws IOException {
    csv.row(BUDGETS.toArray());
    for (CellTally tally : tallies) {
      Cell cell = tally.cell();
      Rate rate = tally.rate(1);
      for (long budget = 1; cell.canMiss() && budget <= cell.fullBudget(); budget++) {
        // An interval takes long, and most budgets of a long list have that of the one before.
        if (tally.isSplit()
            || budget == cell.fullBudget()
            || (budget > 1 && tally.misses(budget) != tally.misses(budget - 1))) {
          rate = tally.rate(budget);
        }
        write(csv, new Line(tally, cell, budget, null, rate), BUDGETS);
      }
    }
  }

  /** Returns the header and the lines, without the columns that are empty or make no sense here. */
  List<List<String>> readable() {
    Budgets budgets = details.budgets();
    boolean answers = tallies.stream().anyMatch(tally -> !tally.cell().awaitsEvent());
    List<List<String>> table = new ArrayList<>();
    table.add(
        List.of(
            "group",
            "algorithm",
            "n",
            budgets.heading(),
            details.searches() == null ? "trials" : "runs",
            "misses",
            "wrong",
            "errors",
            "rate",
            "95% interval",
            "predicted",
            "bound",
            "approximation"));
    for (Line line : lines()) {
      Cell cell = line.cell();
      CellTally tally = line.tally();
      Long misses = line.misses();
      table.add(
          List.of(
              cell.group(),
              tally.method(),
              "" + cell.n(),
              budgets.number((table.size() - 1) % budgets.size()),
              Text.count(tally.trials()),
              misses == null ? "" : Text.count(misses),
              answers ? Text.count(tally.count(Outcome.WRONG)) : "",
              Text.count(tally.errors()),
              Text.number(line.rate().value()),
              Text.number(line.rate().low())
                  + " to "
                  + Text.number(line.rate().high())
                  + (tally.lacksEffort(line.budget()) ? " (too little effort)" : ""),
              number(cell.predicted(line.budget())),
              number(cell.bound(line.budget())),
              number(cell.approximation(line.budget()))));
    }
    int[] used =
        IntStream.range(0, table.get(0).size())
            .filter(
                column ->
                    table.size() == 1
                        || table.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
            .toArray();
    return table.stream().map(row -> Arrays.stream(used).mapToObj(row::get).toList()).toList();
  }

  private static String number(@Nullable Double value) {
    return value == null ? "" : Text.number(value);
  }

  List<Map<String, @Nullable Object>> objects() {
    List<Map<String, @Nullable Object>> cells = new ArrayList<>();
    for (Line line : lines()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      SUMMARY.forEach(column -> members.put(column, value(line, column)));
      cells.add(members);
    }
    return cells;
  }
}
