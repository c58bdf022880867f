package altsym.internal.format.script;

import altsym.internal.format.text.Place;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of a function. Its arguments are read when they are first asked for. */
public final class Call {
  public final Parser parser;
  public final ReadContext context;
  public final Place place;
  final String name;

  private final Map<String, Located> keywords = new LinkedHashMap<>();
  private @Nullable Value list;

  Call(Parser parser, String name, Place place) {
    this.parser = parser;
    this.context = parser.context;
    this.name = name;
    this.place = place;
  }

  /** Makes a call whose one argument is known. */
  Call(Parser parser, String name, Located argument) {
    this(parser, name, argument.place());
    list = new Items(List.of(argument));
  }

  /** Returns the arguments without keywords: a {@code Row} if all are numbers. */
  public Value list() {
    if (list == null) {
      char opening = parser.rules.callBracket();
      list = parser.lists.read(opening, opening == '(' ? ')' : ']', keywords);
    }
    return list;
  }

  public List<Located> arguments() {
    return Lists.unpack(list(), place);
  }

  public List<Located> arguments(int least, int most) {
    List<Located> arguments = arguments();
    if (arguments.size() < least || arguments.size() > most) {
      throw place.refuse(Place.quote(name) + " cannot take " + arguments.size() + " arguments");
    }
    return arguments;
  }

  public Located only() {
    return arguments(1, 1).get(0);
  }

  /** Returns an argument such as size=6, if it is there. */
  public @Nullable Located keyword(String keyword) {
    list();
    return keywords.remove(keyword);
  }

  /** Returns all arguments that have keywords. */
  public Map<String, Located> keywords() {
    list();
    Map<String, Located> all = new LinkedHashMap<>(keywords);
    keywords.clear();
    return all;
  }

  /** Returns the function's value, unless it has ignored a keyword, which may change the group. */
  Value evaluate(Function<Call, Value> function) {
    Value value = function.apply(this);
    if (!keywords.isEmpty()) {
      throw place.refuse(
          Place.quote(String.join(", ", keywords.keySet())) + " is no option that altsym reads");
    }
    return value;
  }
}
