package altsym.format.dialect;

import altsym.format.script.Call;
import altsym.format.script.Language;
import altsym.format.script.Operator;
import altsym.format.text.CleanText;
import altsym.format.value.Value;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** JSON, and the lists of images that Python, NumPy and their like print in square brackets. */
final class Json extends Language implements Dialect {
  private static final Pattern START =
      Pattern.compile(
          "\\A\\s*+(?:\\[[\\s\\[]*+[-\\d\"]|[\\s\\[]*+\\{\\s*+(?:\"\"|\\w++)\\s*+:)|\\barray\\(\\[");

  @Override
  public List<String> names() {
    return List.of("json");
  }

  @Override
  public Evidence evidence(CleanText text) {
    return text.shows(START) ? Evidence.HINT : Evidence.NONE;
  }

  @Override
  protected List<Operator> operators() {
    return Cycles.OPERATORS;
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
