package altsym.internal.format.dialect;

import altsym.internal.format.table.Opening;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.ReadContext.Notation;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.regex.Pattern;

/** Lists of images without brackets, and CSV. When asked for by name, also those in brackets. */
final class Table implements Dialect {
  private static final Pattern BRACKET = Pattern.compile("[(\\[{]");

  @Override
  public List<String> names() {
    return List.of("images", "csv");
  }

  @Override
  public Evidence evidence(CleanText text) {
    Opening opening = Opening.peek(text, MeatAxe::isHeader);
    return opening.startsTable() && !MeatAxe.isHeader(opening.line())
        ? Evidence.LAYOUT
        : Evidence.NONE;
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    if (context.expected.notation() == Notation.IMAGES
        && !CleanText.isDigit(text.peek())
        && text.shows(BRACKET)
        && evidence(text) == Evidence.NONE) {
      return Json.LISTS.read(text, context);
    }
    Tokens tokens = new Tokens(text);
    Opening opening = Opening.read(tokens, MeatAxe::isHeader, context);
    Place place = tokens.place();
    if (opening.line().isEmpty()) {
      throw place.refuse("there are no generators");
    }
    return new Located(opening.table(tokens, context), place);
  }
}
