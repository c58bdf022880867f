package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Parents;
import altsym.internal.format.script.Parser;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Fields;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.matrix.FiniteField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a matrix group as Sage prints it, with its generators side by side in bands of lines. */
final class SageMatrices {
  private static final Pattern HEADING =
      Pattern.compile(
          "Matrix group over (?:Finite Field (?:in (\\w++) )?of size (\\d{1,9})(?:\\^(\\d{1,2}))?"
              + "|Integer Ring|Rational Field) with (\\d{1,9}) generators?");

  private SageMatrices() {}

  static boolean starts(Tokens tokens) {
    return tokens.match(HEADING) != null;
  }

  static Group read(Parser parser) {
    Tokens tokens = parser.tokens;
    Place place = tokens.place();
    Matcher heading = Objects.requireNonNull(tokens.accept(HEADING));
    FiniteField field =
        heading.group(2) == null
            ? parser.context.fieldOfIntegers(place)
            : Fields.of(
                Long.parseLong(heading.group(2)),
                Long.parseLong(Objects.requireNonNullElse(heading.group(3), "1")),
                place);
    if (heading.group(1) != null) {
      parser.variables.bind(heading.group(1), new Located(Builtins.generator(field), place));
    }
    if (tokens.peek() != '(') {
      throw place.refuse("Sage printed no generators here; give it as MatrixGroup([...])");
    }
    tokens.open('(');
    List<List<Located>> matrices = new ArrayList<>();
    int dimension = 0;
    for (int line = 0, bandStart = 0; tokens.peek() != ')'; line++) {
      int number = tokens.text.line();
      bandStart = dimension == 0 || line % dimension == 0 ? matrices.size() : bandStart;
      for (int at = bandStart; tokens.peek() != ')' && tokens.text.line() == number; at++) {
        Row row = row(parser);
        dimension = dimension == 0 ? Shape.checkedDimension(row.entries.length, place) : dimension;
        if (at == matrices.size()) {
          matrices.add(new ArrayList<>());
        }
        matrices.get(at).add(new Located(row, place));
        tokens.accept(',');
      }
    }
    tokens.close(')');
    if (matrices.isEmpty() || matrices.size() != Integer.parseInt(heading.group(4))) {
      throw place.refuse(
          "this counts " + heading.group(4) + " generators, but " + matrices.size() + " follow");
    }
    List<Located> generators =
        matrices.stream().map(rows -> new Located(new Items(rows), place)).toList();
    return Parents.subgroup(new Shape(field, dimension), generators, place, parser);
  }

  private static Row row(Parser parser) {
    Tokens tokens = parser.tokens;
    Row.Builder entries = new Row.Builder();
    tokens.open('[');
    while (tokens.peek() != ']') {
      // In "a + 1 -1" the plus joins two terms, and the minus starts an entry.
      Value entry = parser.term();
      while (tokens.accept('+')) {
        entry = parser.arithmetic.add(entry, parser.term());
      }
      if (!entries.add(entry, tokens.place())) {
        throw tokens.refuse("expected an element of the field");
      }
    }
    tokens.close(']');
    return entries.build();
  }
}
