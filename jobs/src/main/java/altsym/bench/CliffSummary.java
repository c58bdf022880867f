package altsym.bench;

import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.text.TextTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The groups of a search for cliffs, ranked by time, by time for their size, and by growth. */
public final class CliffSummary implements Summary {
  /** The worst groups by one measure, as lines under {@link #HEADER}. */
  public record Ranking(String title, List<List<String>> lines) {}

  /** The headings of a ranking; the first {@link #TEXT_COLUMNS} stand over words. */
  public static final List<String> HEADER =
      List.of(
          "kind", "generators", "method", "degree", "cpu seconds", "us/entry", "growth", "rank");

  public static final int TEXT_COLUMNS = 3;

  /** One family at both sizes. */
  private record Pair(CliffRow smaller, CliffRow larger) {
    double seconds() {
      return larger.cpuSeconds();
    }

    double microsecondsPerEntry() {
      return 1e6 * seconds() / Math.max(larger.entries(), larger.degree());
    }

    /** Returns e, where the time grows as the e-th power of the input, if that can be told. */
    @Nullable Double growth() {
      double enlargement = (double) larger.entries() / (double) smaller.entries();
      return smaller.status().equals("ok") && enlargement >= LEAST_ENLARGEMENT
          ? Math.log(Math.max(NOISE, seconds()) / Math.max(NOISE, smaller.cpuSeconds()))
              / Math.log(enlargement)
          : null;
    }
  }

  /** Code that is not yet compiled can cost so many seconds, so less counts as this. */
  private static final double NOISE = 0.02;

  /** A question that takes fewer seconds is no cliff, however small its input. */
  private static final double QUICK = 0.25;

  private static final double LEAST_ENLARGEMENT = 1.5;
  private static final int LINES = 10;

  private final Results results;
  private final List<CliffRow> rows = new ArrayList<>();

  /** In decreasing order of time for the size of the input, with the quick ones last. */
  private final List<Pair> pairs = new ArrayList<>();

  CliffSummary(Results results) throws IOException {
    this.results = results;
    results.forEachRow(CliffRow.class, rows::add);
    for (int i = 1; i < rows.size(); i++) {
      if (rows.get(i - 1).item() / 2 == rows.get(i).item() / 2) {
        pairs.add(new Pair(rows.get(i - 1), rows.get(i)));
      }
    }
    pairs.sort(
        Comparator.comparing((Pair pair) -> pair.seconds() < QUICK)
            .thenComparingDouble(pair -> -pair.microsecondsPerEntry()));
  }

  /** Returns every question that was asked. */
  public List<CliffRow> rows() {
    return List.copyOf(rows);
  }

  private long count(String status) {
    return rows.stream().filter(row -> row.status().equals(status)).count();
  }

  /** Returns a sentence on how the questions ended. */
  public String outcomes() {
    return "%s at two sizes: %,d answers right, %,d wrong, %,d out of time, %,d refused, %,d failed."
        .formatted(
            Text.count(pairs.size(), "group"),
            count("ok"),
            count("wrong"),
            count("timeout"),
            count("refused"),
            count("error"));
  }

  /** Returns the rankings, without the questions that were quick. */
  public List<Ranking> rankings() {
    return List.of(
        ranking("Slowest for the size of the input", Pair::microsecondsPerEntry, CliffRow::kind),
        ranking(
            "Fastest growth",
            pair -> Optional.ofNullable(pair.growth()).orElse(0.0),
            CliffRow::kind),
        ranking("Slowest for each method", Pair::seconds, CliffRow::method));
  }

  /** Takes only the worst group of each sort, so that one cliff cannot hide the others. */
  private Ranking ranking(
      String title, ToDoubleFunction<Pair> badness, Function<CliffRow, String> sort) {
    Set<String> seen = new HashSet<>();
    List<List<String>> lines = new ArrayList<>();
    for (Pair pair :
        pairs.stream().sorted(Comparator.comparingDouble(badness).reversed()).toList()) {
      if (lines.size() < LINES && pair.seconds() >= QUICK && seen.add(sort.apply(pair.larger))) {
        lines.add(cells(pair));
      }
    }
    return new Ranking(title, lines);
  }

  private List<String> cells(Pair pair) {
    CliffRow row = pair.larger;
    String atLeast = row.status().equals("timeout") ? ">" : "";
    Double growth = pair.growth();
    return List.of(
        row.question() + " " + row.kind(),
        row.generators(),
        row.method(),
        Text.count(row.degree()),
        atLeast + Text.number(row.cpuSeconds()),
        atLeast + Text.number(pair.microsecondsPerEntry()),
        growth == null ? "" : atLeast + Text.number(Math.rint(10 * growth) / 10),
        Integer.toString(pairs.indexOf(pair) + 1));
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
              "rank",
              "kind",
              "question",
              "generators",
              "degree",
              "entries",
              "seconds",
              "cpu_seconds",
              "microseconds_per_entry",
              "smaller_cpu_seconds",
              "growth",
              "method",
              "status",
              "replay");
          for (int i = 0; i < pairs.size(); i++) {
            Pair pair = pairs.get(i);
            CliffRow row = pair.larger;
            csv.row(
                i + 1,
                row.kind(),
                row.question(),
                row.generators(),
                row.degree(),
                row.entries(),
                row.seconds(),
                row.cpuSeconds(),
                pair.microsecondsPerEntry(),
                pair.smaller.cpuSeconds(),
                pair.growth(),
                row.method(),
                row.status(),
                row.replay());
          }
        });
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder(outcomes()).append('\n');
    for (Ranking ranking : rankings()) {
      if (!ranking.lines().isEmpty()) {
        TextTable table = new TextTable(TEXT_COLUMNS, HEADER.toArray(String[]::new));
        ranking.lines().forEach(line -> table.add(line.toArray(String[]::new)));
        text.append('\n').append(ranking.title()).append(":\n").append(table);
      }
    }
    return text.toString();
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("cases", rows.size());
    keys.put("faults", count("wrong") + count("error"));
    keys.put("timeouts", count("timeout"));
    keys.put("refusals", count("refused"));
    return keys;
  }

  @Override
  public Optional<String> fault() {
    return rows.stream()
        .filter(row -> row.status().equals("wrong") || row.status().equals("error"))
        .findFirst()
        .map(row -> row.message() + ", for " + row.replay());
  }
}
