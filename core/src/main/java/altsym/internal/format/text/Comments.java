package altsym.internal.format.text;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a dialect marks comments. At the start of a line #, % and // start one in every dialect,
 * because people put such titles above whatever they paste.
 *
 * @param toLineEnd the marks that hide the rest of a line, wherever they stand
 * @param opening the start of a comment that runs to {@code closing}
 * @param code what starts like a comment, but is none
 */
public record Comments(
    List<String> toLineEnd, String opening, String closing, @Nullable Pattern code) {
  /** The comments of text that belongs to no language. */
  public static final Comments USUAL = new Comments(List.of("#", "%", "//"), "/*", "*/", null);

  /** Tells quickly that most characters start no comment. */
  boolean mayStartWith(int character) {
    return character == '#'
        || character == '%'
        || character == '/'
        || character == '\\'
        || character == '-'
        || character == opening.charAt(0);
  }

  boolean hideRestOfLine(CleanText text, boolean lineStart) {
    for (String mark : toLineEnd) {
      if (text.at(mark)) {
        return true;
      }
    }
    return lineStart && USUAL.hideRestOfLine(text, false);
  }
}
