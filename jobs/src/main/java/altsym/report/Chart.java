package altsym.report;

import java.util.ArrayList;
import java.util.List;

/** What a chart shows. {@link Svg} draws it. */
final class Chart {
  enum Scale {
    LINEAR,
    /** Linear, with ticks at whole numbers only. */
    WHOLE,
    LOGARITHMIC
  }

  enum Style {
    /** Markers, with a bar for the interval. On a logarithmic axis a zero shows its upper end. */
    MEASURED,
    /** Markers on a line. */
    JOINED,
    LINE,
    DASHED,
    /** Small dots, for thousands of values. */
    DOTS,
    /** A ring around each point, and the name under it, in the room down to the low end. */
    CALLOUT
  }

  /** An axis that reaches up to a finite {@code ceiling}, and cuts off below {@code floor}. */
  record Axis(String label, Scale scale, double floor, double ceiling) {
    Axis(String label, Scale scale) {
      this(label, scale, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  record Point(double x, double y, double low, double high) {
    Point(double x, double y) {
      this(x, y, y, y);
    }
  }

  /** Points of one style and colour. A series without a name is not in the legend. */
  record Series(String name, Style style, int colour, List<Point> points) {}

  /** The colour of a legend entry that explains a style, whatever the colour. */
  static final int NEUTRAL = -1;

  /** How many colours and markers can be told apart. */
  static final int COLOURS = 6;

  private final String caption;
  private final Axis x;
  private final Axis y;
  private final List<Series> series = new ArrayList<>();

  Chart(String caption, Axis x, Axis y) {
    this.caption = caption;
    this.x = x;
    this.y = y;
  }

  /** Returns the scale that suits whole numbers from {@code least} to {@code most}. */
  static Scale scaleFor(double least, double most) {
    return least > 0 && most >= 15 * least ? Scale.LOGARITHMIC : Scale.WHOLE;
  }

  Chart add(String name, Style style, int colour, List<Point> points) {
    series.add(new Series(name, style, colour, points));
    return this;
  }

  boolean isEmpty() {
    return series.stream().allMatch(each -> each.points().isEmpty());
  }

  String caption() {
    return caption;
  }

  Axis x() {
    return x;
  }

  Axis y() {
    return y;
  }

  List<Series> series() {
    return series;
  }
}
