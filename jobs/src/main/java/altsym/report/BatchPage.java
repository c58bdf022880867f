package altsym.report;

import altsym.batch.BatchSummary;
import altsym.batch.BatchSummary.Row;
import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import altsym.runner.text.Text;
import altsym.table.CountSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The page of a batch. */
record BatchPage(BatchSummary summary) implements Page {
  private static final int OPEN_ROWS = 50;

  @Override
  public String title() {
    return "Batch: "
        + summary.task()
        + " on "
        + Text.count(summary.results().manifest().items(), "group");
  }

  @Override
  public Conclusion conclusion() {
    long failed = summary.errors() + summary.timeouts();
    String main =
        failed == 0 && summary.results().isComplete()
            ? "Every group was answered."
            : "%s of %s answered; %s had an error, and %s ran out of time."
                .formatted(
                    Text.count(summary.answers()),
                    Text.count(summary.results().manifest().items(), "group"),
                    Text.count(summary.errors()),
                    Text.count(summary.timeouts()));
    String outcomes =
        summary.outcomes().entrySet().stream()
            .map(outcome -> outcome.getKey() + ": " + Text.count(outcome.getValue()))
            .collect(Collectors.joining(", "));
    return new Conclusion(
        failed == 0,
        outcomes.isEmpty() ? List.of(main) : List.of(main, "By outcome, " + outcomes + "."));
  }

  @Override
  public void body(Html html) {
    if (!summary.failures().isEmpty()) {
      Html commands = new Html();
      for (Row row : summary.failures()) {
        if (row.replay() != null) {
          commands.paragraph(row.name()).command(row.replay());
        }
      }
      html.heading(2, "Groups without an answer");
      rows(html, summary.failures(), summary.errors() + summary.timeouts());
      html.details("The commands that repeat them", summary.failures().size() <= 10, commands);
    }
    html.heading(2, "Time")
        .figures(times())
        .table(
            1,
            List.of("slowest groups", "time"),
            summary.slowest().stream()
                .map(row -> List.of(row.name(), Text.duration(row.seconds())))
                .toList());
    html.heading(2, "Answers");
    rows(html, summary.answered(), summary.answers());
  }

  private static void rows(Html html, List<Row> rows, long all) {
    List<List<String>> cells = new ArrayList<>();
    for (Row row : rows) {
      cells.add(
          List.of(
              row.name(),
              row.answer() == null ? row.status() : CountSummary.abbreviate(row.answer()),
              Objects.toString(row.degree(), ""),
              Objects.toString(row.message(), "")));
    }
    html.details(
        Text.count(rows.size()) + " of " + Text.count(all, "row") + "; summary.csv has them all",
        rows.size() <= OPEN_ROWS,
        new Html().table(4, List.of("name", "answer", "degree", "message"), cells));
  }

  private Chart times() {
    List<Point> points = new ArrayList<>();
    long slower = summary.results().items();
    for (Map.Entry<Double, Long> step : summary.times().entrySet()) {
      points.add(new Point(step.getKey(), (double) slower));
      slower -= step.getValue();
    }
    return new Chart(
            "How many groups took at least a given time, reading included.",
            new Axis("seconds", Scale.LOGARITHMIC),
            new Axis("groups", Scale.LOGARITHMIC))
        .add("", Style.JOINED, 0, points);
  }
}
