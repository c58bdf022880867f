package altsym.report;

import altsym.bench.BenchSummary;
import altsym.bench.Measurement;
import altsym.bench.Measurement.Change;
import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import altsym.runner.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The page of a benchmark. */
record BenchPage(BenchSummary summary) implements Page {
  @Override
  public String title() {
    return "Benchmark";
  }

  @Override
  public Conclusion conclusion() {
    List<String> sentences = new ArrayList<>();
    summary.fault().ifPresent(fault -> sentences.add(fault + "."));
    summary
        .baseline()
        .ifPresent(
            baseline ->
                sentences.add(
                    "Against %s, beyond the noise: %d slower, %d faster, %d unchanged."
                        .formatted(
                            baseline,
                            summary.count(Change.SLOWER),
                            summary.count(Change.FASTER),
                            summary.count(Change.SAME))));
    sentences.add(
        Text.count(summary.measurements().size(), "case")
            + " timed, one run at a time, and every answer checked.");
    return new Conclusion(
        summary.faults().isEmpty() && summary.count(Change.SLOWER) == 0, sentences);
  }

  @Override
  public void body(Html html) {
    Chart times =
        chart(
            "Median times, with bars over the middle half of the runs.",
            "seconds",
            (row, each) ->
                new Point(row, each.seconds(0.5), each.seconds(0.25), each.seconds(0.75)));
    html.heading(2, "Times");
    if (summary.baseline().isPresent()) {
      html.figures(
          times,
          chart(
              "Median times over those of the baseline; 1 where it lacks the case.",
              "ratio",
              (row, each) -> new Point(row, each.ratio() == null ? 1 : each.ratio())));
    } else {
      html.figures(times);
    }
    List<List<String>> rows = new ArrayList<>();
    for (Measurement each : summary.measurements()) {
      rows.add(numbered("" + (rows.size() + 1), BenchSummary.cells(each)));
    }
    html.table(3, numbered("row", BenchSummary.HEADER), rows);
    if (!summary.faults().isEmpty()) {
      html.heading(2, "Failures")
          .table(
              4,
              List.of("case", "operation", "seed", "fault"),
              summary.faults().stream()
                  .map(
                      row ->
                          List.of(row.name(), row.operation(), "" + row.seed(), "" + row.fault()))
                  .toList());
    }
  }

  private List<String> numbered(String number, List<String> cells) {
    List<String> line = new ArrayList<>(List.of(number));
    line.addAll(cells.subList(0, summary.columns()));
    return line;
  }

  private Chart chart(String caption, String unit, BiFunction<Integer, Measurement, Point> point) {
    Chart chart =
        new Chart(
            caption, new Axis("row of the table", Scale.WHOLE), new Axis(unit, Scale.LOGARITHMIC));
    List<Measurement> all = summary.measurements();
    List<String> operations = all.stream().map(Measurement::operation).distinct().toList();
    for (String operation : operations) {
      chart.add(
          operation,
          Style.MEASURED,
          operations.indexOf(operation) % Chart.COLOURS,
          IntStream.range(0, all.size())
              .filter(index -> all.get(index).operation().equals(operation))
              .mapToObj(index -> point.apply(index + 1, all.get(index)))
              .toList());
    }
    return chart;
  }
}
