package altsym.internal.format.script;

import altsym.family.GroupExpression;
import altsym.group.BadInputException;
import altsym.internal.format.script.Operator.Fixity;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Arithmetic;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Field;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Other;
import altsym.internal.format.value.Value.Text;
import altsym.internal.format.value.Value.Whole;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and evaluates one expression, by the rules of a {@link Language}. */
public final class Parser {
  private static final int DEEPEST_CHAIN = 4 * Tokens.MAX_DEPTH;
  private static final int TIGHTEST_SUM = 4;

  private static final Set<String> CONSTANTS =
      Set.of("true", "false", "null", "none", "nothing", "fail");

  /** The names by which sessions call their last result. */
  private static final Set<String> HISTORY = Set.of("last", "_", "ans", "oo");

  private static final Pattern BRACKETED_NUMBER = Pattern.compile("\\([-+*/^\\d]++\\)");
  private static final Pattern QUALIFIED = Pattern.compile("(?:\\.\\w++)++");
  private static final Pattern KEY = Pattern.compile("\\{\\s*+(?:$|[\"'}]|\\w++\\s*+:)");
  private static final Pattern CODE = Pattern.compile("(?!\\p{L}{2}).*[=(\\[{;*^@]|\\.\\w");
  private static final Pattern FORMATTED = Pattern.compile("[fr][\"']");
  static final Pattern BUILDS_GROUP = Pattern.compile("\\{[^}]*[gG]roup\\w*+\\(");

  public final Tokens tokens;
  public final ReadContext context;
  public final Arithmetic arithmetic;
  public final CycleReader cycles;
  public final Lists lists;
  public final Variables variables;
  final Language language;
  final Rules rules;

  private @Nullable Shape shape;
  private @Nullable String generatorName;
  private @Nullable Located lastVariable;
  private boolean inExponent;
  private int depth;
  private int questions;

  Parser(Language language, Tokens tokens, ReadContext context, CycleReader.Style style) {
    this.language = language;
    this.tokens = tokens;
    this.context = context;
    rules = language.rules;
    arithmetic = new Arithmetic(tokens, context);
    cycles = new CycleReader(tokens, context, style, rules);
    variables = new Variables(context);
    lists = new Lists(this);
    shape = context.expected.shape();
  }

  /** Reads with matrices of this shape in mind, whose field Magma's w and $.1 then generate. */
  public <T> T inside(@Nullable Shape inner, Supplier<T> reader) {
    Shape outer = shape;
    shape = inner;
    T result = reader.get();
    shape = outer;
    return result;
  }

  boolean knowsShape() {
    return shape != null;
  }

  public Located located() {
    return located(0);
  }

  /** Reads a value with its sign and its powers, and so stops at the blanks of a printed row. */
  public Located signed() {
    return located(TIGHTEST_SUM + 1);
  }

  /** Reads a product, and so stops at the blanks of a printed row, or at a plus. */
  public Value term() {
    return located(TIGHTEST_SUM).value();
  }

  /** Reads a number or a variable, without what follows it. */
  public Located numberOrName() {
    Place place = tokens.place();
    if (CleanText.isDigit(tokens.peek())) {
      return new Located(Value.number(tokens), place);
    }
    Located variable = variables.use(tokens.word());
    if (variable == null) {
      throw place.refuse("expected a number or a name that is defined");
    }
    return variable;
  }

  private Located located(int floor) {
    tokens.peek();
    Place place = tokens.place();
    Value value = expression(floor);
    return new Located(
        value,
        place,
        lastVariable != null && lastVariable.value() == value ? lastVariable.name() : null);
  }

  /** Reads as far as the operators are of this level or tighter. */
  private Value expression(int floor) {
    if (++depth > DEEPEST_CHAIN) {
      throw tokens.refuse("operators are nested deeper than the limit of " + DEEPEST_CHAIN);
    }
    Operator prefix = operator(true);
    Value value;
    if (prefix == null) {
      value = selected();
    } else {
      Value operand = operand(prefix, Math.max(floor, prefix.level()));
      value = operate(prefix, operand, operand);
    }
    for (Operator next = operator(false);
        next != null && next.level() >= floor;
        next = operator(false)) {
      value = next.operation() == Operation.MULTIPLY ? product(value, next) : infix(value, next);
    }
    depth--;
    return value;
  }

