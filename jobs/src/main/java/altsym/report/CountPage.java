package altsym.report;

import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import altsym.runner.text.Text;
import altsym.table.CountSummary;
import altsym.table.CountSummary.Sample;
import java.util.List;

/** The page of a table of counts. */
record CountPage(CountSummary summary) implements Page {
  private static final int MARKED_POINTS = 40;

  @Override
  public String title() {
    return "Permutations of order dividing p";
  }

  @Override
  public Conclusion conclusion() {
    return new Conclusion(
        true,
        List.of(
            "The solutions of g^p = 1 in Sym(n) and Alt(n) are counted exactly, at %s for %s."
                .formatted(
                    Text.count(summary.results().items(), "degree"),
                    Text.count(summary.exponents().size(), "exponent")),
            "summary.csv has every count in full."));
  }

  @Override
  public void body(Html html) {
    List<Sample> samples = summary.samples();
    List<String> exponents = samples.stream().map(Sample::exponent).distinct().toList();
    Chart[] charts = new Chart[(exponents.size() + Chart.COLOURS - 1) / Chart.COLOURS];
    for (int i = 0; i < exponents.size(); i++) {
      if (i % Chart.COLOURS == 0) {
        charts[i / Chart.COLOURS] =
            new Chart(
                "The share of the permutations in Sym(n) whose order divides p.",
                new Axis("degree n", Scale.WHOLE),
                new Axis("log₁₀ of the share", Scale.LINEAR));
      }
      String exponent = exponents.get(i);
      List<Point> points =
          samples.stream()
              .filter(sample -> sample.exponent().equals(exponent))
              .map(sample -> new Point(sample.degree(), Math.rint(sample.logShare() * 1e6) / 1e6))
              .toList();
      Style style = points.size() > MARKED_POINTS ? Style.LINE : Style.JOINED;
      charts[i / Chart.COLOURS].add("p = " + CountSummary.abbreviate(exponent), style, i, points);
    }
    List<List<String>> rows =
        samples.stream()
            .map(
                s ->
                    List.of(
                        Text.count(s.degree()),
                        CountSummary.abbreviate(s.exponent()),
                        s.sym(),
                        s.alt()))
            .toList();
    html.heading(2, "Share against degree")
        .figures(charts)
        .heading(2, "Counts")
        .details(
            Text.count(rows.size()) + " of " + Text.count(summary.rows(), "row"),
            rows.size() <= 100,
            new Html().table(0, List.of("n", "p", "in Sym(n)", "in Alt(n)"), rows));
  }
}
