package altsym.internal.format.script;

import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Fields;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Square;
import altsym.internal.format.value.Value.Text;
import altsym.internal.format.value.Value.Whole;
import altsym.matrix.FiniteField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;

/** Reads a group from named parts: a JSON object, a Python dictionary or a GAP record. */
public final class Records {
  public static final String FORMAT = "altsym-group";
  public static final int VERSION = 1;

  /** Where the generators may be. The later keys make altsym's own answers readable. */
  private static final List<String> GENERATOR_KEYS =
      List.of("generators", "gens", "group", "permutations", "matrices", "elements", "images");

  private final ReadContext context;
  private final Map<String, Located> keys = new LinkedHashMap<>();

  private Records(ReadContext context) {
    this.context = context;
  }

  /** Reads {key: value, ...}. */
  static Value read(Parser parser) {
    Tokens tokens = parser.tokens;
    Place place = tokens.place();
    Records record = new Records(parser.context);
    tokens.open('{');
    if (tokens.peek() == '(' || tokens.peek() == '[') {
      Value set = parser.lists.items(null, '}', null);
      tokens.close('}');
      return set;
    }
    while (tokens.peek() != '}') {
      int next = tokens.peek();
      if (next != '"' && next != '\'' && !Tokens.startsWord(next)) {
        throw tokens.expected("a key");
      }
      String key = Tokens.startsWord(next) ? tokens.word() : tokens.string();
      tokens.expect(':');
      record.put(key, parser.located());
      if (!tokens.accept(',')) {
        break;
      }
    }
    tokens.close('}');
    return record.group(place);
  }

  /** Returns the value of rec(key := value, ...). */
  public static Value of(Call call) {
    Records record = new Records(call.context);
    call.arguments(0, 0);
    call.keywords().forEach(record::put);
    return record.group(call.place);
  }

  private void put(String key, Located value) {
    String name = key.strip().replace('-', '_');
    // A one-letter key names a generator, and a and A may well be two.
    if (keys.put(name.length() > 1 ? name.toLowerCase(Locale.ROOT) : name, value.named(key))
        != null) {
      throw value.place().refuse("the key " + Place.quote(key) + " occurs twice");
    }
  }

  private Value group(Place place) {
    Located format = keys.get("format");
    if (format != null
        && format.value().equals(new Text(FORMAT))
        && number("version").orElse(VERSION) != VERSION) {
      throw place.refuse("this version of " + FORMAT + " needs a later altsym");
    }
    List<Located> values =
        GENERATOR_KEYS.stream()
            .map(keys::get)
            // The "input" of an answer has the number of its generators under that key.
            .filter(value -> value != null && !(value.value() instanceof Whole))
            .findFirst()
            .map(value -> List.of(value.named(null)))
            .orElseGet(() -> keys.values().stream().filter(Records::holdsGenerators).toList());
    if (values.isEmpty()) {
      return new Value.Other("{...} without \"generators\"");
    }
    Located first = values.get(0);
    if (values.size() == 1 && first.value() instanceof Text text) {
      first = context.quoted(text.text(), first.place());
    }
    if (values.size() == 1
        && (first.value() instanceof Value.Named
            || (first.value() instanceof Group && keys.containsKey("group")))) {
      return first.value();
    }
    return keys.containsKey("field") ? matrices(values, place) : permutations(values, place);
  }

  private static boolean holdsGenerators(Located located) {
    return located.value() instanceof Text text
        ? Generators.startsLikeData(text.text())
        : !(located.value() instanceof Value.Whole || located.value() instanceof Value.Other);
  }

  private OptionalLong number(String key) {
    Located value = keys.get(key);
    if (value == null) {
      return OptionalLong.empty();
    }
    Value number =
        value.value() instanceof Text text ? Value.decimal(text.text().strip()) : value.value();
    return OptionalLong.of(Value.whole(new Located(number, value.place())));
  }

  private Value permutations(List<Located> values, Place place) {
    Located zeroBased = keys.get("zero_based");
    boolean fromZero =
        zeroBased != null
            && zeroBased.value() instanceof Value.Other flag
            && flag.text().equalsIgnoreCase("true");
    Group group =
        values.get(0).value() instanceof Group inner && values.size() == 1
            ? inner
            : Generators.group(values, null, context);
    Extent extent =
        Extent.of(group)
            .merge(new Extent(fromZero ? 0 : Extent.UNKNOWN, -1, Extent.Claim.NOTHING), place);
    OptionalLong degree = number("degree");
    if (degree.isPresent()) {
      Extent declared =
          Extent.declared(
              extent.origin() == 0 ? 0 : 1, Extent.checkedPoint(degree.getAsLong(), place));
      if (extent.greatest() > declared.greatest()) {
        throw place.refuse(
            "the point " + extent.greatest() + " does not fit the degree " + degree.getAsLong());
      }
      extent = extent.merge(declared, place);
    }
    return new Group(group.generators(), extent, group.shape());
  }

  /** Entries are MeatAxe numbers, so that every field can be written in plain JSON. */
  private Value matrices(List<Located> values, Place place) {
    FiniteField field = Fields.of(number("field").orElseThrow(), place);
    OptionalLong dimension = number("dimension");
    Shape declared = dimension.isPresent() ? Shape.of(field, dimension.getAsLong(), place) : null;
    boolean listed = GENERATOR_KEYS.stream().anyMatch(keys::containsKey);
    List<Located> generators = new ArrayList<>();
    for (Located matrix : listed ? Lists.unpack(values.get(0).value(), place) : values) {
      List<Located> rows = Value.require(matrix, Items.class, "a list of rows").items();
      Shape shape = Shape.of(field, rows.size(), matrix.place());
      IntList entries = new IntList();
      for (Located located : rows) {
        Located unquoted = new Located(Generators.unquoted(located.value()), located.place());
        Row row = Value.require(unquoted, Row.class, "a row of numbers");
        if (row.field != null || row.entries.length != rows.size()) {
          throw located.place().refuse("expected a row of " + rows.size() + " numbers");
        }
        for (int entry : row.entries) {
          entries.add(entry < 0 && field.degree() == 1 ? entry + field.size() : entry);
        }
      }
      generators.add(matrix.with(new Square(shape.matrix(entries.toArray(), matrix.place()))));
    }
    return new Group(generators, Extent.NONE, declared);
  }
}
