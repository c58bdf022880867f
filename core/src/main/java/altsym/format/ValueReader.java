package altsym.format;

import altsym.format.Value.Field;
import altsym.format.Value.Items;
import altsym.format.Value.Located;
import altsym.format.Value.Scalar;
import altsym.format.Value.Whole;
import altsym.matrix.FiniteField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates one expression, in a grammar that covers GAP, Magma, SymPy and JSON. */
final class ValueReader {
  /** No function takes more numbers than this before an argument of another kind. */
  private static final int MOST_LOOSE_NUMBERS = 8;

  private static final Pattern KEYWORD = Pattern.compile("(?i)size\\s*=");

  private static final Pattern BRACKETED_NUMBER = Pattern.compile("\\([-+*^\\d]++\\)");

  final Tokens tokens;
  final Reading reading;
  final Variables variables = new Variables();
  final CycleReader cycles;

  /** The first point of a group that is only named: 0 in a script that imports SymPy. */
  final int origin;

  private final Arithmetic arithmetic;
  private @Nullable Shape shape;
  private @Nullable String generatorName;

  ValueReader(Tokens tokens, Reading reading, int origin) {
    this.tokens = tokens;
    this.reading = reading;
    this.origin = origin;
    cycles = new CycleReader(tokens);
    arithmetic = new Arithmetic(tokens, reading);
    shape = reading.expected;
  }

  /** Reads with matrices of this shape in mind, whose field Magma's w and $.1 then generate. */
  <T> T inside(@Nullable Shape inner, Supplier<T> reader) {
    Shape outer = shape;
    shape = inner;
    T result = reader.get();
    shape = outer;
    return result;
  }

  Located located() {
    tokens.peek();
    Place place = tokens.place();
    return new Located(sum(), place);
  }

  private Value sum() {
    Value value = product();
    for (int sign = tokens.peek(); sign == '+' || sign == '-'; sign = tokens.peek()) {
      tokens.text.next();
      tokens.peekAcrossLines();
      Value term = product();
      value = arithmetic.add(value, sign == '+' ? term : arithmetic.negate(term));
    }
    return value;
  }

  private Value product() {
    Value first = signed();
    if (tokens.peek() != '*') {
      return first;
    }
    List<Value> factors = new ArrayList<>(List.of(first));
    while (tokens.accept('*')) {
      tokens.peekAcrossLines();
      factors.add(signed());
    }
    return arithmetic.product(factors);
  }

  /** Reads a value with its sign and its powers, and so stops at the blanks of a printed row. */
  Value signed() {
    boolean negative = tokens.accept('-');
    Value value = selected();
    while (tokens.accept('^') || tokens.accept('*', '*')) {
      value = arithmetic.power(value, exponent());
    }
    return negative ? arithmetic.negate(value) : value;
  }

  private Value exponent() {
    tokens.peekAcrossLines();
    boolean negative = tokens.accept('-');
    // In an exponent, (2) is a number and not a cycle.
    boolean number = tokens.peek() == '(' && tokens.match(BRACKETED_NUMBER) != null;
    Value value = number ? bracketed() : selected();
    return negative ? arithmetic.negate(value) : value;
  }

  private Value bracketed() {
    tokens.open('(');
    Value value = sum();
    tokens.close(')');
    return value;
  }

  /** Reads an atom with Magma's F.1 or F!x after it. */
  private Value selected() {
    Value value = atom();
    if (value instanceof Field field && tokens.accept('.', '1')) {
      return generator(field.field());
    }
    if (tokens.accept('!')) {
      boolean negative = tokens.accept('-');
      Place place = tokens.place();
      Value member = atom();
      return Magma.coerce(
          value, new Located(negative ? arithmetic.negate(member) : member, place), this);
    }
    return value;
  }

  /** Magma's generator of a prime field is 1, not a primitive root. */
  static Scalar generator(FiniteField field) {
    return new Scalar(field, field.degree() == 1 ? 1 : field.primitiveElement());
  }

  private Value atom() {
    int next = tokens.peek();
    if (CleanText.isDigit(next)) {
      return tokens.number();
    } else if (next == '"' || next == '\'') {
      return new Value.Text(tokens.string());
    } else if (next == '[' || (next == '\\' && tokens.text.peek(1) == '[')) {
      tokens.accept('\\');
      return list('[', ']');
    } else if (next == '{') {
      return new JsonObject(this).read();
    } else if (next == '<') {
      Place place = tokens.place();
      return Generators.group(List.of(new Located(list('<', '>'), place)), null, this);
    } else if (cycles.atCycle()) {
      return cycles.read();
    } else if (next == '(') {
      return bracketed();
    } else if (Tokens.startsWord(next)) {
      return named(tokens.place(), tokens.word());
    }
    throw tokens.expected("a permutation, a matrix or a number");
  }

