package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.CycleReader;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Fixity;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Comments;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Located;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cycles as people write them, with names, labels and titles; and altsym's group expressions. */
final class Cycles extends ScriptDialect {
  static final List<Operator> OPERATORS =
      Operator.table(
          List.of(),
          Operator.left("*", 4, Operation.MULTIPLY),
          Operator.left("/", 4, Operation.DIVIDE),
          new Operator("^", 6, Fixity.NONE, Operation.POWER_OR_CONJUGATE),
          new Operator("**", 6, Fixity.NONE, Operation.POWER_OR_CONJUGATE));

  private static final Pattern RUN_TOGETHER =
      Pattern.compile("(?m)(?:^|[\\[<{,;:=).*-]|^(?:gen|perm|g)\\d*+ )\\s*+\\(\\d{2,}+\\)");
  private static final Pattern SEPARATED = Pattern.compile("\\(\\s*+\\d++[,; ]\\s*+\\d");

  Cycles() {
    super(
        List.of("cycles", "expression"),
        new Rules(OPERATORS, Comments.USUAL, null, Set.of(Rules.Trait.PLAIN)));
  }

  @Override
  public Evidence evidence(CleanText text) {
    return runsTogether(text) ? Evidence.HINT : Evidence.FALLBACK;
  }

  static boolean runsTogether(CleanText text) {
    return !text.shows(SEPARATED) && text.shows(RUN_TOGETHER);
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "sym" -> call -> Builtins.giant("Sym", call);
      case "alt" -> call -> Builtins.giant("Alt", call);
      default -> null;
    };
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    return read(
        text, context, runsTogether(text) ? CycleReader.Style.DIGITS : CycleReader.Style.SEPARATED);
  }
}