  /** A chain of factors is multiplied at once, in time linear in their size. */
  private Value product(Value first, Operator times) {
    List<Value> factors = new ArrayList<>(List.of(first));
    while (times.equals(operator(false))) {
      factors.add(operand(times, times.level() + 1));
    }
    if (rules.hasTuples() && factors.stream().anyMatch(Value::isList)) {
      throw tokens.refuse("in Python, * repeats a list; write the permutation or matrix out");
    }
    if (cycles.style == CycleReader.Style.DIGITS) {
      throw tokens.refuse("books multiply from the left or from the right; write the product out");
    }
    return arithmetic.product(factors);
  }

  private Value infix(Value left, Operator operator) {
    Value right = operand(operator, operator.level() + (operator.fixity() == Fixity.RIGHT ? 0 : 1));
    Operator next = operator.fixity() == Fixity.NONE ? operator(false) : null;
    if (next != null && next.level() == operator.level()) {
      throw tokens.refuse("a^b^c could be (a^b)^c or a^(b^c); write the brackets");
    }
    return operate(operator, left, right);
  }

  private Value operand(Operator operator, int floor) {
    tokens.text.skip(operator.symbol().length());
    tokens.peekAcrossLines();
    inExponent |= operator.symbol().equals("^") || operator.symbol().equals("**");
    return expression(floor);
  }

  private @Nullable Operator operator(boolean prefix) {
    int next = tokens.peek();
    if (next == '\n' && !prefix && rules.needsSemicolons()) {
      int first = tokens.startOfNextLine(0);
      if ((first == '*' || first == '^') && tokens.startOfNextLine(1) != '*') {
        next = tokens.peekAcrossLines();
      }
    }
    if (next == ',' || next == '\n' || CleanText.isDigit(next)) {
      return null;
    }
    for (Operator operator : rules.operators()) {
      String symbol = operator.symbol();
      if (symbol.charAt(0) == next
          && prefix == (operator.fixity() == Fixity.PREFIX)
          && tokens.text.at(symbol)
          && !(Tokens.startsWord(next)
              && Character.isLetterOrDigit(tokens.text.peek(symbol.length())))) {
        return operator;
      }
    }
    return null;
  }

  private Value operate(Operator operator, Value a, Value b) {
    Place place = tokens.place();
    return switch (operator.operation()) {
      case ADD -> arithmetic.add(a, b);
      case SUBTRACT -> arithmetic.add(a, arithmetic.negate(b));
      case NEGATE -> arithmetic.negate(a);
      case MULTIPLY -> arithmetic.product(List.of(a, b));
      case COMPOSE ->
          arithmetic.product(a instanceof SparsePermutation ? List.of(b, a) : List.of(a, b));
      case DIVIDE -> arithmetic.divide(a, b);
      case INVERT -> arithmetic.inverse(a);
      case POWER -> arithmetic.power(a, b);
      case CONJUGATE -> arithmetic.conjugate(a, b);
      case POWER_OR_CONJUGATE ->
          Value.isElement(b) || Value.isList(b)
              ? arithmetic.conjugate(a, b)
              : arithmetic.power(a, b);
      case COERCE -> Parents.coerce(a, new Located(b, place), this);
      case RANGE ->
          Builtins.range(
              Value.whole(new Located(a, place)), Value.whole(new Located(b, place)), place);
      case APPLY -> apply(a, new Located(b, place));
      case PIPE -> apply(b, new Located(a, place));
      case MAP -> map(a, new Located(b, place));
      case ASK -> new Answer(operator.symbol());
    };
  }

  private Value apply(Value function, Located argument) {
    String name = Value.require(argument.with(function), Other.class, "a function").text();
    return call(new Call(this, name, argument), function(name));
  }

  /** Returns the values of a named function on the items of a list. */
  public Value map(Value function, Located list) {
    List<Located> values = new ArrayList<>();
    for (Located item : Value.require(list, Items.class, "a list of lists").items()) {
      values.add(new Located(apply(function, item), item.place()));
    }
    return new Items(values);
  }

  /** Reads an atom with the arguments, indices and methods that follow it. */
  private Value selected() {
    Place place = tokens.place();
    boolean named = Tokens.startsWord(tokens.peek());
    Value value = atom();
    while (true) {
      boolean adjacent = tokens.text.peek() == '[';
      int next = tokens.peek();
      Value more = null;
      if (next == '(' && !tokens.atNewCell()) {
        more = language.apply(new Located(value, place), this);
      } else if (adjacent && named) {
        more = indexed(value, place);
      } else if (next == '.' && CleanText.isDigit(tokens.text.peek(1))) {
        tokens.text.next();
        more = generator(value, tokens.digits(), place);
      } else if (next == '.' && Character.isLetter(tokens.text.peek(1))) {
        tokens.text.next();
        more = method(new Located(value, place), tokens.word());
      }
      if (more == null) {
        return value;
      }
      value = more;
    }
  }