  private Value named(Place place, String name) {
    int next = tokens.peek();
    Optional<Value> variable = variables.use(name);
    if (next == '(' && Functions.isKnown(name)) {
      return new Functions(this, place).call(name);
    } else if (variable.isPresent()) {
      return variable.get();
    } else if (next == '<') {
      return Magma.constructor(name, place, this);
    } else if (Set.of("true", "false", "null", "none").contains(name.toLowerCase(Locale.ROOT))) {
      return new Value.Other(name);
    } else if (shape != null && shape.field().degree() > 1) {
      // Magma prints powers of the field's generator without saying how it is named.
      if (tokens.accept('.', '1')
          || (name.length() <= 2 && name.equals(Objects.requireNonNullElse(generatorName, name)))) {
        generatorName = name;
        return generator(shape.field());
      }
    } else if (name.equals("n") && tokens.inBrackets()) {
      throw place.refuse("n is not defined; only a sweep gives it a value");
    }
    throw place.refuse(
        Place.quote(name)
            + (next == '(' ? " is no function that altsym reads" : " is not defined")
            + (tokens.inBrackets()
                ? ""
                : "; if this line is a title or a remark, start it with #"));
  }

  Value list(char opening, char closing) {
    tokens.open(opening);
    Value list = items(closing);
    tokens.close(closing);
    return list;
  }

  /** Reads a {@link Row}, {@link Items} or a range, up to the bracket, a colon or "size=". */
  Value items(char closing) {
    Row.Builder numbers = new Row.Builder();
    List<Located> items = new ArrayList<>();
    while (tokens.peek() != closing && tokens.peek() != ':' && !atKeyword()) {
      if (closing == ')') {
        // Python's f(*list) means the same here as f(list).
        tokens.accept('*');
      }
      Located item = located();
      if (tokens.accept('.', '.')) {
        return range(item, numbers.size() + items.size());
      }
      if (!items.isEmpty() || !numbers.add(item.value(), item.place())) {
        boolean inList = closing == ']' && !(item.value() instanceof Value.Text);
        if (numbers.size() > (inList ? 0 : MOST_LOOSE_NUMBERS)) {
          throw item.place().refuse("expected a number, but found " + Value.describe(item.value()));
        }
        if (items.isEmpty()) {
          items.addAll(unpack(numbers.build(), item.place()));
        }
        if (shape == null && item.value() instanceof Row row && row.field != null) {
          Shape.checkedDimension(row.entries.length, item.place());
        }
        items.add(item);
      }
      // NumPy and MATLAB print numbers and rows without commas.
      int next = tokens.peek();
      boolean bare =
          item.value() instanceof Row ? next == '[' : items.isEmpty() && CleanText.isDigit(next);
      if (!tokens.accept(',') && !tokens.accept(';') && !bare && next != closing && next != ':') {
        throw tokens.expected("',' or '" + closing + "'");
      }
    }
    return items.isEmpty() ? numbers.build() : new Items(items);
  }

  private boolean atKeyword() {
    return Character.toLowerCase(tokens.peek()) == 's' && tokens.match(KEYWORD) != null;
  }

  /** Reads SymPy's "size=6" if it comes next, and returns the size or 0. */
  int size() {
    return tokens.accept(KEYWORD) == null
        ? 0
        : Extent.checkedPoint(Value.whole(located()), tokens.place());
  }

  private Value range(Located first, int before) {
    if (before > 0) {
      throw first.place().refuse("a range with a step is not supported");
    }
    return new Value.Range(
        Extent.checkedPoint(Value.whole(first), first.place()),
        Extent.checkedPoint(Value.whole(located()), first.place()));
  }

  /** Returns the arguments of a function one by one. */
  static List<Located> unpack(Value list, Place place) {
    if (list instanceof Items items) {
      return items.items();
    }
    if (!(list instanceof Row row) || row.entries.length > MOST_LOOSE_NUMBERS) {
      throw place.refuse("these are not the arguments that the function takes");
    }
    FiniteField field = row.field;
    return Arrays.stream(row.entries)
        .mapToObj(x -> new Located(field == null ? new Whole(x) : new Scalar(field, x), place))
        .toList();
  }
}
