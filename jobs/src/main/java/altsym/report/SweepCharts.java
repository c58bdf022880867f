package altsym.report;

import altsym.report.Chart.Axis;
import altsym.report.Chart.Point;
import altsym.report.Chart.Scale;
import altsym.report.Chart.Style;
import altsym.runner.text.Text;
import altsym.sweep.Cell;
import altsym.sweep.CellTally;
import altsym.sweep.Rate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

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
      if (cell.boundPerRound() > 0) {
        cell.predicted(budget).ifPresent(rate -> predicted.add(new Point(x, rate)));
        bound.add(new Point(x, cell.bound(budget)));
      }
    }
  }

  private static Chart draw(Chart chart, List<String> names, List<Layers> all) {
    for (int i = 0; i < all.size(); i++) {
      chart.add("", Style.DASHED, i, all.get(i).bound).add("", Style.LINE, i, all.get(i).predicted);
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
    if (!coincide && all.stream().anyMatch(layers -> !layers.bound.isEmpty())) {
      chart.add("proven bound", Style.DASHED, Chart.NEUTRAL, List.of());
    }
    return chart;
  }

  static Chart byDegree(List<CellTally> tallies, List<Double> epsilons) {
    boolean oneRound = tallies.stream().allMatch(tally -> tally.cell().fullBudget() == 1);
    List<String> names = new ArrayList<>();
    List<Layers> all = new ArrayList<>();
    for (int i : spread(epsilons.size(), oneRound ? 1 : EPSILONS_DRAWN)) {
      Layers layers = new Layers();
      for (CellTally tally : tallies) {
        long budget = tally.cell().budgets().get(i);
        layers.measure(tally.cell().n(), tally, budget);
        layers.foresee(tally.cell().n(), tally.cell(), budget);
      }
      names.add(oneRound ? "measured" : "ε = " + Text.number(epsilons.get(i)));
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
            rateAxis(Math.min(floor(tallies), least / 2)));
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
        if (budget == 1 || tally.misses(budget - step) > 0) {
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
            rateAxis(floor(tallies)));
    return draw(chart, names, all);
  }

  private static long firstWithoutMisses(CellTally tally) {
    long budget = 2;
    while (budget < tally.cell().fullBudget() && tally.misses(budget) > 0) {
      budget++;
    }
    return budget;
  }

  private static double floor(List<CellTally> tallies) {
    return ROOM_BELOW / tallies.stream().mapToLong(CellTally::trials).max().orElse(1);
  }

  private static Axis rateAxis(double floor) {
    return new Axis("miss rate", Scale.LOGARITHMIC, floor, 1);
  }

  private static String trials(List<CellTally> tallies) {
    long most = tallies.stream().mapToLong(CellTally::trials).max().orElse(0);
    return (tallies.stream().allMatch(t -> t.trials() == most) ? "" : "up to ")
        + Text.count(most, "trial");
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