  private Value indexed(Value list, Place place) {
    tokens.open('[');
    Located index = located();
    tokens.close(']');
    if (list instanceof Answer) {
      return list;
    }
    long at = Value.whole(index) - rules.firstIndex(place);
    if (list instanceof Group) {
      return generator(list, at + 1, place);
    }
    Value items = Value.untupled(list);
    if (items instanceof Items all && at >= 0 && at < all.items().size()) {
      return all.items().get((int) at).value();
    } else if (items instanceof Row row
        && row.field == null
        && at >= 0
        && at < row.entries.length) {
      return new Whole(row.entries[(int) at]);
    }
    throw place.refuse(Value.describe(list) + " has no item " + Value.whole(index));
  }

  /** Systems differ in whether they count the identity and repeats, so there it is unknown. */
  private Value generator(Value parent, long number, Place place) {
    if (parent instanceof Field field && number == 1) {
      return Builtins.generator(field.field());
    }
    if (!(parent instanceof Group group) || rules.hasTuples()) {
      return new Answer("." + number);
    }
    List<Located> all = group.generators();
    if (number < 1 || number > all.size()) {
      throw place.refuse("the group has no generator " + number);
    }
    return Parents.areDistinct(all.subList(0, (int) number), context)
        ? all.get((int) number - 1).value()
        : new Answer("." + number);
  }

  private Value method(Located receiver, String name) {
    Function<Call, Value> method = language.method(name.toLowerCase(Locale.ROOT), receiver);
    if (tokens.peek() != '(' && language.isQuestion(name)) {
      return new Answer(name);
    }
    return call(new Call(this, name, receiver.place()), method);
  }

  private Value atom() {
    int next = tokens.peek();
    boolean exponent = inExponent;
    inExponent = false;
    if (CleanText.isDigit(next)) {
      return Value.number(tokens);
    }
    Place place = tokens.place();
    Value own = language.atom(this);
    if (own != null) {
      return own;
    } else if (next == '(') {
      // In an exponent, (2) is a number and not a cycle.
      boolean number = exponent && tokens.match(BRACKETED_NUMBER) != null;
      return !number && cycles.atCycle(rules.hasTuples())
          ? variables.made(cycles.read())
          : bracketed();
    } else if (next == '"' || next == '\'') {
      return new Text(tokens.string());
    } else if (next == '[') {
      return lists.read('[', ']', null);
    } else if (next == '{') {
      return tokens.match(KEY) == null
          ? lists.read('{', '}', null)
          : variables.making(() -> Records.read(this));
    } else if (next == '<') {
      Located list = new Located(lists.read('<', '>', null), place);
      context.doubts.areCycles();
      return variables.made(Generators.group(List.of(list), null, context));
    } else if ((next == 'f' || next == 'r') && tokens.match(FORMATTED) != null) {
      return formatted(place);
    } else if (Tokens.startsWord(next)) {
      return named(place, tokens.word());
    }
    throw expected("a permutation, a matrix or a number");
  }

  private Value formatted(Place place) {
    tokens.text.next();
    String string = tokens.string();
    if (BUILDS_GROUP.matcher(string).find()) {
      throw place.refuse("this string makes a group; give that a line of its own");
    }
    return new Text(string);
  }

  private Value bracketed() {
    Place place = tokens.place();
    tokens.open('(');
    Located first = located();
    Value list = tokens.peek() == ',' ? lists.items(first, ')', null) : null;
    if (tokens.peek() != ')') {
      throw expected("')'");
    }
    tokens.close(')');
    return list == null ? first.value() : language.tuple(new Located(list, place), this);
  }

  private Value named(Place place, String word) {
    String name = word;
    if (!variables.has(name) && tokens.text.peek() == '.') {
      // A field of a record, or a function with the name of its module.
      Matcher rest = tokens.match(QUALIFIED);
      String whole = rest == null ? name : name + rest.group();
      String last = whole.substring(whole.lastIndexOf('.') + 1);
      if (variables.has(whole) || language.function(last.toLowerCase(Locale.ROOT)) != null) {
        tokens.text.skip(whole.length() - name.length());
        name = variables.has(whole) ? whole : last;
      } else if (language.isQuestion(last)) {
        return new Answer(name);
      }
    }
    boolean called = tokens.peek() == rules.callBracket();
    Located variable = variables.use(name);
    if (variable != null && called && variable.value() instanceof Other alias) {
      name = alias.text();
    } else if (variable != null) {
      lastVariable = variable;
      return variable.value();
    }
    Script.refuseControl(name, place);
    return called ? call(new Call(this, name, place), function(name)) : undefined(name, place);
  }

