package altsym.format;

import altsym.family.GroupExpression;
import altsym.format.Value.Field;
import altsym.format.Value.Group;
import altsym.format.Value.Items;
import altsym.format.Value.Located;
import altsym.format.Value.Scalar;
import altsym.matrix.FiniteField;
import altsym.perm.PermutationGroup;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** One call of a function of GAP, Magma or SymPy that makes a field, an element or a group. */
final class Functions {
  private static final int LONGEST_EXPRESSION = 4096;

  private static final Map<String, Function<Functions, Value>> FUNCTIONS = new HashMap<>();

  static {
    define(Functions::group, "group", "groupwithgenerators", "groupbygenerators");
    define(Functions::subgroup, "subgroup");
    define(Functions::permList, "permlist");
    define(call -> call.giant("Sym"), "sym", "symmetricgroup");
    define(call -> call.giant("Alt"), "alt", "alternatinggroup");
    define(call -> call.named("Mathieu", call.only()), "mathieugroup");
    define(Functions::sympyPermutation, "permutation", "cycle");
    define(Functions::sympyGroup, "permutationgroup");
    define(call -> new Field(call.field(call.arguments(1, 2))), "gf", "finitefield", "galoisfield");
    define(call -> primitive(call.field(call.arguments(1, 2))), "z");
    define(call -> primitive(fieldOf(call.only())), "primitiveelement", "primitiveroot");
    define(call -> new Scalar(fieldOf(call.only()), 1), "one");
    define(call -> new Scalar(fieldOf(call.only()), 0), "zero");
    define(Functions::residue, "zmodpzobj", "zmodnzobj");
    define(Functions::linearGroup, "gl", "generallineargroup");
    define(Functions::matrix, "matrix", "immutablematrix");
    define(call -> Magma.cambridgeMatrix(call.arguments(4, 4)), "cambridgematrix");
    define(call -> Magma.identity(call.reader), "id", "identity");
  }

  private final ValueReader reader;
  private final Tokens tokens;
  private final Place place;

  Functions(ValueReader reader, Place place) {
    this.reader = reader;
    this.tokens = reader.tokens;
    this.place = place;
  }

  private static void define(Function<Functions, Value> function, String... names) {
    for (String name : names) {
      FUNCTIONS.put(name, function);
    }
  }

  static boolean isKnown(String name) {
    return FUNCTIONS.containsKey(name.toLowerCase(Locale.ROOT))
        || GroupExpression.isExpression(name + "(");
  }

  /** Reads the arguments of a known function, and returns its value. */
  Value call(String name) {
    Function<Functions, Value> function = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
    return function == null ? expression(name + brackets()) : function.apply(this);
  }

