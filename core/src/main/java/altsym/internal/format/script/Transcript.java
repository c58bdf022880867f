package altsym.internal.format.script;

import altsym.group.BadInputException;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.LineReader;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the copy of a session into the script that was typed, with the same line numbers. */
final class Transcript extends LineReader {
  /** Code that was pasted without its prompt. No system prints such lines. */
  private static final Pattern CODE =
      Pattern.compile(
          "\\s*+(?:[\\w.<,>]++\\s*+:?=(?!=)\\s*+[\\w(\\[{@].*[,(\\[{)\\]}]|[a-z]\\w*+ ?= ?[\\w*^~ ]++$"
              + "|.*;\\s*+$|print\\(|\\w++\\(.*\\)\\.\\w|\\w*Group\\(\\[?[a-z]\\w*+[,)\\]]"
              + "|\\w++\\.\\w++\\(|(?!Out)\\w++(?:\\[\\w++] ?| ?[-+*^/])=|del \\w|(?:[A-Z]\\w++\\[|\\w++!\\()[a-z]\\w*+,)");

  private static final Pattern CYCLE = Pattern.compile("\\( *+\\d++, *+\\d++[,)]");
  private static final Pattern ERROR =
      Pattern.compile(
          "(?i:(?:syntax |runtime |user )?error\\b[,: ]|Traceback \\(|\\w++Error\\b)|\\w+Error:| *+\\*\\*\\* ");

  /** A line that shows something, with or without a word for printing. */
  private static final String SHOWING =
      "\\s*+(?:[pP]rint[( ])?(?:%s)(?:, *+\"\")?\\)?(?: *+: *+Magma)?[;\\s]*+";

  private static final Pattern ASKS_FOR_GENERATORS =
      Pattern.compile(
          SHOWING.formatted(
              "(?:GeneratorsOfGroup|GroupGenerators|Generators|gens)[(\\[](\\w++)[)\\]]"
                  + "|(\\w++)\\.(?:gens\\(\\)|generators|gen)"));
  private static final Pattern SHOWS = Pattern.compile(SHOWING.formatted("\\w++"));

  private final CleanText text;
  private final Rules rules;
  private final Pattern prompt;

  /** The number of the typed line whose output is wanted in place of the script, or 0. */
  private final int shown;

  private int typed;
  private boolean unfinished;
  private int depth;

  private Transcript(CleanText text, Rules rules, Pattern prompt, int shown) {
    this.text = text;
    this.rules = rules;
    this.prompt = prompt;
    this.shown = shown;
  }

  /**
   * Reads a text without prompts as it is, and else what was typed. If that cannot be read, but
   * ends by showing generators, it reads those.
   */
  static Located read(
      CleanText text,
      ReadContext context,
      Rules rules,
      BiFunction<CleanText, ReadContext, Located> script) {
    Pattern prompt = rules.prompt();
    List<String> lines = prompt == null ? List.of() : typedLines(text, prompt);
    if (prompt == null || lines.isEmpty()) {
      return script.apply(text, context);
    }
    IntFunction<CleanText> part =
        shown -> new CleanText(text.place(), new Transcript(text, rules, prompt, shown));
    String last = lines.get(lines.size() - 1);
    Matcher asks = ASKS_FOR_GENERATORS.matcher(last);
    Predicate<String> shows = SHOWS.asMatchPredicate();
    boolean onlyShown =
        shows.test(last)
            && lines.stream().filter(shows.or(line -> line.contains("="))).count() == 1;
    if (!asks.matches() && !onlyShown) {
      for (String line : lines) {
        if (showsUnknownGroup(line, text)) {
          context.note(text.place(), "what " + Place.quote(line.strip()) + " prints is set aside");
        }
      }
      return script.apply(part.apply(0), context);
    }
    Supplier<Located> output =
        () -> {
          context.note(
              text.place(), "read only what the session prints for " + Place.quote(last.strip()));
          return script.apply(part.apply(lines.size()), context);
        };
    if (asks.matches() && occursOnce(asks.group(asks.group(1) == null ? 2 : 1), text)) {
      return output.get();
    }
    try {
      ReadContext trial = context.trial();
      Located group = text.lookAhead(() -> script.apply(part.apply(0), trial));
      trial.doubts.settle(trial);
      context.keep(trial);
      return group;
    } catch (BadInputException unknown) {
      return output.get();
    }
  }

  /** Tells whether a line prints the generators of a group that the session does not make. */
  private static boolean showsUnknownGroup(String line, CleanText text) {
    Matcher asks = ASKS_FOR_GENERATORS.matcher(line);
    return asks.matches()
        ? !text.shows(
            Pattern.compile("\\b" + asks.group(asks.group(1) == null ? 2 : 1) + "\\b.{0,20}="))
        : SHOWS.matcher(line).matches() && line.contains("Magma");
  }

  /** Such a name was given its group before the copy starts. */
  private static boolean occursOnce(String name, CleanText text) {
    return Pattern.compile("\\b" + name + "\\b").matcher(text.sketch()).results().count() == 1;
  }

  private static List<String> typedLines(CleanText text, Pattern prompt) {
    List<String> lines = new ArrayList<>();
    for (String line : text.sketch().lines().map(String::stripLeading).toList()) {
      Matcher start = prompt.matcher(line);
      if (start.lookingAt() && !line.substring(start.end()).isBlank()) {
        lines.add(line.substring(start.end()));
      }
    }
    return lines;
  }

  @Override
  protected boolean addMore(StringBuilder script) {
    if (text.peek() == CleanText.END) {
      return false;
    }
    String line = text.peekLine();
    Matcher start =
        prompt.matcher(line).region(line.length() - line.stripLeading().length(), line.length());
    boolean keep;
    if (start.lookingAt()) {
      text.skip(start.end());
      typed += line.substring(start.end()).isBlank() ? 0 : 1;
      keep = shown == 0;
    } else if (typed > 0 && ERROR.matcher(line).lookingAt()) {
      throw text.refuse("the session shows an error here; keep only the lines that worked");
    } else if (shown > 0) {
      keep = typed == shown;
    } else {
      keep =
          unfinished
              || CODE.matcher(line).lookingAt()
              || (typed == 0 && CYCLE.matcher(line).find());
    }
    if (shown > 0 && typed > shown) {
      throw text.refuse("the session goes on after the generators; keep only those");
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
    if (last != 0) {
      unfinished = depth > 0 || (rules.needsSemicolons() ? last != ';' : ",=*^".indexOf(last) >= 0);
    }
  }
}
