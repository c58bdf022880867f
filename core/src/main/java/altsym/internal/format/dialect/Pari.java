package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.script.Script;
import altsym.internal.format.text.Comments;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PARI/GP, in which a * b applies b first. */
final class Pari extends ScriptDialect {
  private static final List<Operator> OPERATORS =
      Operator.table(
          List.of("==", "!="),
          Operator.left("*", 4, Operation.COMPOSE),
          Operator.right("^", 6, Operation.POWER));

  private static final Comments COMMENTS =
      new Comments(List.of("\\\\"), "/*", "*/", Pattern.compile("%\\d++ ="));

  private static final Pattern PROMPT = Pattern.compile("\\? |(?:\\([\\d:]++\\) )?gp ?> ?");
  private static final Pattern OUTPUT = Pattern.compile("%\\d++ =");

  Pari() {
    super(
        List.of("pari", "gp"),
        new Rules(OPERATORS, COMMENTS, PROMPT, Set.of()),
        new Clue(Evidence.SYNTAX, "\\b(?:Vecsmall|Mod)\\("));
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "vecsmall" ->
          call ->
              SparsePermutation.ofImages(
                  Generators.integers(call.only(), call.context), 1, call.place);
      case "mod" -> Builtins::residue;
      default -> null;
    };
  }

  @Override
  protected boolean statement(Script script) {
    return script.tokens.accept(OUTPUT) != null;
  }

  @Override
  protected @Nullable Value atom(Parser parser) {
    return lastResult(parser.tokens);
  }
}
