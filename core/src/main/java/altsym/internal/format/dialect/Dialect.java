package altsym.internal.format.dialect;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value.Located;
import java.util.List;

/**
 * A format that altsym reads. A new one takes a file like the others and a line in {@link
 * Dialects}.
 */
interface Dialect {
  /** How strongly a text speaks for a dialect, from weakest to strongest. */
  enum Evidence {
    NONE,
    /** It would do, if nothing speaks for another. */
    FALLBACK,
    /** The text has something that other dialects have too. */
    HINT,
    /** It has a construction of this dialect alone. */
    SYNTAX,
    /** Its first line of data is laid out as in this dialect. */
    LAYOUT,
    /** The system names itself, by a prompt, an import or its statistics. */
    SIGNATURE
  }

  /** Returns the name, and then others that --from also takes. */
  List<String> names();

  /** Weighs the start of a text, without passing any of it. */
  Evidence evidence(CleanText text);

  /** Reads all of a text, and returns a {@code Group} or a {@code Named}. */
  Located read(CleanText text, ReadContext context);
}
