package altsym.report;

import java.util.List;

/** The body of a page. Every method takes plain text, which stays text whatever it holds. */
final class Html {
  private final StringBuilder markup = new StringBuilder();

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("\0", "\uFFFD");
  }

  private Html element(String tag, String attributes, String text) {
    markup.append('<').append(tag).append(attributes).append('>').append(escape(text));
    markup.append("</").append(tag).append(">\n");
    return this;
  }

  Html heading(int level, String text) {
    return element("h" + level, "", text);
  }

  Html paragraph(String text) {
    return element("p", "", text);
  }

  /** Adds a command, which one click selects. */
  Html command(String text) {
    return element("pre", "", text);
  }

  /** Adds the box that opens a report, its first sentence in bold. */
  Html conclusion(Conclusion conclusion) {
    markup
        .append("<div class=\"conclusion")
        .append(conclusion.good() ? "" : " bad")
        .append("\">\n");
    conclusion.sentences().forEach(this::paragraph);
    markup.append("</div>\n");
    return this;
  }

  /** Adds a table whose first {@code textColumns} columns align left, and the others right. */
  Html table(int textColumns, List<String> header, List<List<String>> rows) {
    markup.append("<div class=\"table\"><table>\n<thead>");
    row("th", textColumns, header);
    markup.append("</thead><tbody>\n");
    rows.forEach(cells -> row("td", textColumns, cells));
    markup.append("</tbody></table></div>\n");
    return this;
  }

  private void row(String tag, int textColumns, List<String> cells) {
    markup.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      element(tag, i < textColumns ? "" : " class=\"n\"", cells.get(i));
    }
    markup.append("</tr>\n");
  }

  /** Adds charts side by side, leaving out those with nothing to show. */
  Html figures(Chart... charts) {
    markup.append("<div class=\"figures\">\n");
    for (Chart chart : charts) {
      if (!chart.isEmpty()) {
        markup.append("<figure>\n").append(new Svg(chart).markup());
        element("figcaption", "", chart.caption());
        markup.append("</figure>\n");
      }
    }
    markup.append("</div>\n");
    return this;
  }

  /** Adds a part that can be folded away. */
  Html details(String summary, boolean open, Html content) {
    markup.append(open ? "<details open>" : "<details>");
    element("summary", "", summary);
    markup.append(content.markup).append("</details>\n");
    return this;
  }

  String markup() {
    return markup.toString();
  }
}
