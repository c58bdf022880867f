package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Candidates.Part;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** SymPy, whose points start at 0 and whose permutations have a size. */
final class SymPy extends Python {
  private static final List<Operator> OPERATORS =
      Operator.table(
          List.of("==", "!=", "in"),
          Operator.left("^", 2, Operation.CONJUGATE),
          Operator.left("*", 4, Operation.MULTIPLY),
          Operator.left("/", 4, Operation.DIVIDE),
          Operator.left("//", 4, Operation.ASK),
          Operator.left("%", 4, Operation.ASK),
          Operator.prefix("~", 5, Operation.INVERT),
          Operator.right("**", 6, Operation.POWER));

  SymPy() {
    super(
        List.of("sympy", "python"),
        new Rules(OPERATORS, COMMENTS, PROMPT, Set.of(Rules.Trait.FROM_ZERO, Rules.Trait.TUPLES)),
        new Clue(Evidence.SIGNATURE, imports("sympy")),
        new Clue(
            Evidence.SYNTAX,
            "(?i)\\b(?:Permutation|Cycle)\\s*+\\(\\s*+[\\d*]|\\bPermutation\\(.*\\bsize\\s*+="
                + "|\\bPermutationGroup\\s*+\\([\\s\\[]*+\\(\\d++[ )]"),
        new Clue(Evidence.HINT, "(?i)\\bPermutation(?:Group)?" + ARGUMENTS));
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "permutation", "cycle" -> SymPy::permutation;
      case "permutationgroup" -> SymPy::group;
      case "cyclicgroup" -> call -> Builtins.family("Cyclic", call);
      default -> super.function(name);
    };
  }

  /** a.commutator(b) is b⁻¹a⁻¹ba, the inverse of GAP's. */
  @Override
  protected @Nullable Function<Call, Value> method(String name, Located receiver) {
    return name.equals("commutator")
        ? call -> call.parser.arithmetic.commutator(call.only().value(), receiver.value())
        : null;
  }

  /** p(1, 2) is p times that cycle, but p(1) is the image of a point. */
  @Override
  protected @Nullable Value apply(Located value, Parser parser) {
    if (!(value.value() instanceof SparsePermutation first) || !parser.cycles.atCycle(false)) {
      return null;
    }
    SparsePermutation more = parser.cycles.read();
    return more.moved.length == 0
            && more.extent.claim() == Extent.Claim.IF_FROM_ZERO
            && more.extent.greatest() <= first.extent.greatest()
        ? new Answer("the image of a point")
        : parser.arithmetic.product(List.of(first, more));
  }

  /** Permutation(0, 1, 2) is a cycle, but Permutation([0, 1, 2]) a list of images. */
  private static Value permutation(Call call) {
    Place place = call.place;
    Located keyword = call.keyword("size");
    int size = keyword == null ? 0 : Extent.checkedPoint(Value.whole(keyword), place);
    Located argument = call.list() instanceof Row ? null : call.only();
    SparsePermutation permutation;
    if (argument == null) {
      permutation =
          Generators.cycles(List.of(new Located(call.list(), place)), call.context).product(place);
    } else if (argument.value() instanceof SparsePermutation given) {
      permutation = given;
    } else if (Value.untupled(argument.value()) instanceof Items cycles) {
      permutation = Generators.cycles(cycles.items(), call.context).product(place);
    } else {
      permutation =
          SparsePermutation.ofImages(Generators.integers(argument, call.context), 0, place);
    }
    return permutation.within(Extent.declared(0, size), place);
  }

  private static Value group(Call call) {
    for (Located argument : call.arguments()) {
      Value list = Value.untupled(argument.value());
      for (Located item : list instanceof Items items ? items.items() : List.of(argument)) {
        Value.require(item, SparsePermutation.class, "a Permutation");
      }
    }
    call.context.doubts.giveSizes();
    Group group = Builtins.group(call);
    return new Group(
        group.generators(), group.extent().merge(Extent.declared(0, 1), call.place), null);
  }

  @Override
  protected Group generators(List<Part> parts, ReadContext context) {
    Group group = super.generators(parts, context);
    Extent fromZero = new Extent(0, -1, Extent.Claim.NOTHING);
    return parts.isEmpty() || context.expected.shape() != null
        ? group
        : new Group(
            group.generators(),
            group.extent().merge(fromZero, parts.get(0).located().place()),
            null);
  }
}
