package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.Lists;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.script.Script;
import altsym.internal.format.text.Comments;
import altsym.internal.format.value.Candidates.Part;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Wolfram Language, with lists in braces and arguments in square brackets. */
final class Mathematica extends ScriptDialect {
  private static final List<Operator> OPERATORS =
      Operator.table(
          List.of("==", "==="),
          Operator.left("//", 0, Operation.PIPE),
          Operator.right("/@", 7, Operation.MAP),
          Operator.right("@", 8, Operation.APPLY));

  private static final Comments COMMENTS =
      new Comments(List.of(), "(*", "*)", Pattern.compile("%\\d*+ *+//"));

  private static final Pattern PROMPT = Pattern.compile("In\\[\\d++]:= ?");
  private static final Pattern OUTPUT = Pattern.compile("Out\\[\\d++]=");

  Mathematica() {
    super(
        List.of("mathematica", "wolfram"),
        new Rules(OPERATORS, COMMENTS, PROMPT, Set.of(Rules.Trait.SQUARE_CALLS)),
        new Clue(Evidence.SIGNATURE, "In\\[\\d++]:=|Out\\[\\d++]="),
        new Clue(
            Evidence.SYNTAX,
            "\\b(?:Cycles|Permutation(?:Group|Cycles)|(?:Symmetric|Alternating|Cyclic)Group)(?:\\[| /?@)"),
        new Clue(Evidence.HINT, "\\{\\s*+\\{\\s*+-?\\d"));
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
      case "range" -> Mathematica::range;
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
    return lastResult(parser.tokens);
  }

  @Override
  protected Group generators(List<Part> parts, ReadContext context) {
    Group group = super.generators(parts, context);
    if (Extent.of(group).origin() == 0) {
      throw parts.get(0).located().refuse("Mathematica has no point 0");
    }
    return group;
  }

  private static Value cycles(Call call) {
    return Generators.cycles(Lists.unpack(call.only().value(), call.place), call.context)
        .disjointProduct(call.place);
  }

  private static Value range(Call call) {
    List<Located> ends = call.arguments(1, 2);
    long first = ends.size() == 1 ? 1 : Value.whole(ends.get(0));
    return Builtins.range(first, Value.whole(ends.get(ends.size() - 1)), call.place);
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
