package altsym.internal.format.dialect;

import altsym.internal.format.table.Opening;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value.Located;
import java.util.List;

/** Lists of images without brackets, and CSV. */
final class Table implements Dialect {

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
    Tokens tokens = new Tokens(text);
    Opening opening = Opening.read(tokens, MeatAxe::isHeader, context);
    Place place = tokens.place();
    if (opening.line().isEmpty()) {
      throw place.refuse("there are no generators");
    }
    return new Located(opening.table(tokens, context), place);
  }
}
