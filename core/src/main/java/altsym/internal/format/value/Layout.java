package altsym.internal.format.value;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.SeveralGroups;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Candidates.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** Passes the line end that comes next. */
  public void endLine(CleanText text, boolean continued) {
    block += text.column() == 0 ? 1 : 0;
    text.next();
    newLine(continued);
  }

  public void newLine(boolean continued) {
    line++;
    run += continued ? 0 : 1;
  }

  /** Passes a rule or a heading if one comes next, and tells whether it did. */
  public boolean skipHeading(CleanText text) {
    String skipped = Prose.skipHeading(text);
    block += skipped == null ? 0 : 1;
    heading = skipped != null && skipped.endsWith(":") ? skipped : heading;
    return skipped != null;
  }

  /** Passes to the next row of a table, and tells whether there is one. */
  public boolean nextRow(Tokens tokens) {
    do {
      while (tokens.peek() == '\n') {
        endLine(tokens.text, false);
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

  /** Refuses single generators that their lines, blocks or labels part into several groups. */
  static void requireOneGroup(List<Part> generators) {
    // The blocks, and whether there is a line, in which a generator without a name follows another.
    Set<Integer> fullBlocks = new HashSet<>();
    boolean fullLine = false;
    boolean headings = false;
    for (int i = 1; i < generators.size(); i++) {
      Spot before = generators.get(i - 1).spot();
      Spot spot = generators.get(i).spot();
      boolean nameless = generators.get(i).located().name() == null && spot.label == null;
      fullLine |= nameless && spot.line == before.line;
      headings |= spot.heading != null;
      if (nameless && spot.block == before.block) {
        fullBlocks.add(spot.block);
      }
    }
    Spot first = generators.get(0).spot();
    for (Part part : generators) {
      if (fullLine && part.spot().run != first.run) {
        throw SeveralGroups.refusal(
            part.located().place(),
            "each line could be a group; if they are one, end each line with a comma");
      } else if (fullBlocks.size() > (headings ? 0 : 1) && part.spot().block != first.block) {
        throw SeveralGroups.refusal(
            part.located().place(),
            "each block of lines could be a group; if they are one, leave out what parts them");
      }
    }
    requireOneSeries(generators);
  }

  /** Labels must differ, or all be alike, as "Generator:" may be; and not name several groups. */
  private static void requireOneSeries(List<Part> generators) {
    Set<String> labels = new HashSet<>();
    Place repeat = null;
    for (int i = 0; i < generators.size(); i++) {
      Spot spot = generators.get(i).spot();
      Place place = generators.get(i).located().place();
      String label = spot.label != null ? spot.label : spot.heading;
      if (label == null) {
        continue;
      } else if (!labels.add(label)) {
        repeat = repeat == null ? place : repeat;
      } else if (i > 0 && Prose.namesGroup(label)) {
        throw SeveralGroups.second(place, generators.get(0).located().place());
      }
      if (repeat != null && (labels.size() > 1 || label.endsWith("="))) {
        throw SeveralGroups.refusal(repeat, "this name is used for the second time");
      }
    }
  }
}
