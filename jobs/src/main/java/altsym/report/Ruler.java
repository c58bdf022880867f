package altsym.report;

import altsym.runner.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Lays an axis over its values: its range, its ticks, and the place of each value. */
final class Ruler {
  /** A tick; a minor one has no label. A power of ten has the label 10, and its exponent. */
  record Tick(double value, String label, String exponent) {}

  private static final double MARGIN = 0.04;

  private final Chart.Axis axis;
  private final double low;
  private final double high;
  private final double start;
  private final double end;

  /** Makes a ruler that runs from the coordinate {@code start} to {@code end}. */
  Ruler(Chart.Axis axis, DoubleStream values, double start, double end) {
    this.axis = axis;
    this.start = start;
    this.end = end;
    DoubleSummaryStatistics range =
        values
            .filter(value -> value >= axis.floor())
            .map(this::stretch)
            .filter(Double::isFinite)
            .summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double most = range.getCount() == 0 ? 1 : range.getMax();
    if (Double.isFinite(axis.ceiling())) {
      most = Math.max(most, stretch(axis.ceiling()));
    }
    double span = most - least;
    double padding = MARGIN * span;
    if (isLogarithmic() && span < 0.5) {
      padding = (0.55 - span) / 2;
    } else if (span == 0) {
      padding = 1;
    }
    low = least - padding;
    high = most + padding;
  }

  boolean isLogarithmic() {
    return axis.scale() == Chart.Scale.LOGARITHMIC;
  }

  private double stretch(double value) {
    return isLogarithmic() ? Math.log10(value) : value;
  }

  /** Returns the coordinate of a value, which for zero on a logarithmic axis is far outside. */
  double place(double value) {
    double share = (stretch(value) - low) / (high - low);
    return start + (end - start) * Math.max(-20, Math.min(20, share));
  }

  List<Tick> ticks() {
    return isLogarithmic() ? logarithmicTicks() : linearTicks();
  }

  private List<Tick> linearTicks() {
    double rough = (high - low) / 7;
    int exponent = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, exponent);
    BigDecimal step =
        BigDecimal.valueOf(leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10)
            .scaleByPowerOfTen(exponent)
            .stripTrailingZeros();
    if (axis.scale() == Chart.Scale.WHOLE) {
      step = step.max(BigDecimal.ONE);
    }
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step.doubleValue()); i * step.doubleValue() <= high; i++) {
      BigDecimal value = step.multiply(BigDecimal.valueOf(i));
      String label = value.scale() <= 0 ? Text.count(value.longValue()) : value.toPlainString();
      ticks.add(new Tick(value.doubleValue(), label.replace('-', '−'), ""));
    }
    return ticks;
  }

  private List<Tick> logarithmicTicks() {
    double decades = high - low;
    int stride = (int) Math.ceil(decades / 8);
    boolean plain = low >= -3.5 && high < 5.5;
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double value = digit * Math.pow(10, exponent);
        if (stretch(value) < low || stretch(value) > high) {
          continue;
        }
        boolean labelled =
            digit == 1
                ? exponent % stride == 0
                : (decades < 2.3 && (digit == 2 || digit == 5))
                    || (decades < 1 && (digit == 3 || digit == 7));
        if (!labelled) {
          ticks.add(new Tick(value, "", ""));
        } else if (plain || (exponent == 0 && digit == 1)) {
          ticks.add(new Tick(value, Text.number(value), ""));
        } else {
          ticks.add(
              new Tick(
                  value, digit == 1 ? "10" : digit + "×10", ("" + exponent).replace('-', '−')));
        }
      }
    }
    return ticks;
  }
}
