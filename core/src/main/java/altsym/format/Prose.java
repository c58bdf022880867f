package altsym.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells titles and headings, which may be skipped, from all that could be a damaged generator. */
final class Prose {
  private static final Pattern DECORATION =
      Pattern.compile("(?i)(?:```|~~~)[a-z0-9]*|[-=*_~+]{3,}+|[,;\t \"]++|\"?sep=.?\"?");

  /** Letters first, or a start like "2.A5" or "3 generators". */
  private static final Pattern START =
      Pattern.compile("[-=*\" ]*+(?:\\p{L}|\\d++\\.\\p{L}|\\d++ \\p{L}{3}\\D*+$)");

  private static final Pattern MISSING_VALUE =
      Pattern.compile("(?i)\"?(?:nan|n/a|na|null|none|inf|infinity)\\b");

  private static final Pattern STATEMENT =
      Pattern.compile(
          ":=|^\\w++\\s*+(?:<[\\w, ]*+>\\s*+)?=\\s*+(?:$|[-\\d\"']|.*[(\\[<{])"
              + "|^\\w++(?:<|\\s*+<\\s*+\\d)|^(?:return\\b|gap>)|\"\\s*+:|^\"\\w++\\(");

  private static final Pattern CALL = Pattern.compile("(\\w++)\\s*+\\(");
  private static final Pattern WORDS_AFTER_CALL = Pattern.compile("\\) \\p{L}{2}| \\(\\p{L}++ \\w");

  /** Names such as PSL(2,7), which look like a cycle but are none. */
  private static final Pattern CLASSICAL_NAME =
      Pattern.compile("\\b[PA]?(?:[GSΓΣ][LUOp]|[LUO])[-+]?\\(\\d++, ?\\d++\\)");

  /** Two numbers side by side but for dates and times, or one in brackets but for a year. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?<![\\w:./-])\\d++(?:\\.0++)?[,;|\t \"]++(?!(?:19|20)\\d\\d\\b)\\d++(?:\\.0++)?(?![\\w:./-])"
              + "|\\d[,; ]++\\d++\\s*+[)\\]]"
              + "|[(\\[]\\s*+\\d++\\s*+[,;]|[,;]\\s*+\\d++\\s*+[)\\]]|(?<!\\w)\\(\\s*+\\)");

  private Prose() {}

  /** Tells whether a line is a rule, a code fence, an empty row or Excel's sep= line. */
  static boolean isDecoration(String line) {
    return DECORATION.matcher(line.strip()).matches();
  }

  /** Tells whether a line, or the start of a long one, is words with no data among them. */
  static boolean isTitle(String line) {
    Matcher call = CALL.matcher(line);
    if (call.lookingAt()
        && Functions.isKnown(call.group(1))
        && !WORDS_AFTER_CALL.matcher(line).find()) {
      return false;
    }
    return START.matcher(line).lookingAt()
        && !MISSING_VALUE.matcher(line).lookingAt()
        && !STATEMENT.matcher(line).find()
        && !holdsData(line);
  }

  static boolean holdsData(String text) {
    return DATA.matcher(CLASSICAL_NAME.matcher(text).replaceAll("")).find();
  }

  /** Skips a line that is harmless even among generators, a rule or "Generator 2:", and says so. */
  static boolean skipHeading(CleanText text) {
    String line = text.peekLine();
    boolean heading =
        line.length() < CleanText.WINDOW
            && (isDecoration(line) || (line.strip().endsWith(":") && isTitle(line)));
    text.skip(heading ? line.length() : 0);
    return heading;
  }
}