  private @Nullable Function<Call, Value> function(String name) {
    Function<Call, Value> own = language.function(name.toLowerCase(Locale.ROOT));
    return own == null && GroupExpression.isExpression(name + "(") ? Builtins::expression : own;
  }

  /** Tells whether a name is that of a function or a method whose value is computed. */
  boolean evaluates(String name) {
    Located receiver = new Located(new Answer(name), tokens.place());
    return function(name) != null
        || language.method(name.toLowerCase(Locale.ROOT), receiver) != null;
  }

  /** Tells whether a name is that of a function or a question. */
  boolean knows(String name) {
    return function(name) != null || language.isQuestion(name);
  }

  private Value call(Call call, @Nullable Function<Call, Value> function) {
    if (function != null) {
      Value value = variables.making(() -> call.evaluate(function));
      if (Value.isElement(value) || Value.isGroup(value)) {
        context.doubts.areCycles();
      }
      return value;
    }
    // A random element that is given a name may well be meant as a generator.
    boolean element =
        variables.isAssigning() && call.name.toLowerCase(Locale.ROOT).contains("random");
    if (element || !language.isQuestion(call.name)) {
      throw Builtins.unknown(call.name, call.place);
    }
    Value answer = ask(call.name, call::list);
    if (!rules.hasTuples()
        && !rules.needsSemicolons()
        && call.keywords().keySet().stream().anyMatch(variables::has)) {
      throw call.place.refuse("this question assigns a value; give that a line of its own");
    }
    if (call.list() instanceof Row row
        && row.entries.length > (cycles.style == CycleReader.Style.DIGITS ? 0 : 1)) {
      // In "Generators (1,2,3), (1,2)" these numbers are a cycle.
      variables.made(SparsePermutation.identity());
    }
    return answer;
  }

  /** Reads the arguments of a question, so that a group among them is seen. */
  public Value ask(String question, Runnable arguments) {
    questions++;
    arguments.run();
    questions--;
    return new Answer(question);
  }

  private Value undefined(String name, Place place) {
    boolean inProse = depth == 1 && !variables.isAssigning() && tokens.match(CODE) == null;
    if (tokens.text.at("->")) {
      Script.refuseControl("function", place);
    } else if (CONSTANTS.contains(name.toLowerCase(Locale.ROOT))) {
      return new Other(name);
    } else if (shape != null
        && shape.field().degree() > 1
        && (tokens.accept('.', '1')
            || (name.length() <= 2
                && name.equals(Objects.requireNonNullElse(generatorName, name))))) {
      // Magma prints powers of the field's generator without saying how it is named.
      generatorName = name;
      return Builtins.generator(shape.field());
    } else if (name.length() > 2
        && Character.isUpperCase(name.charAt(0))
        && knows(name)
        && !inProse) {
      return new Other(name);
    } else if (questions > 0 || HISTORY.contains(name)) {
      return new Answer(name);
    } else if (tokens.inBrackets() && isLoopVariable(name)) {
      throw place.refuse(
          "this comprehension is a loop, which altsym does not run; give the generators that result");
    } else if (name.equals("n") && tokens.inBrackets()) {
      throw place.refuse("n is not defined; only a sweep gives it a value");
    }
    throw place.refuse(
        Place.quote(name)
            + " is not defined"
            + (inProse ? "; if this line is a title or a remark, start it with #" : ""));
  }

  /** Looks ahead for Python's and Julia's "for x in", Magma's ": x in" or PARI's "| x &lt;-". */
  private boolean isLoopVariable(String name) {
    StringBuilder ahead = new StringBuilder();
    for (int at = 0; tokens.text.peek(at) != CleanText.END; at++) {
      ahead.append((char) tokens.text.peek(at));
    }
    String binding = "(?:\\bfor\\b|[:|])[\\w\\s,(]*\\b%s\\b[\\w\\s,)]*?(?:\\bin\\b|<-|=)";
    return Pattern.compile(binding.formatted(Pattern.quote(name))).matcher(ahead).find();
  }

  /** Returns the refusal of what comes next, which names a loop or a branch as such. */
  BadInputException expected(String what) {
    if (Tokens.startsWord(tokens.peek())) {
      Script.refuseControl(tokens.text.peekLine(Tokens.GLANCE).split("\\W", 2)[0], tokens.place());
    }
    return tokens.expected(what);
  }
}
