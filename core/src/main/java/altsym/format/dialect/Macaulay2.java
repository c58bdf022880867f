package altsym.format.dialect;

import altsym.format.script.Language;
import altsym.format.script.Operator;
import altsym.format.script.Parser;
import altsym.format.text.CleanText;
import altsym.format.text.Comments;
import altsym.format.text.Place;
import altsym.format.value.Generators;
import altsym.format.value.SparsePermutation;
import altsym.format.value.Value;
import altsym.format.value.Value.Items;
import altsym.format.value.Value.Located;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The lists of images that Macaulay2 prints, in braces and from 0. Of a session, they alone count.
 */
final class Macaulay2 extends Language implements Dialect {
  private static final Comments COMMENTS = new Comments(List.of("--"), "-*", "*-", null);

  private static final Pattern PROMPT =
      Pattern.compile("o\\d++ = (?=\\{)|i\\d++ : (?=\\w++ *+= *+\\{\\{)|[io]\\d++ [:=].*+");
  private static final Pattern SIGNATURE = Pattern.compile("(?m)^\\s*+o\\d++ = \\{|^i\\d++ : ");
  private static final Pattern HINT = Pattern.compile("\\{\\s*+\\{\\s*+\\d");

  @Override
  public List<String> names() {
    return List.of("macaulay2", "m2");
  }

  @Override
  public Evidence evidence(CleanText text) {
    return text.shows(SIGNATURE)
        ? Evidence.SIGNATURE
        : text.shows(HINT) ? Evidence.HINT : Evidence.NONE;
  }

  @Override
  protected List<Operator> operators() {
    return List.of();
  }

  @Override
  protected Pattern prompt() {
    return PROMPT;
  }

  @Override
  protected Comments comments() {
    return COMMENTS;
  }

  @Override
  protected int origin() {
    return 0;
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
