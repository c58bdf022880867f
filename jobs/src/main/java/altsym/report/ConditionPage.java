package altsym.report;

import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import altsym.runner.text.Text;
import altsym.runner.work.Ranges;
import altsym.table.ConditionSummary;
import altsym.table.ConditionSummary.Column;
import altsym.table.Extreme;
import altsym.table.ProportionSummary.Value;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The page of a table for a condition on cycles. */
record ConditionPage(ConditionSummary summary) implements Page {
  /** The share of a chart's height that the name under a ring needs. */
  private static final double ROOM_FOR_A_NAME = 0.08;

  @Override
  public String title() {
    return "Permutations with " + summary.condition();
  }

  @Override
  public Conclusion conclusion() {
    List<String> sentences = new ArrayList<>();
    for (Column column : summary.columns()) {
      sentences.add(
          "In %s the least proportion is %s, and the greatest is %s."
              .formatted(group(column), column.least(), column.greatest()));
    }
    sentences.add(
        "summary.csv has %s at %s."
            .formatted(
                summary.isEnclosed() ? "proven bounds on the proportions" : "the exact counts",
                Text.count(summary.results().items(), "degree")));
    return new Conclusion(true, sentences);
  }

  @Override
  public void body(Html html) {
    if (!summary.columns().isEmpty()) {
      html.heading(2, "Proportions against degree")
          .figures(summary.columns().stream().map(this::chart).toArray(Chart[]::new));
    }
  }

  private static String group(Column column) {
    return column.name().equals("sym") ? "Sym(n)" : "Alt(n)";
  }

  private Chart chart(Column column) {
    Ranges degrees = summary.degrees();
    String caption =
        "The proportion of the elements of %s that meet %s.%s"
            .formatted(
                group(column),
                summary.condition(),
                column.isLogarithmic() ? " Values that are or may be 0 are left out." : "");
    Chart chart =
        new Chart(
            caption,
            new Axis(
                "degree n",
                Chart.scaleFor((double) degrees.first().from(), (double) degrees.max())),
            new Axis(
                (column.isLogarithmic() ? "log₁₀ of the proportion in " : "proportion in ")
                    + group(column),
                Scale.LINEAR));
    chart.add(
        "",
        Style.DOTS,
        0,
        column.curve().stream().map(v -> new Point(v.degree(), v.proportion())).toList());
    DoubleSummaryStatistics heights =
        column.curve().stream().mapToDouble(Value::proportion).summaryStatistics();
    double room = ROOM_FOR_A_NAME * (heights.getMax() - heights.getMin());
    mark(chart, column, column.least(), "least", room);
    mark(chart, column, column.greatest(), "greatest", room);
    return chart;
  }

  private static void mark(Chart chart, Column column, Extreme extreme, String name, double room) {
    column
        .place(extreme)
        .filter(place -> extreme.isNearFirst() && room > 0)
        .ifPresent(
            place ->
                chart.add(
                    name
                        + (extreme.isAtFirst() ? " at n = " : " near n = ")
                        + Text.count(place.degree()),
                    Style.CALLOUT,
                    1,
                    List.of(
                        new Point(
                            place.degree(),
                            place.proportion(),
                            place.proportion() - room,
                            place.proportion()))));
  }
}
