package altsym.internal.format.script;

import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.SeveralGroups;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Candidates;
import altsym.internal.format.value.Candidates.Part;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Fields;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.Labels;
import altsym.internal.format.value.Layout;
import altsym.internal.format.value.Layout.Spot;
import altsym.internal.format.value.PointNames;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.SparsePermutation;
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
import java.util.regex.Pattern;

/** Reads a group from named parts: a JSON object, a Python dictionary or a GAP record. */
public final class Records {
  public static final String FORMAT = "altsym-group";
  public static final int VERSION = 1;
  public static final String POINT_NAMES = "point_names";

  /** Where the generators may be. The later keys make altsym's own answers readable. */
  private static final List<String> GENERATOR_KEYS =
      List.of("generators", "gens", "group", "permutations", "matrices", "elements", "images");

  /** Other keys whose names say that they may hold generators of the group as well. */
  private static final Pattern RIVAL_KEY =
      Pattern.compile("(?!strong|inverse|standard).*(?:gens|generators?|moves)[_ ]?\\d*+");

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
    return record.group(place, tokens.inBrackets());
  }

  /** Returns the value of rec(key := value, ...). */
  public static Value of(Call call) {
    Records record = new Records(call.context);
    call.arguments(0, 0);
    call.keywords().forEach(record::put);
    return record.group(call.place, call.parser.tokens.inBrackets());
  }

  private void put(String key, Located value) {
    String name = key.strip().replace('-', '_');
    // A one-letter key names a generator, and a and A may well be two.
    if (keys.put(name.length() > 1 ? name.toLowerCase(Locale.ROOT) : name, value.named(key))
        != null) {
      throw value.refuse("the key " + Place.quote(key) + " occurs twice");
    }
  }

  private Value group(Place place, boolean inner) {
    Located format = keys.get("format");
    if (format != null
        && format.value().equals(new Text(FORMAT))
        && number("version").orElse(VERSION) != VERSION) {
      throw place.refuse("this version of " + FORMAT + " needs a later altsym");
    }
    // The "input" of an answer has the number of its generators under that key.
    String listing =
        GENERATOR_KEYS.stream()
            .filter(key -> keys.containsKey(key) && !(keys.get(key).value() instanceof Whole))
            .findFirst()
            .orElse("");
    Located listed = listing.isEmpty() ? null : keys.get(listing);
    List<Located> values = new ArrayList<>();
    keys.forEach(
        (key, value) -> {
          if (listed != null && key.equals(listing)) {
            values.add(value.named(null));
          } else if (listed == null || RIVAL_KEY.matcher(key).matches()) {
            values.add(value);
          } else if (!keys.containsKey("format")
              && !inner
              && !Candidates.isSetting(value.value())) {
            context.note(value.place(), "the key " + Place.quote(key) + " is set aside");
          }
        });
    List<Located> data =
        values.stream()
            .filter(each -> each.name() == null || !Candidates.isSetting(each.value()))
            .toList();
    if (data.isEmpty()) {
      return new Value.Other("{...} without \"generators\"");
    }
    Located first = data.get(0);
    if (data.size() == 1 && first.value() instanceof Text text) {
      first = context.quoted(text.text(), first.place());
    }
    if (data.size() == 1
        && (first.value() instanceof Value.Named
            || (first.value() instanceof Group && keys.containsKey("group")))) {
      return first.value();
    }
    if (keys.containsKey("field")) {
      if (listed != null && data.size() > 1) {
        throw SeveralGroups.second(data.get(1).place(), first.place());
      }
      return matrices(listed == null ? data : Lists.unpack(listed.value(), place), place);
    }
    if (listed == null
        && inner
        && data.stream().allMatch(each -> Candidates.possibleGenerators(each, context).isEmpty())) {
      // The record around this one decides whether such numbers can be set aside.
      return new Items(data);
    }
    Spot spot = new Layout().spot(null);
    Group group =
        Candidates.group(values.stream().map(each -> new Part(each, spot)).toList(), context);
    // Without a key that says so, these are no more a group than the items of a list are.
    boolean declared =
        listed != null || keys.containsKey("degree") || keys.containsKey("zero_based");
    return declared
            || !group.extent().equals(Extent.NONE)
            || group.shape() != null
            || group.generators().isEmpty()
        ? permutations(group, place)
        : new Items(group.generators());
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

  private Value permutations(Group group, Place place) {
    Located zeroBased = keys.get("zero_based");
    boolean fromZero =
        zeroBased != null
            && zeroBased.value() instanceof Value.Other flag
            && flag.text().equalsIgnoreCase("true");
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
    Located names = keys.get(POINT_NAMES);
    return names == null
        ? new Group(group.generators(), extent, group.shape())
        : named(group, extent, names);
  }

  /** Gives the points 1 to n the names in a list such as "-1,'top',(0,1)". */
  private Group named(Group group, Extent extent, Located names) {
    int[] labels =
        PointNames.split(Value.require(names, Text.class, "one string").text()).stream()
            .map(name -> names.place().locate(() -> PointNames.parse(name)))
            .mapToInt(context.expected.names()::label)
            .toArray();
    Labels domain = Labels.of(labels);
    if (extent.origin() != 1
        || extent.greatest() != labels.length
        || domain.size() < labels.length
        || group.generators().stream()
            .anyMatch(
                each ->
                    !(each.value() instanceof SparsePermutation permutation)
                        || permutation.hasNamedPoints())) {
      throw names.refuse("expected one name for each of the points 1 to the degree");
    }
    return new Group(
        group.generators().stream()
            .map(each -> each.with(((SparsePermutation) each.value()).relabelled(labels)))
            .toList(),
        new Extent(domain.rank(0) == 0 ? 0 : Extent.UNKNOWN, -1, Extent.Claim.NOTHING, domain),
        null);
  }

  /** Entries are MeatAxe numbers, so that every field can be written in plain JSON. */
  private Value matrices(List<Located> values, Place place) {
    FiniteField field = Fields.of(number("field").orElseThrow(), place);
    OptionalLong dimension = number("dimension");
    Shape declared = dimension.isPresent() ? Shape.of(field, dimension.getAsLong(), place) : null;

    List<Located> generators = new ArrayList<>();
    for (Located matrix : values) {
      List<Located> rows = Value.require(matrix, Items.class, "a list of rows").items();
      Shape shape = Shape.of(field, rows.size(), matrix.place());
      IntList entries = new IntList();
      for (Located located : rows) {
        Located unquoted = new Located(Generators.unquoted(located.value()), located.place());
        Row row = Value.require(unquoted, Row.class, "a row of numbers");
        if (row.field != null || row.entries.length != rows.size()) {
          throw located.refuse("expected a row of " + rows.size() + " numbers");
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
