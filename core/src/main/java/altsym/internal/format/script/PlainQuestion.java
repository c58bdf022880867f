package altsym.internal.format.script;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Located;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A statement that starts with a question, and in which nothing is made that the parser could read.
 * It is passed over word by word, so it may use any syntax of its language.
 */
final class PlainQuestion {
  private static final int LONGEST = 4096;
  private static final Pattern CALL = Pattern.compile("(?:\\w++\\.)*+(\\w++) *+\\(");
  private static final Pattern CYCLE = Pattern.compile("\\(\\s*+\\d++[,; ]");

  private static final Pattern WALRUS = Pattern.compile(":=");
  private static final Pattern EQUALS = Pattern.compile("[-+*/^]?=(?!=)");

  private final Parser parser;
  private final Tokens tokens;
  private final String onlyInBrackets;
  private final List<String> names = new ArrayList<>();
  private @Nullable String unknown;
  private int length;

  private PlainQuestion(Parser parser, String onlyInBrackets) {
    this.onlyInBrackets = onlyInBrackets;
    this.parser = parser;
    tokens = parser.tokens;
  }

  /** Passes such a statement if one comes next, and tells whether it did. */
  static boolean skip(Parser parser) {
    Matcher call = parser.tokens.match(CALL);
    boolean prints = parser.tokens.match(Script.PRINT) != null;
    String name = call == null ? "print" : call.group(1);
    if ((call == null && !prints) || !parser.language.isQuestion(name) || parser.evaluates(name)) {
      return false;
    }
    // Outside the brackets of a call, these could bring a generator, as in "gens(1): [2,3,1]".
    PlainQuestion question = new PlainQuestion(parser, prints ? "=" : "=:,[{\"'");
    if (!parser.tokens.text.lookAhead(question::scan)) {
      return false;
    }
    Located answer = new Located(new Value.Answer(name), parser.tokens.place());
    if (question.unknown == null) {
      question.names.forEach(parser.variables::use);
      parser.variables.add(List.of(answer), null);
    } else {
      parser.variables.unknown.add(answer.named(question.unknown));
    }
    parser.tokens.text.skip(question.length);
    return true;
  }

  private boolean scan() {
    CleanText text = tokens.text;
    int start = text.position();
    int depth = 0;
    int last = 0;
    for (int next = tokens.peek();
        depth > 0 || !(next == ';' || tokens.atLineEnd());
        next = tokens.peek()) {
      boolean plain;
      if (next == CleanText.END
          || text.position() - start > LONGEST
          || (depth == 0 && onlyInBrackets.indexOf(next) >= 0)) {
        return false;
      } else if (next == '"' || next == '\'') {
        plain = !Parser.BUILDS_GROUP.matcher(tokens.string()).find();
      } else if (Tokens.startsWord(next)) {
        plain = isPlain(tokens.word());
      } else {
        plain =
            switch (next) {
              case '(' ->
                  tokens.match(CYCLE) == null && parser.cycles.style != CycleReader.Style.DIGITS;
              case '<' -> last == ')';
              default -> next != '@';
            };
        depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
        text.next();
      }
      if (!plain || depth < 0) {
        return false;
      }
      last = next;
    }
    length = text.position() - start;
    return last != ',';
  }

  private boolean isPlain(String word) {
    boolean called = tokens.peek() == '(';
    Value value = parser.variables.valueOf(word);
    if (value != null) {
      names.add(word);
      // G^x, G*H and G/N are other groups, and some languages can assign inside a question.
      boolean assigned = tokens.match(parser.rules.hasTuples() ? WALRUS : EQUALS) != null;
      return !called
          && !(assigned && !parser.rules.needsSemicolons())
          && !(Value.isGroup(value) && "^*/".indexOf(tokens.peek()) >= 0);
    } else if (parser.language.isQuestion(word)) {
      return true;
    }
    unknown = called && unknown == null ? word : unknown;
    return !parser.evaluates(word);
  }
}
