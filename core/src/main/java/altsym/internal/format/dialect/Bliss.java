package altsym.internal.format.dialect;

import altsym.internal.format.script.CycleReader;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The output of bliss: a line for each generator, and then statistics. */
final class Bliss implements Dialect {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?m)^\\s*+(?:\\|Aut\\|:|Canrep updates:)");
  private static final Pattern STARTS = Pattern.compile("(?m)^Generator: \\(\\d++,");
  private static final Pattern OTHER_CYCLES =
      Pattern.compile("(?m)^(?!Generator: [\\d,()]*+$|Canonical).*[(\\[]");
  private static final Pattern GENERATOR = Pattern.compile("Generator: *+(?=\\()");
  private static final Pattern COUNT = Pattern.compile("Generators:\\s*+(\\d++)");
  private static final Pattern STATISTICS =
      Pattern.compile(
          "(?:Nodes|(?:Leaf|Bad) nodes|Canrep updates|Max level|\\|Aut\\||Total time|Level \\d++"
              + "|Canonical labeling):|Graph read in|Initial partition|(?:\\S*+ )?\\S*bliss\\b");

  @Override
  public List<String> names() {
    return List.of("bliss");
  }

  @Override
  public Evidence evidence(CleanText text) {
    return text.shows(SIGNATURE) || (text.shows(STARTS) && !text.shows(OTHER_CYCLES))
        ? Evidence.SIGNATURE
        : Evidence.NONE;
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    Tokens tokens = new Tokens(text);
    Place start = tokens.place();
    CycleReader cycles = new CycleReader(tokens, context, CycleReader.Style.SEPARATED, null);
    Automorphisms found = new Automorphisms();
    context.doubts.areCycles();
    while (tokens.peekAcrossLines() != CleanText.END) {
      Place place = tokens.place();
      if (tokens.accept(GENERATOR) != null) {
        found.add(cycles.read(), place);
        continue;
      }
      Matcher count = tokens.match(COUNT);
      String line = text.peekLine();
      if (count != null) {
        found.end(count.group(1), place);
      } else if (tokens.match(STATISTICS) == null && Prose.holdsData(line)) {
        throw Prose.damaged(place, line);
      }
      text.skipLine();
    }
    return found.group(Extent.UNKNOWN, start);
  }
}
