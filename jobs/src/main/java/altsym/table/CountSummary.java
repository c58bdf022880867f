package altsym.table;

import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.text.TextTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The counts of a table over degrees and exponents. They pass through the driver piece by piece.
 */
public final class CountSummary implements Summary {
  /**
   * A row in short: its counts abbreviated, and the share of solutions in S_n as its common
   * logarithm, since it soon falls below the range of a double.
   */
  public record Sample(int degree, String exponent, String sym, String alt, double logShare) {}

  private static final int SAMPLED_DEGREES = 200;
  private static final int SAMPLED_EXPONENTS = 50;
  private static final int LINES_ON_TERMINAL = 40;
  private static final int FULL_DIGITS = 30;
  private static final int LEADING_DIGITS = 15;

  private final Results results;
  private final List<String> exponents;
  private final List<Sample> samples = new ArrayList<>();
  private long rows;
  private int summedDegree;
  private double logFactorial;

  CountSummary(Results results, List<String> exponents) throws IOException {
    this.results = results;
    this.exponents = exponents;
    long stride = 1 + (results.items() - 1) / SAMPLED_DEGREES;
    results.forEachRow(
        TableWork.CountRow.class,
        row -> {
          long position = rows / exponents.size();
          if ((position % stride == 0 || position == results.items() - 1)
              && rows % exponents.size() < SAMPLED_EXPONENTS) {
            samples.add(sample(row));
          }
          rows++;
        });
  }

  private Sample sample(TableWork.CountRow row) {
    while (summedDegree < row.degree()) {
      logFactorial += Math.log10(++summedDegree);
    }
    int leading = Math.min(LEADING_DIGITS, row.sym().length());
    double logCount =
        Math.log10(Double.parseDouble(row.sym().substring(0, leading)))
            + row.sym().length()
            - leading;
    return new Sample(
        row.degree(),
        row.exponent(),
        abbreviate(row.sym()),
        abbreviate(row.alt()),
        Math.min(0, logCount - logFactorial));
  }

  /** Returns a long number as its first digits and its length. */
  public static String abbreviate(String digits) {
    return digits.length() <= FULL_DIGITS
        ? digits
        : digits.substring(0, LEADING_DIGITS)
            + "... ("
            + Text.count(digits.length(), "digit")
            + ")";
  }

  /** Returns the exponents in increasing order. */
  public List<String> exponents() {
    return exponents;
  }

  /** Returns the number of rows. */
  public long rows() {
    return rows;
  }

  /** Returns the rows of evenly spread degrees; of all, if they are few. */
  public List<Sample> samples() {
    return List.copyOf(samples);
  }

  @Override
  public Results results() {
    return results;
  }

  @Override
  public void writeTables() throws IOException {
    results.writeCsv(
        "summary.csv",
        csv -> {
          csv.row("degree", "exponent", "sym", "alt");
          results.forEachRow(
              TableWork.CountRow.class,
              row -> csv.row(row.degree(), row.exponent(), row.sym(), row.alt()));
        });
  }

  @Override
  public String text() {
    String heading =
        "Counts of g^p = 1 at %s for %s are in summary.csv.\n"
            .formatted(
                Text.count(results.items(), "degree"), Text.count(exponents.size(), "exponent"));
    if (rows > LINES_ON_TERMINAL || samples.stream().anyMatch(s -> s.sym().contains("..."))) {
      return heading;
    }
    TextTable table = new TextTable(0, "degree", "exponent", "sym", "alt");
    samples.forEach(row -> table.add("" + row.degree(), row.exponent(), row.sym(), row.alt()));
    return table + heading;
  }

  @Override
  public Map<String, Object> json() {
    return Map.of("rows", rows);
  }
}
