package altsym.format.script;

import altsym.format.text.CleanText;
import altsym.format.text.LineReader;
import altsym.format.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the copy of a session into the script that was typed, with the same line numbers. */
final class Transcript extends LineReader {
  /** Code that was pasted without its prompt. No system prints such lines. */
  private static final Pattern CODE =
      Pattern.compile(
          "[\\w.<,>]++\\s*+:?=(?!=)\\s*+[\\w(\\[{@]++.*[,(\\[{)\\]}]|.*;\\s*+$|print\\(|\\w++\\(.*\\)\\.\\w");

  private static final Pattern CYCLE = Pattern.compile("\\( *+\\d++, *+\\d++[,)]");
  private static final Pattern ERROR =
      Pattern.compile(
          "(?i:(?:syntax |runtime |user )?error\\b[,: ]|Traceback \\(|\\w++Error\\b)|\\w+Error:| *+\\*\\*\\* ");

  /** Asks for the generators of a group that the session had from elsewhere. */
  private static final Pattern SHOW =
      Pattern.compile(
          "\\s*+(?:(?:GeneratorsOfGroup|GroupGenerators|gens|print|Print)[(\\[]\\w++[)\\]]"
              + "|\\w++(?:\\.gens\\(\\)|\\.generators)?+)[;\\s]*+");

  private final CleanText text;
  private final Pattern prompt;
  private final boolean keepsOutput;
  private boolean prompted;
  private boolean unfinished;
  private int depth;

  private Transcript(CleanText text, Pattern prompt, boolean keepsOutput) {
    this.text = text;
    this.prompt = prompt;
    this.keepsOutput = keepsOutput;
  }

  /**
   * Returns a text without prompts as it is, and else what was typed. Of a session that does
   * nothing but show a group, it returns what was shown.
   */
  static CleanText typed(CleanText text, Pattern prompt) {
    List<String> typed = new ArrayList<>();
    boolean session = false;
    for (String line : text.sketch().lines().map(String::stripLeading).toList()) {
      Matcher start = prompt.matcher(line);
      if (start.lookingAt()) {
        session = true;
        typed.add(line.substring(start.end()));
      }
    }
    typed.removeIf(String::isBlank);
    boolean shows = typed.size() == 1 && SHOW.matcher(typed.get(0)).matches();
    return session ? new CleanText(text.place(), new Transcript(text, prompt, shows)) : text;
  }

  @Override
  protected boolean addMore(StringBuilder script) {
    if (text.peek() == CleanText.END) {
      return false;
    }
    String line = text.peekLine();
    int indent = line.length() - line.stripLeading().length();
    Matcher start = prompt.matcher(line).region(indent, line.length());
    boolean keep;
    if (start.lookingAt()) {
      text.skip(start.end());
      prompted = true;
      keep = !keepsOutput;
    } else if (prompted && ERROR.matcher(line).lookingAt()) {
      throw text.refuse("the session shows an error here; keep only the lines that worked");
    } else {
      keep =
          keepsOutput
              ? prompted || CYCLE.matcher(line).find()
              : unfinished
                  || CODE.matcher(line).lookingAt()
                  || (!prompted && CYCLE.matcher(line).find());
    }
    copyLine(script, keep);
    return true;
  }

  /** Follows the brackets, because the lines that finish a statement may have no prompt. */
  private void copyLine(StringBuilder script, boolean keep) {
    int quote = 0;
    int last = 0;
    for (int next = 0; next != '\n' && text.peek() != CleanText.END; ) {
      script.append(text.atJoin() ? "\\\n" : "");
      next = text.next();
      if (keep || next == '\n') {
        script.append((char) next);
      }
      if (!keep || Character.isWhitespace(next)) {
        continue;
      }
      if (quote != 0) {
        quote = next == quote && quote != '#' ? 0 : quote;
      } else if (next == '"' || next == '\'' || (next == '#' && !Tokens.startsWord(text.peek()))) {
        quote = next;
      } else {
        depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
        last = next;
      }
    }
    unfinished = last == 0 ? unfinished : depth > 0 || ",=*^|".indexOf(last) >= 0;
  }
}
