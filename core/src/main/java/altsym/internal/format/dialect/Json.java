package altsym.internal.format.dialect;

import altsym.internal.format.script.Call;
import altsym.internal.format.script.Lists;
import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.text.Comments;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext.Notation;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Whole;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON, and the lists of images that Python, NumPy and their like print in square brackets. */
final class Json extends ScriptDialect {

  static final Json LISTS =
      new Json(
          "json",
          new Clue(
              Evidence.HINT,
              "\\A\\s*+(?:\\(?\\[[\\s\\[]*+[-\\d\"\\]]|[\\s\\[]*+\\{\\s*+(?:\"\"|\\w++)\\s*+:)|\\barray\\(\\["));

  /** The same syntax, in which the user says that lists are cycles. */
  static final Json CYCLE_LISTS = new Json("cycle-lists");

  private Json(String name, Clue... clues) {
    super(
        List.of(name),
        new Rules(Cycles.OPERATORS, Comments.USUAL, null, Set.of(Rules.Trait.PLAIN)),
        clues);
  }

  /**
   * Reads pynauty's answer: generators, the order as mantissa and exponent, orbits, their number.
   */
  @Override
  protected Value tuple(Located list, Parser parser) {
    List<Located> items = Lists.unpack(list.value(), list.place());
    if (items.size() == 5
        && items.get(2).value() instanceof Whole
        && items.get(3).value() instanceof Row orbits
        && items.get(4).value() instanceof Whole) {
      Group group = Generators.group(items.subList(0, 1), null, parser.context);
      return new Group(group.generators(), Extent.declared(0, orbits.entries.length), null);
    }
    return parser.context.expected.notation() == Notation.IMAGES
        ? list.value()
        : super.tuple(list, parser);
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
