package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Fixity;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Records;
import altsym.internal.format.script.Rules;
import altsym.internal.format.script.Script;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Comments;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Scalar;
import altsym.internal.format.value.Value.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** GAP, with what the MeatAxe's zpr and the ATLAS write for it. */
final class Gap extends ScriptDialect {
  private static final List<Operator> OPERATORS =
      Operator.table(
          List.of("=", "<>", "in"),
          Operator.left("*", 4, Operation.MULTIPLY),
          Operator.left("/", 4, Operation.DIVIDE),
          new Operator("^", 6, Fixity.NONE, Operation.POWER_OR_CONJUGATE),
          new Operator("**", 6, Fixity.NONE, Operation.POWER_OR_CONJUGATE));

  private static final Pattern PROMPT = Pattern.compile("(?:gap|brk\\w*+)> ?|> ");

  /** The forms and comments that an ATLAS file stores beside its generators. */
  private static final Pattern ASIDE =
      Pattern.compile("(?:Add\\(\\s*+)?result\\.(?!generators\\b)\\w++\\s*+(?::=|,)");

  Gap() {
    super(
        List.of("gap", "zpr"),
        new Rules(OPERATORS, Comments.USUAL, PROMPT, Set.of(Rules.Trait.SEMICOLONS)),
        new Clue(Evidence.SIGNATURE, "(?m)^\\s*+gap>"),
        new Clue(
            Evidence.SYNTAX,
            "(?i)(?<![\\w.])(?:Group(?:WithGenerators|ByGenerators)?|Subgroup(?:NC)?|PermList|rec"
                + "|Zmod[pn]ZObj|ImmutableMatrix)\\s*+\\(|\\bZ\\(\\d|\\bPermList\\b"),
        new Clue(
            Evidence.HINT,
            ":=|(?i:\\b(?:(?:Symmetric|Alternating|Mathieu)Group|GF|Size|Order)\\s*+\\()"));
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "group", "groupwithgenerators", "groupbygenerators" -> Gap::group;
      case "subgroup", "subgroupnc" -> call -> group(call.arguments(2, 2).subList(1, 2), call);
      case "generatorsofgroup" -> Gap::generatorsOf;
      case "sym", "symmetricgroup" -> call -> Builtins.giant("Sym", call);
      case "alt", "alternatinggroup" -> call -> Builtins.giant("Alt", call);
      case "mathieugroup" -> call -> Builtins.family("Mathieu", call);
      case "permlist" -> call -> Builtins.images(call.only(), call.context);
      case "inverse" -> Builtins::inverse;
      case "comm" -> Builtins::commutator;
      case "one", "identity" -> Builtins::one;
      case "zero" -> call -> new Scalar(Builtins.fieldOf(call.only()), 0);
      case "gf", "galoisfield" -> Builtins::field;
      case "z" -> call -> Builtins.primitive(Builtins.field(call).field());
      case "primitiveroot", "primitiveelement" ->
          call -> Builtins.primitive(Builtins.fieldOf(call.only()));
      case "zmodpzobj", "zmodnzobj" -> Builtins::residue;
      case "gl", "sl", "generallineargroup", "speciallineargroup" -> Builtins::linearGroup;
      case "matrix", "immutablematrix" -> Builtins::matrix;
      case "list" -> Gap::list;
      case "rec" -> Records::of;
      default -> null;
    };
  }

  /** These write to files or reset a random source. Other systems change variables with them. */
  @Override
  protected boolean isQuestion(String name) {
    return name.matches("(?i)(?:append|print|log)to|reset") || super.isQuestion(name);
  }

  private static Value group(Call call) {
    List<Located> arguments = call.arguments(1, Integer.MAX_VALUE);
    // In Group([...], ()) the last argument is the identity, and no generator.
    boolean identityLast =
        arguments.size() == 2
            && Value.isList(arguments.get(0).value())
            && arguments.get(1).value() instanceof SparsePermutation last
            && last.moved.length == 0;
    return group(identityLast ? arguments.subList(0, 1) : arguments, call);
  }

  /** A square list with a 0 is a matrix, for GAP has no point 0. */
  private static Value group(List<Located> arguments, Call call) {
    if (arguments.size() == 1 && Value.isGroup(arguments.get(0).value())) {
      return arguments.get(0).value();
    }
    List<Located> values = new ArrayList<>();
    for (Located argument : arguments) {
      boolean matrix =
          Generators.isSquare(argument.value())
              && (arguments.size() > 1 || !areImages((Items) argument.value()));
      values.add(
          matrix
              ? argument.with(new Square(Generators.matrix(argument, null, call.context)))
              : argument);
    }
    return Generators.group(values, null, call.context);
  }

  private static boolean areImages(Items rows) {
    return rows.items().get(0).value() instanceof Row row
        && row.field == null
        && Arrays.stream(row.entries).allMatch(entry -> entry > 0);
  }

  /** A group stands for the list of its generators. */
  private static Value generatorsOf(Call call) {
    Value group = call.only().value();
    return Value.isGroup(group) ? group : new Answer("GeneratorsOfGroup");
  }

  private static Value list(Call call) {
    List<Located> arguments = call.arguments(1, 2);
    Located list = arguments.get(0);
    return arguments.size() == 2 && list.value() instanceof Items
        ? call.parser.map(arguments.get(1).value(), list)
        : new Answer("List");
  }

  @Override
  protected boolean statement(Script script) {
    Tokens tokens = script.tokens;
    if (tokens.accept(ASIDE) == null) {
      return false;
    }
    for (int next = tokens.peekAcrossLines();
        next != ';' && next != CleanText.END;
        next = tokens.peekAcrossLines()) {
      if (next == '"') {
        tokens.string();
      } else {
        tokens.text.next();
      }
    }
    return true;
  }
}
