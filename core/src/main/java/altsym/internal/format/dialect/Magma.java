package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.Lists;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Parents;
import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.script.Script;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Comments;
import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Field;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Square;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Magma, as it is typed and as it prints. */
final class Magma extends ScriptDialect {
  private static final List<Operator> OPERATORS =
      Operator.table(
          List.of("eq", "ne", "in", "notin", "subset"),
          Operator.left("*", 4, Operation.MULTIPLY),
          Operator.left("/", 4, Operation.DIVIDE),
          Operator.prefix("#", 5, Operation.ASK),
          Operator.right("^", 6, Operation.POWER_OR_CONJUGATE),
          Operator.right("!", 7, Operation.COERCE));

  /** The # of #G; counts, and is no comment. */
  private static final Comments COMMENTS =
      new Comments(
          List.of("#", "%", "//"), "/*", "*/", Pattern.compile("#(?:[\\w(\\[{].*;|\\w++[,)(<])"));

  private static final Pattern PROMPT = Pattern.compile("(?:[Mm]agma ?)?> (?=\\s*+[^\\s;:,)\\]])");
  private static final Pattern CONSTRUCTOR = Pattern.compile("(\\p{L}++)\\s*+(?=<)");

  private static final Pattern TIME = Pattern.compile("time\\s++(?![:=])");

