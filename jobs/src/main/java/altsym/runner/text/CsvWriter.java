package altsym.runner.text;

import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes comma-separated values after RFC 4180, such that no spreadsheet runs a cell. */
public final class CsvWriter implements Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n']|[\\s\\p{Z}]*[=+@＝＋＠－-]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

  // What spreadsheets turn into a number, date, time or truth value: 007, 1e5, 3-1, Mar-1, (5).
  private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+";
  private static final Pattern CONVERTED =
      Pattern.compile(
          "(?i)\\s*+(true|false|#[a-z/0]++[!?]?|(?=.*\\d)([\\d\\s.,:/%$€£()+-]|(?<=\\d)[et](?=[\\d+-])|[ap]m|"
              + MONTH
              + ")++)\\s*+");

  private final Writer out;

  public CsvWriter(Writer out) {
    this.out = out;
  }

  /**
   * A string that could start a formula gets an apostrophe in front, as does one that starts with
   * an apostrophe, so that removing one undoes the change.
   */
  @Override
  public void row(@Nullable Object... cells) throws IOException {
    StringJoiner line = new StringJoiner(",", "", "\n");
    for (Object cell : cells) {
      String text = cell == null ? "" : cell.toString();
      if (cell instanceof Name && CONVERTED.matcher(text).matches()) {
        text = "'" + text;
      } else if (!(cell instanceof Number) && FORMULA.matcher(text).lookingAt()) {
        text = "'" + text;
      }
      line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
    }
    out.write(line.toString());
  }
}
