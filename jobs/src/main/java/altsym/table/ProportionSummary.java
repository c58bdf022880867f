package altsym.table;

import static altsym.internal.number.Decimals.down;
import static altsym.internal.number.Decimals.up;

import altsym.count.Fraction;
import altsym.count.Interval;
import altsym.count.Proportions;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.work.Ranges;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The two proportions of a table, and their minima. */
public final class ProportionSummary implements Summary {
  /** A proportion at a degree. */
  public record Value(int degree, double proportion) {}

  /**
   * The least value of a proportion.
   *
   * @param degrees where it is; if it is not {@code exact} and there are several, at one of them
   * @param exact its value, which bounds give only where the degree is settled and small
   */
  public record Minimum(List<Integer> degrees, Interval bounds, Optional<Fraction> exact) {
    /** Returns the value in decimal, or its bounds. */
    public String decimal() {
      return exact
          .map(fraction -> fraction.decimal(15).toPlainString())
          .orElseGet(() -> "between " + down(bounds.low()) + " and " + up(bounds.high()));
    }

    /** Returns the degree, in words that follow "at". */
    public String place() {
      if (degrees.size() == 1) {
        return "n = " + degrees.get(0);
      }
      Ranges all = new Ranges();
      degrees.forEach(degree -> all.add(degree, degree + 1L));
      return (exact.isPresent() ? "each of n = " : "one of n = ") + all;
    }
  }

  /**
   * One of the two proportions.
   *
   * @param lowest the few lowest values, in increasing order
   * @param curve enough values for a chart
   */
  public record Column(String name, Minimum minimum, List<Value> lowest, List<Value> curve) {}

  /** The columns of either kind of row that are not long. */
  private record Row(
      int degree,
      double longCycle,
      double threeCycle,
      @Nullable Double longCycleLow,
      @Nullable Double longCycleHigh,
      @Nullable Double threeCycleLow,
      @Nullable Double threeCycleHigh) {
    Interval longCycleBounds() {
      return bounds(longCycle, longCycleLow, longCycleHigh);
    }

    Interval threeCycleBounds() {
      return bounds(threeCycle, threeCycleLow, threeCycleHigh);
    }

    /** The decimal of an exact value is within one unit in its last place. */
    private static Interval bounds(double value, @Nullable Double low, @Nullable Double high) {
      return new Interval(
          Objects.requireNonNullElse(low, value - 2 * Math.ulp(value)),
          Objects.requireNonNullElse(high, value + 2 * Math.ulp(value)));
    }
  }

  private static final int LOWEST = 10;

  /** Up to this degree one exact value, and its lowest terms, take a moment on the driver. */
  private static final int CHEAP_DEGREE = 10_000;

  private final Results results;
  private final boolean enclosed;
  private final List<Column> columns = new ArrayList<>();

  ProportionSummary(Results results, boolean enclosed) throws IOException {
    this.results = results;
    this.enclosed = enclosed;
    Scan longCycles = new Scan(degrees());
    Scan threeCycles = new Scan(degrees());
    results.forEachRow(
        Row.class,
        row -> {
          longCycles.add(row.degree(), row.longCycle(), row.longCycleBounds());
          threeCycles.add(row.degree(), row.threeCycle(), row.threeCycleBounds());
        });
    if (results.items() > 0) {
      columns.add(longCycles.column("long_cycle", minimum(longCycles, true)));
      columns.add(threeCycles.column("three_cycle", minimum(threeCycles, false)));
    }
  }

  /** One pass over a column, which keeps the degrees that may hold its minimum. */
  private static final class Scan {
    private record Candidate(int degree, Interval bounds) {}

    private final Curve curve;
    private final TreeSet<Value> lowest =
        new TreeSet<>(Comparator.comparingDouble(Value::proportion).thenComparing(Value::degree));
    private final List<Candidate> candidates = new ArrayList<>();
    private double low = Double.POSITIVE_INFINITY;
    private double high = Double.POSITIVE_INFINITY;

    Scan(Ranges degrees) {
      curve = new Curve(degrees.first().from(), degrees.max());
    }

    void add(int degree, double value, Interval bounds) {
      curve.add(degree, value, 1);
      lowest.add(new Value(degree, value));
      if (lowest.size() > LOWEST) {
        lowest.pollLast();
      }
      low = Math.min(low, bounds.low());
      if (bounds.high() < high) {
        high = bounds.high();
        candidates.removeIf(candidate -> candidate.bounds().low() > high);
      }
      if (bounds.low() <= high) {
        candidates.add(new Candidate(degree, bounds));
      }
    }