  Magma() {
    super(
        List.of("magma"),
        new Rules(OPERATORS, COMMENTS, PROMPT, Set.of(Rules.Trait.SEMICOLONS)),
        new Clue(
            Evidence.SYNTAX,
            "(?i)\\b(?:PermutationGroup|MatrixGroup|sub)\\s*+<|\\\\\\[\\s*+-?\\d|\\bCambridgeMatrix\\(|\\w<[\\w, ]++>\\s*+:="
                + "|[\\w)] ?! ?[(\\[\\d]|\\d\\) ?! ?\\w++ ?[:;,]|\\[\\s*+\\w++(?:\\(.{1,30}\\))?\\s*+\\||acting on a set of cardinality"
                + "|\\bMatrixGroup\\s*+\\(\\s*+\\d|\\bId\\("),
        new Clue(Evidence.HINT, "\\bMatrix\\(|\\bFiniteField\\("));
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "sym", "symmetricgroup" -> call -> Builtins.family("Sym", call);
      case "alt", "alternatinggroup" -> call -> Builtins.family("Alt", call);
      case "id", "identity" -> Magma::identity;
      case "one" -> Builtins::one;
      case "inverse" -> Builtins::inverse;
      case "gf", "finitefield", "galoisfield" -> Builtins::field;
      case "integers", "integerring", "rationals", "rationalfield" -> Magma::integers;
      case "primitiveelement" -> call -> Builtins.primitive(Builtins.fieldOf(call.only()));
      case "gl", "sl", "generallineargroup", "speciallineargroup" -> Builtins::linearGroup;
      case "matrix" -> Builtins::matrix;
      case "cambridgematrix" -> Magma::cambridgeMatrix;
      default -> null;
    };
  }

  @Override
  protected boolean statement(Script script) {
    Place place = script.tokens.place();
    if (MagmaPrint.starts(script.tokens.text.peekLine())) {
      script.add(new MagmaPrint(script.parser).read(), place);
      return true;
    }
    return script.tokens.accept(TIME) != null;
  }

  @Override
  protected @Nullable Value atom(Parser parser) {
    Tokens tokens = parser.tokens;
    Place place = tokens.place();
    int next = tokens.peek();
    if (next == '[' || tokens.text.at("\\[")) {
      tokens.accept('\\');
      return sequence(parser);
    }
    Matcher name =
        Character.isLetter(next) && Character.isLetter(tokens.text.peek(2))
            ? tokens.accept(CONSTRUCTOR)
            : null;
    return name == null
        ? null
        : parser.variables.making(() -> constructor(name.group(1), place, parser));
  }

  /** (a, b) is a commutator. */
  @Override
  protected Value tuple(Located list, Parser parser) {
    return Lists.unpack(list.value(), list.place()).stream()
        .map(Located::value)
        .reduce(parser.arithmetic::commutator)
        .orElseThrow();
  }

  /** Reads [a, b], or [U | a, b], which is the list of a and b as members of U. */
  private static Value sequence(Parser parser) {
    Tokens tokens = parser.tokens;
    tokens.open('[');
    Located first = Tokens.startsWord(tokens.peek()) ? parser.located() : null;
    Value list;
    if (first != null && tokens.accept('|')) {
      Value universe = first.value();
      list = parser.inside(Parents.shapeOf(universe), () -> parser.lists.items(null, ']', null));
      if (universe instanceof Field) {
        list = Parents.coerce(universe, first.with(list), parser);
      } else {
        List<Located> members = new ArrayList<>();
        for (Located item : Lists.unpack(list, first.place())) {
          members.add(item.with(Parents.coerce(universe, item, parser)));
        }
        list = new Items(members);
      }
    } else {
      list = parser.lists.items(first, ']', null);
    }
    tokens.close(']');
    return list;
  }

  /** Reads PermutationGroup&lt;n | ...&gt;, MatrixGroup&lt;d, F | ...&gt; or sub&lt;G | ...&gt;. */
  private static Value constructor(String name, Place place, Parser parser) {
    Tokens tokens = parser.tokens;
    tokens.open('<');
    Value parent =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "permutationgroup" -> Parents.symmetric(Value.whole(parser.located()), place);
          case "matrixgroup" -> MagmaPrint.shape(parser, place);
          case "sub" -> parser.located().value();
          default -> throw place.refuse(Place.quote(name) + " is no constructor that altsym reads");
        };
    tokens.expect('|');
    Value list = parser.inside(Parents.shapeOf(parent), () -> parser.lists.items(null, '>', null));
    if (tokens.accept(':')) {
      // The order is not taken on trust, so it need not be read.
      while (tokens.peek() != '>' && tokens.peek() != CleanText.END) {
        tokens.text.next();
      }
    }
    tokens.close('>');
    if (list instanceof Row row && row.entries.length > 0) {
      throw place.refuse("each generator needs brackets of its own");
    }
    return Parents.subgroup(parent, Lists.unpack(list, place), place, parser);
  }

  /** Id(G), where G may be the group that is being made, or $. */
  private static Value identity(Call call) {
    call.parser.ask("Id", call::list);
    return SparsePermutation.identity();
  }

  private static Value integers(Call call) {
    return call.arguments().isEmpty()
        ? new Field(call.context.fieldOfIntegers(call.place))
        : Builtins.residues(call.only());
  }

  /** The ATLAS's CambridgeMatrix(mode, F, d, data), whose entries are MeatAxe numbers. */
  private static Value cambridgeMatrix(Call call) {
    List<Located> arguments = call.arguments(4, 4);
    Located data = arguments.get(3);
    Place place = data.place();
    Shape shape =
        Shape.of(Builtins.fieldOf(arguments.get(1)), Value.whole(arguments.get(2)), place);
    if (Value.whole(arguments.get(0)) != 1) {
      return new Square(
          shape.matrix(Value.require(data, Row.class, "a list of numbers").entries, place));
    }
    IntList entries = new IntList();
    for (Located row : Value.require(data, Items.class, "a list of strings").items()) {
      String digits = Value.require(row, Value.Text.class, "a string of digits").text();
      if (!digits.matches("[\\d\\s]*+") || entries.size() > shape.dimension() * shape.dimension()) {
        throw row.refuse(Place.quote(digits) + " is no row of this matrix");
      }
      digits.chars().filter(CleanText::isDigit).forEach(digit -> entries.add(digit - '0'));
    }
    return new Square(shape.matrix(entries.toArray(), place));
  }
}
