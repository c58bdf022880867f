package altsym.format.script;

import altsym.format.text.CleanText;
import altsym.format.text.Comments;
import altsym.format.text.Tokens;
import altsym.format.value.Generators;
import altsym.format.value.ReadContext;
import altsym.format.value.Value;
import altsym.format.value.Value.Group;
import altsym.format.value.Value.Located;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The rules in which script languages differ. The defaults are those of plain mathematical text,
 * and each dialect overrides what its system does otherwise.
 */
public abstract class Language {
  /** Returns the operators; see {@link Operator#table}. */
  protected abstract List<Operator> operators();

  /** Returns the function of this name, which is given in lower case, or null if there is none. */
  protected @Nullable Function<Call, Value> function(String name) {
    return null;
  }

  /** Returns the function that x.name(...) calls. */
  protected @Nullable Function<Call, Value> method(String name, Located receiver) {
    return null;
  }

  protected Comments comments() {
    return Comments.USUAL;
  }

  /** Returns what starts a line that the user typed in a session, or null if nothing does. */
  protected @Nullable Pattern prompt() {
    return null;
  }

  /** Returns the first index of a list, and the first point of a group that is only named. */
  protected int origin() {
    return 1;
  }

  /** Returns the opening bracket of a function's arguments. */
  protected char callBracket() {
    return '(';
  }

  /** Tells whether (1, 2, 3) is a tuple, and not a cycle. */
  protected boolean hasTuples() {
    return false;
  }

  /** Tells whether only a semicolon ends a statement, and not the end of a line. */
  protected boolean needsSemicolons() {
    return false;
  }

  /** Reads a statement of a form that only this language has, and tells whether there was one. */
  protected boolean statement(Script script) {
    return false;
  }

  /** Reads a value of a form that only this language has, if one comes next. */
  protected @Nullable Value atom(Parser parser) {
    return null;
  }

  /** Reads the brackets that follow a value, as in S("(1,2)"), if that means something. */
  protected @Nullable Value apply(Located value, Parser parser) {
    return null;
  }

  /** Returns the value of several things in round brackets. */
  protected Value tuple(Located list, Parser parser) {
    throw list.place().refuse("expected a cycle or one value in these brackets");
  }

  /** Returns the group of a script that makes none, from the values that are left over. */
  protected Group generators(List<Located> values, ReadContext context) {
    return Generators.group(values, null, context);
  }

  /** Reads a script or a session, and returns a {@link Group} or a {@link Named}. */
  public Located read(CleanText text, ReadContext context) {
    return read(text, context, CycleReader.Style.SEPARATED);
  }

  protected final Located read(CleanText text, ReadContext context, CycleReader.Style style) {
    return Transcript.read(
        text,
        context,
        this,
        (typed, own) ->
            new Script(new Parser(this, new Tokens(typed, comments()), own, style)).read());
  }
}
