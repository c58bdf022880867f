package altsym.report;

import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import altsym.runner.text.Text;
import altsym.sweep.Budgets;
import altsym.sweep.Cell;
import altsym.sweep.CellTally;
import altsym.sweep.Rate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The charts of a sweep. Each list of tallies is of one group and algorithm, by degree. */
final class SweepCharts {
  private static final int EPSILONS_DRAWN = 4;
  private static final int DEGREES_DRAWN = 3;
  private static final int BUDGETS_DRAWN = 24;
  private static final int MARKED_POINTS = 60;

  /** How far below the least rate that the trials can show the axis goes on for theory. */
  private static final double ROOM_BELOW = 0.3;

  private SweepCharts() {}

  /** The measured, predicted and bounding values of one colour. */
  private static final class Layers {
    private final List<Point> measured = new ArrayList<>();
    private final List<Point> predicted = new ArrayList<>();
    private final List<Point> bound = new ArrayList<>();
    private final List<Point> approximate = new ArrayList<>();

    void measure(double x, CellTally tally, long budget) {
      Rate rate = tally.rate(budget);
      measured.add(new Point(x, rate.value(), rate.low(), rate.high()));
    }

    /** A bound may be rounded up a little. */
    boolean predictionIsBound() {
      return predicted.size() == bound.size()
          && IntStream.range(0, bound.size())
              .allMatch(i -> bound.get(i).y() <= 1.001 * predicted.get(i).y());
    }

    /** A cell that is decided without chance has no place on a logarithmic axis. */
    void foresee(double x, Cell cell, long budget) {
      if (!Objects.equals(cell.boundPerRound(), 0.0)) {
        add(predicted, x, cell.predicted(budget));
        add(bound, x, cell.bound(budget));
        add(approximate, x, cell.approximation(budget));
      }
    }

    private static void add(List<Point> line, double x, @Nullable Double rate) {
      if (rate != null) {
        line.add(new Point(x, rate));
      }
    }
  }

  private static Chart draw(Chart chart, List<String> names, List<Layers> all) {
    for (int i = 0; i < all.size(); i++) {
      chart
          .add("", Style.DASHED, i, all.get(i).bound)
          .add("", Style.LINE, i, all.get(i).predicted)
          .add(
              "",
              Style.LINE,
              i,
              all.get(i).predicted.isEmpty() ? all.get(i).approximate : List.of());
    }
    for (int i = 0; i < all.size(); i++) {
      chart.add(names.get(i), Style.MEASURED, i, all.get(i).measured);
    }
    boolean coincide = all.stream().allMatch(Layers::predictionIsBound);
    if (all.stream().anyMatch(layers -> !layers.predicted.isEmpty())) {
      boolean hidden =
          all.stream()
              .flatMap(l -> l.predicted.stream())
              .allMatch(point -> point.y() < chart.y().floor());
      String name = hidden ? "predicted, below the axis" : "predicted";
      chart.add(coincide ? "predicted = proven bound" : name, Style.LINE, Chart.NEUTRAL, List.of());
    }
    if (all.stream()
        .anyMatch(layers -> layers.predicted.isEmpty() && layers.approximate.size() > 1)) {
      chart.add("approximation", Style.LINE, Chart.NEUTRAL, List.of());
    }
    if (!coincide && all.stream().anyMatch(layers -> !layers.bound.isEmpty())) {
      chart.add("proven bound", Style.DASHED, Chart.NEUTRAL, List.of());
    }
    return chart;
  }

