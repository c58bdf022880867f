package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.script.Script;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Comments;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Other;
import altsym.internal.format.value.Value.Range;
import altsym.internal.format.value.Value.Tuple;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What SymPy and Sage have from Python: tuples, comments, imports and prompts. */
abstract class Python extends ScriptDialect {
  static final Comments COMMENTS = new Comments(List.of("#"), "/*", "*/", null);

  static final Pattern PROMPT =
      Pattern.compile("(?:sage:|\\.{3,4}:|>>>|\\.\\.\\.|In \\[\\d*+ ?]:)(?: |$)");

  /** The bracket of a call, and not that of a title such as "Permutation (as cycles)". */
  static final String ARGUMENTS = "(?:\\(|\\s++\\((?!\\p{L}))";

  private static final Pattern IMPORT = Pattern.compile("(?:from\\s++[\\w.]++\\s++)?import\\s++");
  private static final Pattern ALIAS = Pattern.compile("(\\w++)\\s++as\\s++(\\w++)");

  Python(List<String> names, Rules rules, Clue... clues) {
    super(names, rules, clues);
  }

  /** Returns the pattern of an import, which the title "Output from sage" is not. */
  static String imports(String module) {
    return "(?<!\\p{L} )(?:from ++M[\\w.]*+ ++import|import ++M)\\b".replace("M", module);
  }

  @Override
  protected Value tuple(Located list, Parser parser) {
    return new Tuple(list.value());
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "range" -> Builtins::rangeBelow;
      case "list" -> Python::list;
      case "symmetricgroup" -> call -> Builtins.giant("Sym", call);
      case "alternatinggroup" -> call -> Builtins.giant("Alt", call);
      default -> null;
    };
  }

  private static Value list(Call call) {
    Located argument = call.only();
    if (argument.value() instanceof Range) {
      return new Row(null, Generators.integers(argument, call.context));
    }
    return Value.isList(argument.value()) ? Value.untupled(argument.value()) : new Answer("list");
  }

  /** Passes a comment in triple quotes, or an import, whose names for functions it keeps. */
  @Override
  protected boolean statement(Script script) {
    Tokens tokens = script.tokens;
    if (tokens.text.at("\"\"\"") || tokens.text.at("'''")) {
      tokens.string();
      return true;
    }
    if (tokens.accept(IMPORT) == null) {
      return false;
    }
    Place place = tokens.place();
    int end = tokens.accept('(') ? ')' : '\n';
    StringBuilder names = new StringBuilder();
    for (int next = tokens.peek();
        next != end && next != ';' && next != CleanText.END;
        next = tokens.peek()) {
      names
          .append(Tokens.startsWord(next) ? tokens.word() : Character.toString(tokens.text.next()))
          .append(' ');
    }
    tokens.accept(')');
    for (Matcher alias = ALIAS.matcher(names); alias.find(); ) {
      if (function(alias.group(1).toLowerCase(Locale.ROOT)) != null) {
        script.parser.variables.bind(alias.group(2), new Located(new Other(alias.group(1)), place));
      }
    }
    return true;
  }
}
