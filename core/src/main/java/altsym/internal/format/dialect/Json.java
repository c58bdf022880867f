package altsym.internal.format.dialect;

import altsym.internal.format.script.Call;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.Comments;
import altsym.internal.format.value.Value;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON, and the lists of images that Python, NumPy and their like print in square brackets. */
final class Json extends ScriptDialect {

  Json() {
    super(
        List.of("json"),
        new Rules(Cycles.OPERATORS, Comments.USUAL, null, Set.of()),
        new Clue(
            Evidence.HINT,
            "\\A\\s*+(?:\\[[\\s\\[]*+[-\\d\"]|[\\s\\[]*+\\{\\s*+(?:\"\"|\\w++)\\s*+:)|\\barray\\(\\["));
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return name.equals("array") ? Json::array : null;
  }

  private static Value array(Call call) {
    call.parser.ask("dtype", () -> call.keyword("dtype"));
    return call.only().value();
  }
}