  static Chart byDegree(List<CellTally> tallies, Budgets budgets) {
    boolean oneRound = tallies.stream().allMatch(tally -> tally.cell().fullBudget() == 1);
    List<String> names = new ArrayList<>();
    List<Layers> all = new ArrayList<>();
    for (int i : spread(budgets.size(), oneRound ? 1 : EPSILONS_DRAWN)) {
      Layers layers = new Layers();
      for (CellTally tally : tallies) {
        long budget = tally.cell().budgets().get(i);
        layers.measure(tally.cell().n(), tally, budget);
        layers.foresee(tally.cell().n(), tally.cell(), budget);
      }
      names.add(oneRound ? "measured" : budgets.label(i));
      all.add(layers);
    }
    Scale scale =
        Chart.scaleFor(tallies.get(0).cell().n(), tallies.get(tallies.size() - 1).cell().n());
    double least =
        all.stream().flatMap(l -> l.bound.stream()).mapToDouble(Point::y).min().orElse(1);
    Chart chart =
        new Chart(
            "Miss rate of "
                + tallies.get(0).family()
                + " against degree, from "
                + trials(tallies)
                + " at each.",
            new Axis("degree n", scale),
            rateAxis(Math.min(floor(all, tallies), least / 2)));
    return draw(chart, names, all);
  }

  static Chart byBudget(List<CellTally> tallies) {
    List<CellTally> retried =
        tallies.stream().filter(tally -> tally.cell().fullBudget() > 1).toList();
    List<String> names = new ArrayList<>();
    List<Layers> all = new ArrayList<>();
    long last = 1;
    for (int i : spread(retried.size(), DEGREES_DRAWN)) {
      last = Math.max(last, firstWithoutMisses(retried.get(i)));
    }
    long step = 1 + (last - 1) / BUDGETS_DRAWN;
    for (int i : spread(retried.size(), DEGREES_DRAWN)) {
      CellTally tally = retried.get(i);
      Layers layers = new Layers();
      long end = Math.min(last + step - 1, tally.cell().fullBudget());
      for (long budget = 1; budget <= end; budget += step) {
        layers.foresee((double) budget, tally.cell(), budget);
        if (budget == 1 || tally.rate(budget - step).value() > 0) {
          layers.measure((double) budget, tally, budget);
        }
      }
      names.add("n = " + tally.cell().n());
      all.add(layers);
    }
    Chart chart =
        new Chart(
            "Miss rate of "
                + tallies.get(0).family()
                + " against the number of rounds allowed. budgets.csv has every degree and budget.",
            new Axis("budget in rounds", Scale.WHOLE),
            rateAxis(floor(all, tallies)));
    return draw(chart, names, all);
  }

  /** Shows the chance of success on a linear axis, as experiments on generation are published. */
  static Chart successes(List<CellTally> tallies) {
    Chart chart =
        new Chart(
            "Chance that "
                + tallies.get(0).family()
                + " has succeeded, against the number of rounds. budgets.csv has every degree and budget.",
            new Axis("rounds", Scale.WHOLE),
            new Axis("chance of success", Scale.LINEAR, 0, 1));
    int colour = 0;
    for (int i : spread(tallies.size(), DEGREES_DRAWN)) {
      CellTally tally = tallies.get(i);
      long last = Math.min(tally.cell().fullBudget(), firstWithoutMisses(tally));
      List<Point> measured = new ArrayList<>();
      List<Point> predicted = new ArrayList<>();
      for (long budget = 1; budget <= last; budget += 1 + (last - 1) / BUDGETS_DRAWN) {
        Rate miss = tally.rate(budget);
        measured.add(new Point((double) budget, 1 - miss.value(), 1 - miss.high(), 1 - miss.low()));
        Double exact = tally.cell().predicted(budget);
        Layers.add(predicted, (double) budget, exact == null ? null : 1 - exact);
      }
      chart
          .add("", Style.LINE, colour, predicted)
          .add("n = " + tally.cell().n(), Style.MEASURED, colour++, measured);
    }
    boolean anyPredicted =
        tallies.stream().anyMatch(tally -> tally.cell().predictedPerRound() != null);
    return anyPredicted ? chart.add("predicted", Style.LINE, Chart.NEUTRAL, List.of()) : chart;
  }

  private static long firstWithoutMisses(CellTally tally) {
    long budget = 2;
    while (budget < tally.cell().fullBudget() && (tally.isSplit() || tally.misses(budget) > 0)) {
      budget++;
    }
    return budget;
  }

