package altsym.report;

import altsym.bench.CliffSummary;
import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import java.util.ArrayList;
import java.util.List;

/** The page of a search for cliffs. */
record CliffPage(CliffSummary summary) implements Page {
  private static final int MOST_DOTS = 5000;

  @Override
  public String title() {
    return "Search for cliffs";
  }

  @Override
  public Conclusion conclusion() {
    List<String> sentences = new ArrayList<>(List.of(summary.outcomes()));
    summary.fault().ifPresent(fault -> sentences.add("The first fault: " + fault));
    sentences.add("summary.csv lists the groups by rank, with the command that repeats each.");
    boolean inTime = summary.rows().stream().noneMatch(row -> row.status().equals("timeout"));
    return new Conclusion(summary.fault().isEmpty() && inTime, sentences);
  }

  @Override
  public void body(Html html) {
    Chart chart =
        new Chart(
            "One dot for each question; a cliff stands above the others of its size.",
            new Axis("entries of the generators", Scale.LOGARITHMIC),
            new Axis("seconds of processor time", Scale.LOGARITHMIC));
    List<String> questions = List.of("order", "factors", "recognise");
    for (String question : questions) {
      chart.add(
          question,
          Style.DOTS,
          questions.indexOf(question),
          summary.rows().stream()
              .filter(row -> row.question().equals(question) && row.entries() > 0)
              .limit(MOST_DOTS)
              .map(row -> new Point((double) row.entries(), row.cpuSeconds()))
              .toList());
    }
    html.heading(2, "Time against the size of the input").figures(chart);
    for (CliffSummary.Ranking ranking : summary.rankings()) {
      if (!ranking.lines().isEmpty()) {
        html.heading(2, ranking.title())
            .table(CliffSummary.TEXT_COLUMNS, CliffSummary.HEADER, ranking.lines());
      }
    }
  }
}
