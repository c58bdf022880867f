package altsym.internal.format.dialect;

import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Comments;
import altsym.internal.format.value.Candidates.Part;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lists of images that Macaulay2 prints, in braces and from 0. Of a session, they alone count.
 */
final class Macaulay2 extends ScriptDialect {
  private static final Comments COMMENTS = new Comments(List.of("--"), "-*", "*-", null);

  private static final Pattern PROMPT =
      Pattern.compile("o\\d++ = (?=\\{)|i\\d++ : (?=(?:\\w++ *+= *+)?\\{\\{)|[io]\\d++ [:=].*+");

  /** A list is typed, and a later line that is not read assigns to its name. */
  private static final Pattern CHANGED =
      Pattern.compile("(?s)i\\d++ : (\\w++) *+= *+\\{\\{.*\ni\\d++ : \\1 *+=(?! *+\\{\\{)");

  Macaulay2() {
    super(
        List.of("macaulay2", "m2"),
        new Rules(List.of(), COMMENTS, PROMPT, Set.of(Rules.Trait.FROM_ZERO)),
        new Clue(Evidence.SIGNATURE, "(?m)^\\s*+o\\d++ = \\{|^i\\d++ : "),
        new Clue(Evidence.HINT, "\\{\\s*+\\{\\s*+\\d"));
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    if (text.shows(CHANGED)) {
      throw text.refuse("the session changes its list later; give the list that results");
    }
    return super.read(text, context);
  }

  @Override
  protected @Nullable Value atom(Parser parser) {
    return parser.tokens.peek() == '{' ? parser.lists.read('{', '}', null) : null;
  }

  @Override
  protected Group generators(List<Part> parts, ReadContext context) {
    Group group = super.generators(parts, context);
    if (Extent.of(group).origin() == 1) {
      throw parts.get(0).located().refuse("Macaulay2's lists of images count from 0");
    }
    return group;
  }
}
