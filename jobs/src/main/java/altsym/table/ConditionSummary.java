package altsym.table;

import altsym.internal.number.Decimals;
import altsym.runner.store.Results;
import altsym.runner.store.Summary;
import altsym.runner.text.Text;
import altsym.runner.work.Ranges;
import altsym.table.Extreme.Share;
import altsym.table.ProportionSummary.Value;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * The proportions of a condition on cycles in S_n and A_n, with their least and greatest values.
 */
public final class ConditionSummary implements Summary {
  /** The proportions in one of the two groups. */
  public static final class Column {
    /** Values that span more powers of ten than this are plotted by their logarithms. */
    private static final int LINEAR_DECADES = 3;

    private final String name;
    private final Extreme least;
    private final Extreme greatest;
    private final Curve curve;

    /** The common logarithms of the values that are known to be positive lie between these. */
    private double lowestLog = Double.POSITIVE_INFINITY;

    private double highestLog = Double.NEGATIVE_INFINITY;
    private final Map<Extreme, Value> places = new HashMap<>();

    private Column(String name, Ranges degrees) {
      this.name = name;
      least = new Extreme(false, name.equals("alt"));
      greatest = new Extreme(true, name.equals("alt"));
      curve = new Curve(degrees.first().from(), degrees.max());
    }

    private void firstPass(Share share) {
      least.bound(share);
      greatest.bound(share);
      if (share.low().signum() > 0) {
        lowestLog = Math.min(lowestLog, log10(share.middle()));
        highestLog = Math.max(highestLog, log10(share.middle()));
      }
    }

    private void secondPass(Share share) {
      least.locate(share);
      greatest.locate(share);
      if (isLogarithmic() && share.low().signum() == 0) {
        return;
      }
      double height = isLogarithmic() ? log10(share.middle()) : share.middle().doubleValue();
      double span = isLogarithmic() ? Math.max(1, highestLog - lowestLog) : linearSpan();
      curve.add(share.degree(), height, span);
      for (Extreme extreme : List.of(least, greatest)) {
        if (extreme.startsAt(share.degree())) {
          places.put(extreme, new Value(share.degree(), height));
        }
      }
    }

    private double linearSpan() {
      return greatest.value().subtract(least.value()).doubleValue();
    }

    private static double log10(BigDecimal value) {
      return Math.log10(value.unscaledValue().doubleValue()) - value.scale();
    }

    /** Returns {@code sym} or {@code alt}. */
    public String name() {
      return name;
    }

    public Extreme least() {
      return least;
    }

    public Extreme greatest() {
      return greatest;
    }

    /** Tells whether the curve has the common logarithms of the positive values. */
    public boolean isLogarithmic() {
      return lowestLog < Math.max(highestLog - LINEAR_DECADES, -2.0 * LINEAR_DECADES);
    }

    /** Returns enough values for a chart. */
    public List<Value> curve() {
      return curve.values();
    }

    /** Returns where an extreme is on the curve, unless it is a 0 that has no logarithm. */
    public Optional<Value> place(Extreme extreme) {
      return Optional.ofNullable(places.get(extreme))
          .filter(place -> extreme.startsAt(place.degree()));
    }
  }

  /** An exact proportion is first taken to this many digits, from the leading ones of its count. */
  private static final MathContext WORKING = new MathContext(40);

  /** This exceeds the relative error of that, even after 2^24 roundings of the factorial. */
  private static final BigDecimal MARGIN = new BigDecimal("1e-30");

  private final Results results;
  private final String condition;
  private final boolean enclosed;
  private final Column sym;
  private final Column alt;

  ConditionSummary(Results results, String condition, boolean enclosed) throws IOException {
    this.results = results;
    this.condition = condition;
    this.enclosed = enclosed;
    sym = new Column("sym", degrees());
    alt = new Column("alt", degrees());
    pass(Column::firstPass);
    pass(Column::secondPass);
  }

