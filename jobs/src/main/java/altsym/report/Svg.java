package altsym.report;

import altsym.report.Chart.Point;
import altsym.report.Chart.Series;
import altsym.report.Chart.Style;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** Draws a chart as SVG that has all its styles inline, so that it can be copied into a paper. */
final class Svg {
  private static final int WIDTH = 540;
  private static final int LEFT = 78;
  private static final int RIGHT = WIDTH - 26;
  private static final int TOP = 10;
  private static final int BOTTOM = 290;
  private static final int LEGEND_TOP = BOTTOM + 66;
  private static final int LEGEND_LINE = 19;
  private static final double DODGE = 3;
  private static final double LETTER = 6.7;
  private static final int LONGEST_NAME = 54;
  private static final String INK = "#222";

  // Okabe and Ito's colours, each with a marker of its own for print in grey.
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9");
  private static final List<String> MARKERS =
      List.of(
          "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
          "m-2.7-2.7h5.4v5.4h-5.4z",
          "m0-3.8l3.8 3.8-3.8 3.8-3.8-3.8z",
          "m0-3.8l3.6 6.4h-7.2z",
          "m-3-3.6l6.4 3.6-6.4 3.6z",
          "m3-3.6l-6.4 3.6 6.4 3.6z");
  private static final String UPPER_LIMIT = "m-3.5 0h7m-3.5 0v9m-2.5-3.5l2.5 3.5 2.5-3.5";

  private final Chart chart;
  private final Ruler x;
  private final Ruler y;
  private final StringBuilder out = new StringBuilder();

  Svg(Chart chart) {
    this.chart = chart;
    List<Point> points = chart.series().stream().flatMap(s -> s.points().stream()).toList();
    x = new Ruler(chart.x(), points.stream().mapToDouble(Point::x), LEFT, RIGHT);
    y =
        new Ruler(
            chart.y(),
            points.stream().flatMapToDouble(p -> DoubleStream.of(p.y(), p.low(), p.high())),
            BOTTOM,
            TOP);
  }

  String markup() {
    axes();
    // A nested picture clips its content, without an identifier that two charts could share.
    String frame = String.format(Locale.ROOT, "%d %d %d %d", LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP);
    add(
        "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" viewBox=\"%s\">",
        LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP, frame);
    chart.series().forEach(this::draw);
    add("</svg>");
    add(
        "<path d=\"M%d %dH%dV%dH%dz\" fill=\"none\" stroke=\"%s\" stroke-width=\"0.8\"/>",
        LEFT, TOP, RIGHT, BOTTOM, LEFT, INK);
    int height = legend();
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\" aria-label=\"%s\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" fill=\"%s\">\n%s</svg>\n",
        WIDTH,
        height,
        Html.escape(chart.caption()),
        INK,
        out);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private void add(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private void axes() {
    StringBuilder grid = new StringBuilder();
    StringBuilder ticks = new StringBuilder();
    for (Ruler.Tick tick : x.ticks()) {
      double at = x.place(tick.value());
      ticks.append(move(at, BOTTOM)).append(tick.label().isEmpty() ? "v2.5" : "v5");
      if (!tick.label().isEmpty()) {
        grid.append(move(at, BOTTOM)).append('V').append(TOP);
        label(tick, at, BOTTOM + 23, "middle");
      }
    }
    for (Ruler.Tick tick : y.ticks()) {
      double at = y.place(tick.value());
      ticks.append(move(LEFT, at)).append(tick.label().isEmpty() ? "h-2.5" : "h-5");
      if (!tick.label().isEmpty()) {
        grid.append(move(LEFT, at)).append('H').append(RIGHT);
        label(tick, LEFT - 8, at + 4.5, "end");
      }
    }
    stroke(grid, "#e6e6e6", 0.8, "");
    stroke(ticks, INK, 0.8, "");
    add(
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\" font-size=\"14\">%s</text>",
        (LEFT + RIGHT) / 2, BOTTOM + 43, Html.escape(chart.x().label()));
    add(
        "<text transform=\"translate(13 %d) rotate(-90)\" text-anchor=\"middle\" font-size=\"14\">%s</text>",
        (TOP + BOTTOM) / 2, Html.escape(chart.y().label()));
  }

  private void label(Ruler.Tick tick, double across, double down, String anchor) {
    String exponent =
        tick.exponent().isEmpty()
            ? ""
            : "<tspan dy=\"-5\" font-size=\"10\">" + tick.exponent() + "</tspan>";
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s%s</text>",
        across, down, anchor, tick.label(), exponent);
  }