  /**
   * Returns the end of the axis: below the least rate that was measured, or that counting could
   * show.
   */
  private static double floor(List<Layers> all, List<CellTally> tallies) {
    double least =
        all.stream()
            .flatMap(layers -> layers.measured.stream())
            .mapToDouble(point -> point.y() > 0 ? point.y() : point.high())
            .min()
            .orElse(1);
    boolean counted = !tallies.get(0).isSplit() && !tallies.get(0).cell().awaitsEvent();
    return ROOM_BELOW
        * (counted ? 1.0 / tallies.stream().mapToLong(CellTally::trials).max().orElse(1) : least);
  }

  private static Axis rateAxis(double floor) {
    return new Axis("miss rate", Scale.LOGARITHMIC, floor, 1);
  }

  private static String trials(List<CellTally> tallies) {
    long most = tallies.stream().mapToLong(CellTally::trials).max().orElse(0);
    return (tallies.stream().allMatch(t -> t.trials() == most) ? "" : "up to ")
        + Text.count(most, tallies.get(0).isSplit() ? "run" : "trial");
  }

  /** Returns at most {@code limit} positions below {@code size}, evenly spread from end to end. */
  private static int[] spread(int size, int limit) {
    int count = Math.min(size, limit);
    return IntStream.range(0, count)
        .map(i -> count == 1 ? size - 1 : i * (size - 1) / (count - 1))
        .toArray();
  }

  /**
   * Returns pairs of charts, of products and of time, each with as many families as it has colours.
   */
  static Chart[] costs(Map<String, List<CellTally>> families) {
    List<Chart> charts = new ArrayList<>();
    int colour = 0;
    for (Map.Entry<String, List<CellTally>> family : families.entrySet()) {
      if (colour % Chart.COLOURS == 0) {
        charts.add(
            costChart(
                "Mean products and inverses in a trial, the mixing of the generators included. Slopes are least-squares fits.",
                "products"));
        charts.add(costChart("Mean time of a trial, on one core of an executor.", "seconds"));
      }
      addCost(charts.get(charts.size() - 2), family, colour, CellTally.Cost::products);
      addCost(charts.get(charts.size() - 1), family, colour, CellTally.Cost::seconds);
      colour++;
    }
    return charts.toArray(Chart[]::new);
  }

  private static Chart costChart(String caption, String unit) {
    return new Chart(
        caption,
        new Axis("degree n", Scale.LOGARITHMIC),
        new Axis(unit + " per trial", Scale.LOGARITHMIC));
  }

  private static void addCost(
      Chart chart,
      Map.Entry<String, List<CellTally>> family,
      int colour,
      ToDoubleFunction<CellTally.Cost> measure) {
    List<Point> points = new ArrayList<>();
    for (CellTally tally : family.getValue()) {
      CellTally.Cost cost = tally.cost();
      if (cost != null && measure.applyAsDouble(cost) > 0) {
        points.add(new Point(tally.cell().n(), measure.applyAsDouble(cost)));
      }
    }
    if (!points.isEmpty()) {
      String slope =
          points.size() < 3
              ? ""
              : String.format(Locale.ROOT, ", slope %.1f", Math.round(10 * slope(points)) / 10.0)
                  .replace('-', '−');
      chart.add(
          family.getKey() + slope,
          points.size() > MARKED_POINTS ? Style.LINE : Style.JOINED,
          colour,
          points);
    }
  }

  /** Returns the slope of the least-squares line through the logarithms of some points. */
  static double slope(List<Point> points) {
    double meanX = points.stream().mapToDouble(point -> Math.log(point.x())).average().orElse(0);
    double products = 0;
    double squares = 0;
    for (Point point : points) {
      double x = Math.log(point.x()) - meanX;
      products += x * Math.log(point.y());
      squares += x * x;
    }
    return products / squares;
  }
}
