package altsym.format.dialect;

import altsym.format.table.Opening;
import altsym.format.text.CleanText;
import altsym.format.text.Place;
import altsym.format.text.Tokens;
import altsym.format.value.ReadContext;
import altsym.format.value.Value.Located;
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
