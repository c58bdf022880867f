package altsym.format.dialect;

import altsym.format.script.Builtins;
import altsym.format.script.Call;
import altsym.format.script.Language;
import altsym.format.script.Lists;
import altsym.format.script.Operator;
import altsym.format.script.Operator.Operation;
import altsym.format.script.Parser;
import altsym.format.script.Script;
import altsym.format.text.CleanText;
import altsym.format.text.Comments;
import altsym.format.value.Extent;
import altsym.format.value.Generators;
import altsym.format.value.ReadContext;
import altsym.format.value.SparsePermutation;
import altsym.format.value.Value;
import altsym.format.value.Value.Group;
import altsym.format.value.Value.Located;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Wolfram Language, with lists in braces and arguments in square brackets. */
final class Mathematica extends Language implements Dialect {
  private static final List<Operator> OPERATORS =
      Operator.table(
          List.of("==", "==="),
          Operator.left("//", 0, Operation.PIPE),
          Operator.right("/@", 7, Operation.MAP),
          Operator.right("@", 8, Operation.APPLY));

  private static final Comments COMMENTS =
      new Comments(List.of(), "(*", "*)", Pattern.compile("%\\d*+ *+//"));

  private static final Pattern PROMPT = Pattern.compile("In\\[\\d++]:= ?");
  private static final Pattern SIGNATURE = Pattern.compile("In\\[\\d++]:=|Out\\[\\d++]=");
  private static final Pattern SYNTAX =
      Pattern.compile(
          "\\b(?:Cycles|Permutation(?:Group|Cycles)|(?:Symmetric|Alternating|Cyclic)Group)(?:\\[| /?@)");
  private static final Pattern HINT = Pattern.compile("\\{\\s*+\\{\\s*+-?\\d");
  private static final Pattern OUTPUT = Pattern.compile("Out\\[\\d++]=");

  @Override
  public List<String> names() {
    return List.of("mathematica", "wolfram");
  }

  @Override
  public Evidence evidence(CleanText text) {
    return text.shows(SIGNATURE)
        ? Evidence.SIGNATURE
        : text.shows(SYNTAX) ? Evidence.SYNTAX : text.shows(HINT) ? Evidence.HINT : Evidence.NONE;
  }

  @Override
  protected List<Operator> operators() {
    return OPERATORS;
  }

  @Override
  protected Pattern prompt() {
    return PROMPT;
  }

  @Override
  protected Comments comments() {
    return COMMENTS;
  }

  @Override
  protected char callBracket() {
    return '[';
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "cycles" -> Mathematica::cycles;
      case "permutationcycles" -> call -> Builtins.images(call.only(), call.context);
      case "permutationgroup" -> Builtins::group;
      case "permutationproduct" -> call -> call.parser.arithmetic.product(permutations(call));
      case "inversepermutation" ->
          call -> call.parser.arithmetic.inverse(permutation(call.only(), call));
      case "permutationpower" -> Mathematica::power;
      case "symmetricgroup" -> call -> Builtins.family("Sym", call);
      case "alternatinggroup" -> call -> Builtins.family("Alt", call);
      case "cyclicgroup" -> call -> Builtins.family("Cyclic", call);
      default -> null;
    };
  }

  @Override
  protected boolean statement(Script script) {
    return script.tokens.accept(OUTPUT) != null;
  }

  @Override
  protected @Nullable Value atom(Parser parser) {
    if (parser.tokens.peek() == '{') {
      return parser.lists.read('{', '}', null);
    }
    return Pari.lastResult(parser.tokens);
  }

  @Override
  protected Group generators(List<Located> values, ReadContext context) {
    Group group = super.generators(values, context);
    if (Extent.of(group).origin() == 0) {
      throw values.get(0).place().refuse("Mathematica has no point 0");
    }
    return group;
  }

  private static Value cycles(Call call) {
    return Generators.cycles(Lists.unpack(call.only().value(), call.place), call.context)
        .disjointProduct(call.place);
  }

  private static Value power(Call call) {
    List<Located> pair = call.arguments(2, 2);
    return call.parser.arithmetic.power(permutation(pair.get(0), call), pair.get(1).value());
  }

  private static List<Value> permutations(Call call) {
    return call.arguments().stream().map(each -> permutation(each, call)).toList();
  }

  /** A list of images serves wherever Cycles do. */
  private static Value permutation(Located argument, Call call) {
    return argument.value() instanceof SparsePermutation
        ? argument.value()
        : Builtins.images(argument, call.context);
  }
}
