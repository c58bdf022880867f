package altsym.internal.format.dialect;

import altsym.internal.format.script.Language;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A dialect that is a script language, and is known by some patterns. */
abstract class ScriptDialect extends Language implements Dialect {
  /** What it says for a dialect if a pattern occurs in the sketch of a text. */
  record Clue(Evidence evidence, Pattern pattern) {
    Clue(Evidence evidence, String pattern) {
      this(evidence, Pattern.compile(pattern));
    }
  }

  private final List<String> names;
  private final List<Clue> clues;

  /** Takes the clues from the strongest to the weakest. */
  ScriptDialect(List<String> names, Rules rules, Clue... clues) {
    super(rules);
    this.names = names;
    this.clues = List.of(clues);
  }

  @Override
  public final List<String> names() {
    return names;
  }

  @Override
  public Evidence evidence(CleanText text) {
    for (Clue clue : clues) {
      if (text.shows(clue.pattern())) {
        return clue.evidence();
      }
    }
    return Evidence.NONE;
  }

  /** Reads % or %3, an earlier result in PARI and Mathematica, if that comes next. */
  static @Nullable Value lastResult(Tokens tokens) {
    return tokens.accept('%') ? new Answer("%" + tokens.take(CleanText::isDigit)) : null;
  }
}
