package altsym.internal.format.text;

import altsym.group.BadInputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells titles and headings, which may be skipped, from all that could be a damaged generator. */
public final class Prose {
  private static final Pattern DECORATION =
      Pattern.compile("(?i)(?:```|~~~)[a-z0-9]*|[-=*_~+]{3,}+|[,;\t \"]++|\"?sep=.?\"?");

  /** Letters first, or a start like "2.A5" or "3 generators". */
  private static final Pattern START =
      Pattern.compile("[-=*\" ]*+(?:\\p{L}|\\d++\\.\\p{L}|\\d++ \\p{L}{3}\\D*+$)");

  private static final Pattern MISSING_VALUE =
      Pattern.compile("(?i)\"?(?:nan|n/a|na|null|none|inf|infinity)\\b");

  private static final Pattern STATEMENT =
      Pattern.compile(
          ":=|^[\\w.]++(?:, ?\\w++)*+\\s*+(?:<[\\w, ]*+>\\s*+)?=\\s*+(?:$|[-\\d\"']|.*[(\\[<{])"
              + "|^\\w++(?:<|\\s*+<\\s*+\\d)|^(?:return\\b|gap>)|\"\\s*+:|^\"\\w++\\(");

  /** A bracket left open, or a call that ends in a semicolon. */
  private static final Pattern CODE =
      Pattern.compile("[(\\[{]\\s*+$|^[\\w.]++\\s*+\\(.*\\)\\s*+;;?\\s*+(?:#.*)?$");

  /** Names such as PSL(2,7), which look like a cycle but are none. */
  private static final Pattern CLASSICAL_NAME =
      Pattern.compile("\\b[PA]?(?:[GSΓΣ][LUOp]|[LUO])[-+]?\\(\\d++, ?\\d++\\)");

  /** Two numbers side by side but for dates and times, or one in brackets but for a year. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?<![\\w:./-])\\d++(?:\\.0++)?[,;|\t \"]++(?!(?:19|20)\\d\\d\\b)\\d++(?:\\.0++)?(?![\\w:./-])"
              + "|\\d[,; ]++\\d++\\s*+[)\\]]"
              + "|[(\\[]\\s*+\\d++\\s*+[,;]|[,;]\\s*+\\d++\\s*+[)\\]]|(?<!\\w)\\(\\s*+\\)"
              + "|\\(\\s*+(?:-?\\d++[, ]++-\\d|-\\d++[, ]++\\d|'[^']*+'[, ]++['\\d])");

  private static final Pattern OF_A_GROUP =
      Pattern.compile("(?i)(?!.*\\bgen(?:erator)? ?\\d).*(?:group|stabili[sz]er).*");

  private Prose() {}

  /** Tells whether a heading or a label is that of a group, and not of one generator. */
  public static boolean namesGroup(String words) {
    return OF_A_GROUP.matcher(words).matches();
  }

  /** Tells whether a line is a rule, a code fence, an empty row or Excel's sep= line. */
  public static boolean isDecoration(String line) {
    return DECORATION.matcher(line.strip()).matches();
  }

  /** Tells whether a line, or the start of a long one, is words with no data among them. */
  public static boolean isTitle(String line) {
    return START.matcher(line).lookingAt()
        && !MISSING_VALUE.matcher(line).lookingAt()
        && !STATEMENT.matcher(line).find()
        && !CODE.matcher(line).find()
        && !holdsData(line);
  }

  public static boolean holdsData(String text) {
    return DATA.matcher(CLASSICAL_NAME.matcher(text).replaceAll("")).find();
  }

  /** Returns the refusal of a line that starts like a title, but has data further on. */
  public static BadInputException damaged(Place place, String line) {
    return place.refuse(
        Place.quote(line) + " could be a damaged generator; if it is a title, start it with #");
  }

  /** Returns the note that tells of a skipped title. */
  public static String skipped(String title) {
    return "skipped " + Place.quote(title) + " as a title";
  }

  /** Skips and returns a line that is harmless among generators: a rule, or "Generator 2:". */
  public static @Nullable String skipHeading(CleanText text) {
    String line = text.peekLine();
    if (line.length() == CleanText.WINDOW
        || !(line.strip().endsWith(":") ? isTitle(line) : isDecoration(line))) {
      return null;
    } else if (namesGroup(line)) {
      throw SeveralGroups.refusal(text.place(), Place.quote(line) + " could start a second group");
    }
    text.skip(line.length());
    return line.strip();
  }
}
