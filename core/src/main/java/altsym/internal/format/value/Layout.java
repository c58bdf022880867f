package altsym.internal.format.value;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import org.jspecify.annotations.Nullable;

/** Follows how a text is divided into lines and blocks, which may show it to be a catalogue. */
public final class Layout {
  /**
   * Where a value stands.
   *
   * @param run counts the lines, but for those that a comma at the end joins to the next
   * @param block counts the empty lines, rules and headings
   * @param heading the line such as "Generator 2:" above the value
   * @param label what stands before it on its line, and is no variable
   */
  public record Spot(
      int line, int run, int block, @Nullable String heading, @Nullable String label) {}

  private int line;
  private int run;
  private int block;
  private @Nullable String heading;

  public void endLine(boolean continued) {
    line++;
    run += continued ? 0 : 1;
  }

  public void endBlock() {
    block++;
  }

  /** Passes a rule or a heading if one comes next, and tells whether it did. */
  public boolean skipHeading(CleanText text) {
    String words = text.peekLine().strip();
    boolean skipped = Prose.skipHeading(text);
    block += skipped ? 1 : 0;
    heading = skipped && words.endsWith(":") ? words : heading;
    return skipped;
  }

  /** Passes to the next row of a table, and tells whether there is one. */
  public boolean nextRow(Tokens tokens) {
    endLine(false);
    do {
      while (tokens.peek() == '\n') {
        block += tokens.text.column() == 0 ? 1 : 0;
        tokens.text.next();
      }
    } while (skipHeading(tokens.text));
    return tokens.peek() != CleanText.END;
  }

  /** Returns the spot of the value that comes next. */
  public Spot spot(@Nullable String label) {
    Spot spot = new Spot(line, run, block, heading, label);
    heading = null;
    return spot;
  }
}
