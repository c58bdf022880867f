package altsym.runner.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes comma-separated values after RFC 4180, such that no spreadsheet runs a cell. */
public final class CsvWriter implements Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n']|[\\s\\p{Z}]*[=+@＝＋＠－-]");
  private static final String NEED_QUOTES = "\",;\t\r\n";

  // What spreadsheets turn into a number, date, time or truth value: 007, 1e5, 3-1, Mar-1, (5).
  private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+";
  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?i)\\s*+(true|false|#[a-z/0]++[!?]?|(?=.*\\d)([\\d\\s.,:/%$€£()+-]|(?<=\\d)[et](?=[\\d+-])|[ap]m|"
              + MONTH
              + ")++)\\s*+");

  private final Writer out;
  private final StringBuilder line = new StringBuilder();
  private final Matcher formula = FORMULA.matcher("");
  private final Matcher converted = CONVERTED.matcher("");

  public CsvWriter(Writer out) {
    this.out = out;
  }

  /** Writes a table in UTF-8, and leaves the stream open. */
  public static void write(Csv.Table table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    table.writeTo(new CsvWriter(text));
    text.flush();
  }

  /**
   * A string that could start a formula gets an apostrophe in front, as does one that starts with
   * an apostrophe, so that removing one undoes the change.
   */
  @Override
  public void row(@Nullable Object... cells) throws IOException {
    line.setLength(0);
    for (int i = 0; i < cells.length; i++) {
      Object cell = cells[i];
      line.append(i == 0 ? "" : ",");
      if (cell != null) {
        String text = cell.toString();
        boolean needsGuard =
            (cell instanceof Name && converted.reset(text).matches())
                || (!(cell instanceof Number) && formula.reset(text).lookingAt());
        add(needsGuard ? "'" + text : text);
      }
    }
    out.append(line.append('\n'));
  }

  private void add(String text) {
    for (int i = 0; i < NEED_QUOTES.length(); i++) {
      if (text.indexOf(NEED_QUOTES.charAt(i)) >= 0) {
        line.append('"').append(text.replace("\"", "\"\"")).append('"');
        return;
      }
    }
    line.append(text);
  }
}
