package altsym.bench;

import altsym.bench.Measurement.Change;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.text.TextTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The medians of a benchmark, beside those of its baseline. */
public final class BenchSummary implements Summary {
  /** The headings of {@link #cells}. */
  public static final List<String> HEADER =
      List.of(
          "case",
          "operation",
          "runs",
          "median ms",
          "products",
          "allocated",
          "kept",
          "× baseline",
          "change");

  private final Results results;
  private final BenchJob.Details details;
  private final List<Measurement> measurements = new ArrayList<>();
  private final List<BenchRow> faults = new ArrayList<>();

  /** Reads the results of a benchmark. */
  public BenchSummary(Results results) throws IOException {
    this.results = results;
    details = results.manifest().details(BenchJob.Details.class);
    Map<String, List<BenchRow>> byCase = new LinkedHashMap<>();
    results.forEachRow(
        BenchRow.class,
        row -> {
          String key = row.name() + " " + row.operation();
          (row.fault() == null ? byCase.computeIfAbsent(key, k -> new ArrayList<>()) : faults)
              .add(row);
        });
    byCase.forEach(
        (key, rows) ->
            measurements.add(
                new Measurement(rows, details.baselineSeconds().getOrDefault(key, List.of()))));
  }

  /** Returns the cases, in the order of the suite. */
  public List<Measurement> measurements() {
    return measurements;
  }

  /** Returns the runs that failed or were wrong. */
  public List<BenchRow> faults() {
    return faults;
  }

  /** Returns the folder that was compared with. */
  public Optional<String> baseline() {
    return Optional.ofNullable(details.baseline());
  }

  /** Returns how many cases changed in one way. */
  public long count(Change change) {
    return measurements.stream().filter(measurement -> measurement.change() == change).count();
  }

  /** Returns one line of the table that people read. */
  public static List<String> cells(Measurement measurement) {
    Long products = measurement.median(BenchRow::products);
    Double ratio = measurement.ratio();
    return List.of(
        measurement.name(),
        measurement.operation(),
        Text.count(measurement.rows().size()),
        Text.number(1e3 * measurement.seconds(0.5)),
        products == null ? "" : Text.count(products),
        megabytes(measurement.median(BenchRow::allocatedBytes)),
        megabytes(measurement.median(BenchRow::retainedBytes)),
        ratio == null ? "" : Text.number(ratio),
        measurement.change().toString());
  }

  private static String megabytes(@Nullable Long bytes) {
    return bytes == null ? "" : Text.number(Math.rint(bytes / 1e5) / 10) + " MB";
  }

  /** Returns how many of the {@link #cells} have something to say. */
  public int columns() {
    return HEADER.size() - (baseline().isPresent() ? 0 : 2);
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
          csv.row(
              "case",
              "operation",
              "runs",
              "median_seconds",
              "products",
              "low_seconds",
              "high_seconds",
              "allocated_bytes",
              "retained_bytes",
              "baseline_ratio",
              "change");
          for (Measurement each : measurements) {
            csv.row(
                each.name(),
                each.operation(),
                each.rows().size(),
                each.seconds(0.5),
                each.median(BenchRow::products),
                each.seconds(0.25),
                each.seconds(0.75),
                each.median(BenchRow::allocatedBytes),
                each.median(BenchRow::retainedBytes),
                each.ratio(),
                each.change().toString());
          }
        });
  }

  @Override
  public String text() {
    TextTable table = new TextTable(2, HEADER.subList(0, columns()).toArray(String[]::new));
    measurements.forEach(
        each -> table.add(cells(each).subList(0, columns()).toArray(String[]::new)));
    return table.toString();
  }

  @Override
  public Map<String, Object> json() {
    return new TreeMap<>(
        Map.of(
            "cases", measurements.size(),
            "faults", faults.size(),
            "faster", count(Change.FASTER),
            "slower", count(Change.SLOWER)));
  }

  @Override
  public Optional<String> fault() {
    return faults.stream()
        .findFirst()
        .map(
            row ->
                "%s failed, first %s of %s: %s"
                    .formatted(
                        Text.count(faults.size(), "run"),
                        row.operation(),
                        row.name(),
                        row.fault()));
  }
}