    Column column(String name, Minimum minimum) {
      return new Column(name, minimum, List.copyOf(lowest), curve.values());
    }
  }

  /** The least of the exact values offered so far, and all the degrees that have it. */
  private static final class Least {
    private final List<Integer> degrees = new ArrayList<>();
    private @Nullable Fraction value;

    void offer(int degree, Fraction fraction) {
      int order = value == null ? -1 : fraction.compareTo(value);
      if (order < 0) {
        value = fraction;
        degrees.clear();
      }
      if (order <= 0) {
        degrees.add(degree);
      }
    }
  }

  private Minimum minimum(Scan scan, boolean longCycle) throws IOException {
    List<Integer> degrees = scan.candidates.stream().map(Scan.Candidate::degree).toList();
    Interval bounds = new Interval(scan.low, scan.high);
    Least least = new Least();
    if (!enclosed) {
      Ranges wanted = new Ranges();
      degrees.forEach(degree -> wanted.add(degree, degree + 1L));
      results.forEachRowNear(
          wanted,
          TableWork.ExactRow.class,
          row -> {
            if (wanted.overlaps(row.degree(), row.degree() + 1L)) {
              least.offer(row.degree(), stored(row, longCycle));
            }
          });
    } else if (degrees.size() == 1 && degrees.get(0) <= CHEAP_DEGREE) {
      int degree = degrees.get(0);
      least.offer(
          degree, longCycle ? Proportions.longCycle(degree) : Proportions.threeCycle(degree));
    }
    Fraction value = least.value;
    return value == null
        ? new Minimum(degrees, bounds, Optional.empty())
        : new Minimum(
            least.degrees,
            bounds,
            Optional.of(least.degrees.get(0) <= CHEAP_DEGREE ? value.reduced() : value));
  }

  private static Fraction stored(TableWork.ExactRow row, boolean longCycle) {
    return new Fraction(
        new BigInteger(longCycle ? row.longCycleNumerator() : row.threeCycleNumerator()),
        new BigInteger(longCycle ? row.longCycleDenominator() : row.threeCycleDenominator()));
  }

  /** Returns the degrees that were asked for. */
  public Ranges degrees() {
    return results.manifest().lanes().get(0).items();
  }

  /** Tells whether the table has bounds, not exact values. */
  public boolean isEnclosed() {
    return enclosed;
  }

  /** Returns the long-cycle proportion and then the 3-cycle one; none if no degree is done. */
  public List<Column> columns() {
    return List.copyOf(columns);
  }

  @Override
  public Results results() {
    return results;
  }

  @Override
  public void writeTables() throws IOException {
    List<Object> header = new ArrayList<>(List.of("degree", "long_cycle", "three_cycle"));
    if (enclosed) {
      header.addAll(
          List.of("long_cycle_low", "long_cycle_high", "three_cycle_low", "three_cycle_high"));
    }
    results.writeCsv(
        "summary.csv",
        csv -> {
          csv.row(header.toArray());
          results.forEachRow(Row.class, row -> csv.row(cells(row).toArray()));
        });
  }

  private List<Object> cells(Row row) {
    List<Object> cells = new ArrayList<>(List.of(row.degree(), row.longCycle(), row.threeCycle()));
    if (enclosed) {
      for (Interval bounds : List.of(row.longCycleBounds(), row.threeCycleBounds())) {
        cells.add(down(bounds.low()));
        cells.add(up(bounds.high()));
      }
    }
    return cells;
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder();
    text.append(enclosed ? "Bounds on both proportions at " : "Both proportions, exactly, at ");
    text.append(Text.count(results.items(), "degree")).append(".\n");
    for (Column column : columns) {
      Minimum minimum = column.minimum();
      String exact = minimum.exact().map(fraction -> fraction + " = ").orElse("");
      text.append(
          "minimum of %s: %s%s at %s\n"
              .formatted(column.name(), exact, minimum.decimal(), minimum.place()));
    }
    return text.toString();
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> minima = new LinkedHashMap<>();
    for (Column column : columns) {
      Minimum minimum = column.minimum();
      Map<String, Object> members = new LinkedHashMap<>();
      members.put("degrees", minimum.degrees());
      members.put("low", down(minimum.bounds().low()));
      members.put("high", up(minimum.bounds().high()));
      minimum.exact().ifPresent(value -> members.put("numerator", value.numerator().toString()));
      minimum
          .exact()
          .ifPresent(value -> members.put("denominator", value.denominator().toString()));
      minima.put(column.name(), members);
    }
    return Map.of("minima", minima);
  }
}