  private void pass(BiConsumer<Column, Share> visitor) throws IOException {
    if (enclosed) {
      results.forEachRow(
          ConditionWork.EnclosedRow.class,
          row -> {
            visitor.accept(sym, share(row.degree(), row.symLow(), row.symHigh()));
            visitor.accept(alt, share(row.degree(), row.altLow(), row.altHigh()));
          });
      return;
    }
    RoundedOrders orders = new RoundedOrders();
    results.forEachRow(
        ConditionWork.ExactRow.class,
        row -> {
          visitor.accept(sym, share(row.degree(), row.sym(), orders.of(row.degree(), false)));
          visitor.accept(alt, share(row.degree(), row.alt(), orders.of(row.degree(), true)));
        });
  }

  /** The orders of S_n and A_n to the working precision, for degrees that never decrease. */
  private static final class RoundedOrders {
    private int reached = 1;
    private BigDecimal factorial = BigDecimal.ONE;

    BigDecimal of(int degree, boolean alternating) {
      while (reached < degree) {
        factorial = factorial.multiply(BigDecimal.valueOf(++reached), WORKING);
      }
      return alternating && degree > 1 ? factorial.divide(BigDecimal.valueOf(2)) : factorial;
    }
  }

  private static Share share(int degree, double low, double high) {
    return new Share(degree, Decimals.down(low), Decimals.up(high), null);
  }

  private static Share share(int degree, String count, BigDecimal order) {
    int leading = Math.min(WORKING.getPrecision(), count.length());
    BigDecimal value =
        new BigDecimal(count.substring(0, leading))
            .scaleByPowerOfTen(count.length() - leading)
            .divide(order, WORKING);
    BigDecimal error = value.multiply(MARGIN);
    return new Share(degree, value.subtract(error), value.add(error), count);
  }

  /** Returns the option that gave the condition, with its value. */
  public String condition() {
    return condition;
  }

  /** Returns the degrees that were asked for. */
  public Ranges degrees() {
    return results.manifest().lanes().get(0).items();
  }

  /** Tells whether the table has bounds, not exact counts. */
  public boolean isEnclosed() {
    return enclosed;
  }

  /** Returns the column for S_n and then that for A_n; none if no degree is done. */
  public List<Column> columns() {
    return results.items() == 0 ? List.of() : List.of(sym, alt);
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
          if (enclosed) {
            csv.row("degree", "sym", "alt", "sym_low", "sym_high", "alt_low", "alt_high");
            results.forEachRow(
                ConditionWork.EnclosedRow.class,
                row ->
                    csv.row(
                        row.degree(),
                        row.sym(),
                        row.alt(),
                        Decimals.down(row.symLow()),
                        Decimals.up(row.symHigh()),
                        Decimals.down(row.altLow()),
                        Decimals.up(row.altHigh())));
          } else {
            csv.row("degree", "sym", "alt");
            results.forEachRow(
                ConditionWork.ExactRow.class, row -> csv.row(row.degree(), row.sym(), row.alt()));
          }
        });
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder(enclosed ? "Bounds on the proportions" : "Counts");
    text.append(
        " for %s at %s are in summary.csv.\n"
            .formatted(condition, Text.count(results.items(), "degree")));
    for (Column column : columns()) {
      text.append("least proportion in %s: %s\n".formatted(column.name, column.least));
      text.append("greatest proportion in %s: %s\n".formatted(column.name, column.greatest));
    }
    return text.toString();
  }

  @Override
  public Map<String, Object> json() {
    Map<String, Object> minima = new LinkedHashMap<>();
    Map<String, Object> maxima = new LinkedHashMap<>();
    for (Column column : columns()) {
      minima.put(column.name, column.least.json());
      maxima.put(column.name, column.greatest.json());
    }
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("rows", results.items());
    keys.put("minima", minima);
    keys.put("maxima", maxima);
    return keys;
  }
}