  private void draw(Series series) {
    String colour = colour(series);
    double shift = dodge(series);
    StringBuilder line = new StringBuilder();
    StringBuilder bars = new StringBuilder();
    StringBuilder markers = new StringBuilder();
    for (Point point : series.points()) {
      double across = x.place(point.x()) + shift;
      String here = move(across, y.place(point.y()));
      switch (series.style()) {
        case LINE, DASHED -> line.append(line.isEmpty() ? here : "L" + here.substring(1));
        case JOINED -> {
          line.append(line.isEmpty() ? here : "L" + here.substring(1));
          markers.append(here).append(marker(series));
        }
        case DOTS -> markers.append(here).append("h0");
        case CALLOUT -> callout(series.name(), across, y.place(point.y()));
        case MEASURED -> {
          if (point.y() == 0 && y.isLogarithmic()) {
            bars.append(move(across, y.place(point.high()))).append(UPPER_LIMIT);
          } else {
            bars.append(move(across, y.place(point.low()))).append("m-2 0h4m-2 0L");
            bars.append(move(across, y.place(point.high())).substring(1)).append("m-2 0h4");
            markers.append(here).append(marker(series));
          }
        }
      }
    }
    if (series.points().size() == 1 && markers.isEmpty() && !line.isEmpty()) {
      line.append("m-14 0h28");
    }
    stroke(line, colour, 1.3, series.style() == Style.DASHED ? " stroke-dasharray=\"5 3\"" : "");
    stroke(bars, colour, 1, "");
    if (series.style() == Style.DOTS) {
      stroke(markers, colour, series.points().size() > 300 ? 3 : 5, " stroke-linecap=\"round\"");
    } else {
      fill(markers, colour);
    }
  }

  /** Moves measured series a little apart, since their bars would hide one another. */
  private double dodge(Series series) {
    List<Series> measured =
        chart.series().stream().filter(s -> s.style() == Style.MEASURED).toList();
    return series.style() == Style.MEASURED
        ? DODGE * (measured.indexOf(series) - (measured.size() - 1) / 2.0)
        : 0;
  }

  private void callout(String text, double across, double down) {
    boolean leftwards = across > (LEFT + RIGHT) / 2.0;
    add(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"6\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\"/>",
        across, down, COLOURS.get(1));
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\">%s</text>",
        across + (leftwards ? -7 : 7), down + 18, leftwards ? "end" : "start", Html.escape(text));
  }

  /** Draws the legend under the chart, and returns the height of the whole. */
  private int legend() {
    double across = LEFT;
    int down = LEGEND_TOP;
    for (Series series : chart.series()) {
      if (series.name().isEmpty() || series.style() == Style.CALLOUT) {
        continue;
      }
      String name = shorten(series.name());
      double width = 44 + LETTER * name.length();
      if (across > LEFT && across + width > WIDTH) {
        across = LEFT;
        down += LEGEND_LINE;
      }
      if (series.style() == Style.MEASURED
          || series.style() == Style.DOTS
          || series.style() == Style.JOINED) {
        fill(move(across + 11, down - 4.5) + marker(series), colour(series));
      }
      if (series.style() != Style.MEASURED && series.style() != Style.DOTS) {
        stroke(
            move(across, down - 4.5) + "h22",
            colour(series),
            1.3,
            series.style() == Style.DASHED ? " stroke-dasharray=\"5 3\"" : "");
      }
      add("<text x=\"%.1f\" y=\"%d\">%s</text>", across + 27, down, Html.escape(name));
      across += width;
    }
    return across > LEFT ? down + 8 : BOTTOM + 50;
  }

  private static String shorten(String name) {
    int half = LONGEST_NAME / 2;
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, half) + "…" + name.substring(name.length() - half + 1);
  }

  private void stroke(CharSequence path, String colour, double width, String attributes) {
    if (!path.isEmpty()) {
      add(
          "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"%s/>",
          path, colour, width, attributes);
    }
  }

  private void fill(CharSequence path, String colour) {
    if (!path.isEmpty()) {
      add("<path d=\"%s\" fill=\"%s\"/>", path, colour);
    }
  }

  private static String move(double across, double down) {
    return "M" + Math.round(across * 10) / 10.0 + " " + Math.round(down * 10) / 10.0;
  }

  private static String colour(Series series) {
    return series.colour() == Chart.NEUTRAL ? INK : COLOURS.get(series.colour() % Chart.COLOURS);
  }

  private static String marker(Series series) {
    return MARKERS.get(Math.max(0, series.colour()) % Chart.COLOURS);
  }
}