  private String brackets() {
    StringBuilder text = new StringBuilder();
    for (int depth = 0; depth > 0 || text.isEmpty(); ) {
      int next = tokens.text.next();
      if (next == CleanText.END || text.length() > LONGEST_EXPRESSION) {
        break;
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      text.append(next == '\n' ? ' ' : (char) next);
    }
    return text.toString();
  }

  private Value expression(String text) {
    GroupExpression expression = place.locate(() -> GroupExpression.parse(text));
    if (expression.usesDegree()) {
      throw place.refuse(
          "n is not defined in " + Place.quote(text) + "; only a sweep gives it a value");
    }
    place.locate(() -> expression.truth(0));
    return new Value.Named(expression, reader.origin);
  }

  private Value named(String name, Located degree) {
    return expression(name + "(" + Value.whole(degree) + ")");
  }

  private List<Located> arguments(int least, int most) {
    List<Located> arguments = ValueReader.unpack(reader.list('(', ')'), place);
    if (arguments.size() < least || arguments.size() > most) {
      throw place.refuse("the function cannot take " + arguments.size() + " arguments");
    }
    return arguments;
  }

  private Located only() {
    tokens.open('(');
    Located argument = reader.located();
    tokens.close(')');
    return argument;
  }

  private Value group() {
    List<Located> arguments = arguments(1, Integer.MAX_VALUE);
    // In GAP's Group([...], ()) the last argument is the identity, and no generator.
    boolean identityLast =
        arguments.size() == 2
            && arguments.get(0).value() instanceof Items
            && arguments.get(1).value() instanceof SparsePermutation last
            && last.moved.length == 0;
    return Generators.group(identityLast ? arguments.subList(0, 1) : arguments, null, reader);
  }

  private Value subgroup() {
    return Generators.group(arguments(2, 2).subList(1, 2), null, reader);
  }

  private Value permList() {
    return SparsePermutation.ofImages(integers(only()), 1, place).within(Extent.NONE, place);
  }

  /** Sym or Alt of a degree, of a range, or of a list of points. */
  private Value giant(String name) {
    Located argument = only();
    if (argument.value() instanceof Value.Whole) {
      return named(name, argument);
    }
    if (argument.value() instanceof Value.Range range && range.first() == 1) {
      return expression(name + "(" + range.last() + ")");
    }
    Labels labels;
    if (argument.value() instanceof Value.Range range) {
      labels = Labels.range(range.first(), Math.max(0, range.last() - range.first() + 1));
    } else {
      int[] points = integers(argument);
      Arrays.stream(points).forEach(point -> Extent.checkedPoint(point, place));
      labels = Labels.of(points);
    }
    reader.reading.reserve(8L * labels.size(), place);
    PermutationGroup group =
        (PermutationGroup)
            place.locate(
                () -> GroupExpression.parse(name + "(n)").build(Math.max(1, labels.size()), 0));
    Extent extent =
        new Extent(
            labels.rank(0) == 0 ? 0 : Extent.UNKNOWN,
            labels.label(group.degree() - 1),
            Extent.Claim.NOTHING);
    return new Group(
        group.generators().stream()
            .map(generator -> new Located(SparsePermutation.of(generator, labels, extent), place))
            .toList(),
        Extent.NONE,
        null);
  }

  /** Permutation(0, 1, 2) is a cycle, but Permutation([0, 1, 2]) a list of images. */
  private Value sympyPermutation() {
    tokens.open('(');
    Value arguments = reader.items(')');
    int size = reader.size();
    tokens.close(')');
    Factors factors = new Factors();
    if (!(arguments instanceof Items list)) {
      factors.addCycle(integers(new Located(arguments, place)), place);
    } else if (list.items().size() > 1) {
      throw place.refuse("Permutation takes points, or one list");
    } else if (list.items().get(0).value() instanceof Items cycles) {
      cycles.items().forEach(cycle -> factors.addCycle(integers(cycle), cycle.place()));
    } else {
      factors.add(SparsePermutation.ofImages(integers(list.items().get(0)), 0, place), place);
    }
    if (tokens.peek() == '(' && !tokens.atNewCell()) {
      factors.add(reader.cycles.read(), place);
    }
    return factors.product(place).within(Extent.declared(0, size), place);
  }

  private Value sympyGroup() {
    reader.cycles.trustSingletons();
    Group group = Generators.group(arguments(0, Integer.MAX_VALUE), null, reader);
    return new Group(group.generators(), group.extent().merge(Extent.declared(0, 1), place), null);
  }

  private int[] integers(Located located) {
    Row row = Value.require(located, Row.class, "a list of points");
    if (row.field != null) {
      throw located.place().refuse("expected a list of points, but found field elements");
    }
    reader.reading.charge(row.entries.length, tokens.text);
    return row.entries;
  }

  private FiniteField field(List<Located> arguments) {
    long size = Value.whole(arguments.get(0));
    return arguments.size() == 1
        ? Fields.of(size, place)
        : Fields.of(size, Value.whole(arguments.get(1)), place);
  }

  /** Returns the field that a field, its size or one of its elements stands for. */
  static FiniteField fieldOf(Located located) {
    if (located.value() instanceof Value.Whole size) {
      return Fields.of(size.number(), located.place());
    }
    return located.value() instanceof Scalar scalar
        ? scalar.field()
        : Value.require(located, Field.class, "a finite field").field();
  }

  private static Scalar primitive(FiniteField field) {
    return new Scalar(field, field.primitiveElement());
  }

  private Value residue() {
    List<Located> arguments = arguments(2, 2);
    FiniteField field = Fields.of(Value.whole(arguments.get(1)), place);
    if (field.degree() > 1) {
      throw place.refuse("the integers modulo " + field.size() + " are no field");
    }
    return new Scalar(field, Math.floorMod(Value.whole(arguments.get(0)), field.size()));
  }

  private Value linearGroup() {
    List<Located> arguments = arguments(2, 2);
    return Shape.of(fieldOf(arguments.get(1)), Value.whole(arguments.get(0)), place);
  }

  /** Matrix(F, rows), Matrix(F, d, entries) or Matrix(F, d, d, entries). */
  private Value matrix() {
    List<Located> arguments = arguments(2, 4);
    Located entries = arguments.get(arguments.size() - 1);
    long dimension =
        arguments.size() == 2
            ? Value.require(entries, Items.class, "a list of rows").items().size()
            : Value.whole(arguments.get(1));
    if (arguments.size() == 4 && Value.whole(arguments.get(2)) != dimension) {
      throw place.refuse("the matrix is not square");
    }
    return Magma.coerce(Shape.of(fieldOf(arguments.get(0)), dimension, place), entries, reader);
  }
}
