package altsym.internal.format.dialect;

import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.Comments;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Items;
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
      Pattern.compile("o\\d++ = (?=\\{)|i\\d++ : (?=\\w++ *+= *+\\{\\{)|[io]\\d++ [:=].*+");

  Macaulay2() {
    super(
        List.of("macaulay2", "m2"),
        new Rules(List.of(), COMMENTS, PROMPT, Set.of(Rules.Trait.FROM_ZERO)),
        new Clue(Evidence.SIGNATURE, "(?m)^\\s*+o\\d++ = \\{|^i\\d++ : "),
        new Clue(Evidence.HINT, "\\{\\s*+\\{\\s*+\\d"));
  }

  /** Each list of lists is a group, so that two different ones are never joined. */
  @Override
  protected @Nullable Value atom(Parser parser) {
    Place place = parser.tokens.place();
    if (parser.tokens.peek() != '{') {
      return null;
    }
    Value list = parser.lists.read('{', '}', null);
    if (!(list instanceof Items rows) || parser.tokens.inBrackets()) {
      return list;
    }
    if (parser.context.expected.field() == null) {
      for (Located row : rows.items()) {
        SparsePermutation.ofImages(Generators.integers(row, parser.context), 0, row.place());
      }
    }
    return Generators.group(List.of(new Located(list, place)), null, parser.context);
  }
}
