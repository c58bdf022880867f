package altsym.report;

import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import altsym.runner.text.Text;
import altsym.runner.work.Ranges;
import altsym.table.CountSummary;
import altsym.table.ProportionSummary;
import altsym.table.ProportionSummary.Column;
import altsym.table.ProportionSummary.Minimum;
import altsym.table.ProportionSummary.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The page of a table of proportions. */
record ProportionPage(ProportionSummary summary) implements Page {
  private record Lemma(String name, String meaning, String boundText, double bound) {}

  private static final List<Lemma> LEMMAS =
      List.of(
          new Lemma(
              "long-cycle proportion",
              "The share of k-cycles among the permutations of order dividing k, where k is the odd one of n and n − 1 (Conder's Lemma 3.7.12).",
              "2/5",
              0.4),
          new Lemma(
              "3-cycle proportion",
              "The share of products of a 3-cycle and a disjoint k-cycle among the permutations of order dividing 3k, where k ≤ n − 3 is as large as possible and prime to 6 (Conder's Lemma 3.7.13).",
              "1/100",
              0.01));

  @Override
  public String title() {
    Ranges degrees = summary.degrees();
    return "Proportions for degrees "
        + Text.count(degrees.first().from())
        + " to "
        + Text.count(degrees.max());
  }

  @Override
  public Conclusion conclusion() {
    List<Column> columns = summary.columns();
    List<String> sentences = new ArrayList<>();
    List<String> least = new ArrayList<>();
    boolean hold = true;
    for (int i = 0; i < columns.size(); i++) {
      Minimum minimum = columns.get(i).minimum();
      Lemma lemma = LEMMAS.get(i);
      hold &= minimum.bounds().low() >= lemma.bound();
      least.add("the %s is least at %s".formatted(lemma.name(), minimum.place()));
      String exact =
          minimum
              .exact()
              .map(
                  f ->
                      CountSummary.abbreviate(f.numerator().toString())
                          + "/"
                          + CountSummary.abbreviate(f.denominator().toString())
                          + " = ")
              .orElse("");
      sentences.add(
          "The minimum of the %s is %s%s; the lemma's bound is %s."
              .formatted(lemma.name(), exact, minimum.decimal(), lemma.boundText()));
    }
    sentences.add(
        0,
        "Over "
            + Text.count(summary.results().items(), "degree")
            + ", "
            + String.join(", and ", least)
            + ".");
    sentences.add(
        summary.isEnclosed()
            ? "Every value lies between proven bounds, which summary.csv gives."
            : "Every value is exact; the Parquet rows hold the numerators and denominators.");
    return new Conclusion(hold, sentences);
  }

  @Override
  public void body(Html html) {
    List<Column> columns = summary.columns();
    if (columns.isEmpty()) {
      return;
    }
    html.heading(2, "Proportions against degree")
        .figures(chart(columns.get(0), LEMMAS.get(0)), chart(columns.get(1), LEMMAS.get(1)));
    List<List<String>> rows = new ArrayList<>();
    for (int rank = 0; rank < columns.get(0).lowest().size(); rank++) {
      List<String> cells = new ArrayList<>(List.of("" + (rank + 1)));
      for (Column column : columns) {
        Value value = column.lowest().get(rank);
        cells.add(Text.count(value.degree()));
        cells.add(String.format(Locale.ROOT, "%.9f", value.proportion()));
      }
      rows.add(cells);
    }
    html.heading(2, "The lowest values")
        .table(0, List.of("rank", "n", LEMMAS.get(0).name(), "n", LEMMAS.get(1).name()), rows);
  }

  private Chart chart(Column column, Lemma lemma) {
    Ranges degrees = summary.degrees();
    Value least = column.lowest().get(0);
    double room = 0.08 * (1 - least.proportion());
    return new Chart(
            lemma.meaning(),
            new Axis(
                "degree n",
                Chart.scaleFor((double) degrees.first().from(), (double) degrees.max())),
            new Axis(lemma.name(), Scale.LINEAR))
        .add(
            "",
            Style.DOTS,
            0,
            column.curve().stream().map(v -> new Point(v.degree(), v.proportion())).toList())
        .add(
            "minimum " + Text.number(least.proportion()) + " at n = " + least.degree(),
            Style.CALLOUT,
            1,
            List.of(new Point(least.degree(), least.proportion(), least.proportion() - room, 1)));
  }
}
