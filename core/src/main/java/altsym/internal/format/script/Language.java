package altsym.internal.format.script;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Candidates;
import altsym.internal.format.value.Candidates.Part;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The syntax and the functions of a script language. The defaults are those of plain mathematical
 * text, and each dialect overrides what its system does otherwise.
 */
public abstract class Language {
  final Rules rules;

  protected Language(Rules rules) {
    this.rules = rules;
  }

  /** Returns the function of this name, which is given in lower case, or null if there is none. */
  protected @Nullable Function<Call, Value> function(String name) {
    return null;
  }

  /** Returns the function that x.name(...) calls. */
  protected @Nullable Function<Call, Value> method(String name, Located receiver) {
    return null;
  }

  /** Tells whether a function of this name changes no value and returns no new group. */
  protected boolean isQuestion(String name) {
    return Questions.include(name);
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
    throw list.refuse("expected a cycle or one value in these brackets");
  }

  /** Returns the group of a script that makes none, from the values that are left over. */
  protected Group generators(List<Part> parts, ReadContext context) {
    return Candidates.group(parts, context);
  }

  /** Reads a script or a session, and returns a {@link Group} or a {@code Named}. */
  public Located read(CleanText text, ReadContext context) {
    return read(text, context, CycleReader.Style.SEPARATED);
  }

  protected final Located read(CleanText text, ReadContext context, CycleReader.Style style) {
    if (!(rules.isPlain() || rules.hasTuples())
        || style == CycleReader.Style.DISJOINT
        || style == CycleReader.Style.DIGITS) {
      context.doubts.areCycles();
    }
    return Transcript.read(
        text,
        context,
        rules,
        (typed, own) ->
            new Script(new Parser(this, new Tokens(typed, rules.comments()), own, style)).read());
  }
}
