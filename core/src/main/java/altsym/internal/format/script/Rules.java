package altsym.internal.format.script;

import altsym.internal.format.text.Comments;
import altsym.internal.format.text.Place;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The syntax of a language.
 *
 * @param operators see {@link Operator#table}
 * @param prompt what starts a line that the user typed in a session; null if nothing does
 */
public record Rules(
    List<Operator> operators, Comments comments, @Nullable Pattern prompt, Set<Trait> traits) {
  /** A way in which a language departs from plain mathematical text. */
  public enum Trait {
    /** The text belongs to no system, so it may follow the books, or count items from 0 or 1. */
    PLAIN,
    /** Lists, and the points of a group that is only named, start at 0. */
    FROM_ZERO,
    /** A function's arguments stand in square brackets. */
    SQUARE_CALLS,
    /** (1, 2, 3) is a tuple, and not a cycle. */
    TUPLES,
    /** Only a semicolon ends a statement, and not the end of a line. */
    SEMICOLONS
  }

  int origin() {
    return traits.contains(Trait.FROM_ZERO) ? 0 : 1;
  }

  /** Returns the index of the first item of a list. */
  int firstIndex(Place place) {
    if (isPlain()) {
      throw place.refuse("an index may count from 0 or from 1; name the language with --from");
    }
    return hasTuples() ? 0 : origin();
  }

  boolean isPlain() {
    return traits.contains(Trait.PLAIN);
  }

  char callBracket() {
    return traits.contains(Trait.SQUARE_CALLS) ? '[' : '(';
  }

  boolean hasTuples() {
    return traits.contains(Trait.TUPLES);
  }

  boolean needsSemicolons() {
    return traits.contains(Trait.SEMICOLONS);
  }
}
