package altsym.internal.format.dialect;

import altsym.internal.format.script.Builtins;
import altsym.internal.format.script.Call;
import altsym.internal.format.script.CycleReader;
import altsym.internal.format.script.Lists;
import altsym.internal.format.script.Operator;
import altsym.internal.format.script.Operator.Operation;
import altsym.internal.format.script.Parents;
import altsym.internal.format.script.Parser;
import altsym.internal.format.script.Rules;
import altsym.internal.format.script.Script;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Comments;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Field;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Whole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** OSCAR, and the lists that Julia prints. */
final class Oscar extends ScriptDialect {
  private static final List<Operator> OPERATORS =
      Operator.table(
          List.of("==", "!=", "in"),
          Operator.left(":", 2, Operation.RANGE),
          Operator.left("*", 4, Operation.MULTIPLY),
          Operator.left("/", 4, Operation.DIVIDE),
          Operator.right("^", 6, Operation.POWER_OR_CONJUGATE));

  private static final Comments COMMENTS = new Comments(List.of("#"), "#=", "=#", null);

  private static final Pattern PROMPT = Pattern.compile("julia> ?");
  private static final Pattern DEGREE_FIRST = Pattern.compile("\\(\\d++, *+[(\\[]");
  private static final Pattern USING = Pattern.compile("using [\\w, .]++|@(?:show|time) ");
  private static final Pattern HEADING = Pattern.compile("(\\d{1,9})-element \\w++\\{.*}:");
  private static final Pattern MATRIX =
      Pattern.compile("([1-9]\\d{0,7})[×x]([1-9]\\d{0,7}) (?:Matrix|Array)\\{.*}:");
  private static final Pattern MACRO = Pattern.compile("@(perm|permutation_group)\\b");

  Oscar() {
    super(
        List.of("oscar", "julia"),
        new Rules(OPERATORS, COMMENTS, PROMPT, Set.of()),
        new Clue(
            Evidence.SIGNATURE,
            "(?m)^\\s*+(?:julia>|using Oscar|\\d++(?:-element|[×x]\\d++) \\w++\\{)"),
        new Clue(
            Evidence.SYNTAX,
            "\\b(?:cperm|(?:permutation|symmetric|alternating|matrix)_group)\\(|\\bperm\\((?:\\[|\\w++,)|@perm\\b"));
  }

  @Override
  protected @Nullable Function<Call, Value> function(String name) {
    return switch (name) {
      case "cperm" -> call -> permutation(call, true);
      case "perm" -> call -> permutation(call, false);
      case "permutation_group" -> call -> onPoints(call.arguments(2, 2), call.parser);
      case "sub" -> Oscar::subgroup;
      case "symmetric_group" -> call -> Builtins.family("Sym", call);
      case "alternating_group" -> call -> Builtins.family("Alt", call);
      case "inv" -> Builtins::inverse;
      case "comm" -> Builtins::commutator;
      case "one" -> Builtins::one;
      case "gf" -> Builtins::field;
      case "gen" ->
          call -> Builtins.generator(Value.require(call.only(), Field.class, "a field").field());
      case "gl", "sl" -> Builtins::linearGroup;
      case "matrix" -> Builtins::matrix;
      case "matrix_group" -> Oscar::matrixGroup;
      default -> null;
    };
  }

  @Override
  public Located read(CleanText text, ReadContext context) {
    return read(text, context, CycleReader.Style.LINES);
  }

  @Override
  protected @Nullable Value apply(Located value, Parser parser) {
    return Parents.member(value, parser);
  }

  /** Reads a printed vector, whose heading says how many items it has. */
  @Override
  protected boolean statement(Script script) {
    Tokens tokens = script.tokens;
    Place place = tokens.place();
    Matcher size = tokens.accept(MATRIX);
    if (size != null) {
      script.add(
          matrix(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)), script.parser),
          place);
      return true;
    }
    Matcher heading = tokens.accept(HEADING);
    if (heading == null) {
      return tokens.accept(USING) != null;
    }
    Row.Builder numbers = new Row.Builder();
    List<Located> items = new ArrayList<>();
    for (int left = Integer.parseInt(heading.group(1)); left > 0; left--) {
      if (tokens.peekAcrossLines() == CleanText.END) {
        throw place.refuse("the last " + left + " items of this vector are missing");
      }
      Located item = script.parser.located();
      if (!items.isEmpty() || !numbers.add(item.value(), item.place())) {
        items.add(item);
      }
    }
    if (numbers.size() > 0 && !items.isEmpty()) {
      throw place.refuse("this vector has both numbers and lists");
    }
    script.add(items.isEmpty() ? numbers.build() : new Items(items), place);
    return true;
  }

  /** Returns the rows of a printed matrix, or its columns if they alone are lists of images. */
  private static Value matrix(int height, int width, Parser parser) {
    Place place = parser.tokens.place();
    Row.Builder numbers = new Row.Builder();
    while (numbers.size() < (long) height * width) {
      parser.tokens.peekAcrossLines();
      numbers.add(new Whole(Value.whole(parser.signed())), place);
    }
    int[] entries = numbers.build().entries;
    List<Located> rows = new ArrayList<>();
    List<Located> columns = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      rows.add(
          new Located(
              new Row(null, Arrays.copyOfRange(entries, i * width, (i + 1) * width)), place));
    }
    for (int j = 0; j < width; j++) {
      int[] column =
          IntStream.iterate(j, at -> at < entries.length, at -> at + width)
              .map(at -> entries[at])
              .toArray();
      columns.add(new Located(new Row(null, column), place));
    }
    boolean byColumns = parser.context.expected.field() == null && areImages(columns);
    if (byColumns && areImages(rows) && height > 2) {
      throw place.refuse("the rows or the columns could be the generators; print them as vectors");
    }
    return new Items(byColumns ? columns : rows);
  }

  private static boolean areImages(List<Located> lists) {
    return lists.stream()
        .map(list -> ((Row) list.value()).entries)
        .allMatch(
            list ->
                Arrays.stream(list)
                        .filter(image -> image >= 0 && image <= list.length)
                        .distinct()
                        .count()
                    == list.length);
  }

  /** Reads a macro, whose arguments stand in brackets or else between blanks. */
  @Override
  protected @Nullable Value atom(Parser parser) {
    Tokens tokens = parser.tokens;
    Place place = tokens.place();
    Matcher macro = tokens.peek() == '@' ? tokens.accept(MACRO) : null;
    if (macro == null) {
      return null;
    }
    boolean group = !macro.group(1).equals("perm");
    List<Located> arguments = new ArrayList<>();
    if (tokens.text.peek() == '('
        && (group || !parser.cycles.atCycle(false) || tokens.match(DEGREE_FIRST) != null)) {
      arguments.addAll(Lists.unpack(parser.lists.read('(', ')', null), place));
    } else {
      if (tokens.peek() != '(' && tokens.peek() != '[') {
        arguments.add(parser.numberOrName());
      }
      arguments.add(parser.located());
    }
    if (group) {
      return parser.variables.made(onPoints(arguments, parser));
    }
    if (arguments.isEmpty() || arguments.size() > 2) {
      throw place.refuse("'@perm' takes cycles, and a degree before them");
    }
    Located cycles = arguments.get(arguments.size() - 1);
    if (arguments.size() == 1) {
      return cycles.value();
    }
    Group all = onPoints(arguments, parser);
    List<Located> members = new ArrayList<>();
    all.generators().forEach(each -> members.add(each.with(Parents.coerce(all, each, parser))));
    return cycles.value() instanceof Items ? new Items(members) : members.get(0).value();
  }

  /** Returns the group of a degree or a parent, and the generators after it. */
  private static Group onPoints(List<Located> arguments, Parser parser) {
    if (arguments.isEmpty()) {
      throw parser.tokens.refuse("expected a degree and generators");
    }
    Located first = arguments.get(0);
    Value parent =
        first.value() instanceof Whole degree
            ? Parents.symmetric(degree.number(), first.place())
            : first.value();
    return Parents.subgroup(parent, arguments.subList(1, arguments.size()), first.place(), parser);
  }

  /** The field and the dimension may come before the generators. */
  private static Value matrixGroup(Call call) {
    List<Located> arguments = call.arguments();
    if (arguments.size() == 3 && arguments.get(0).value() instanceof Field field) {
      Shape shape = Shape.of(field.field(), Value.whole(arguments.get(1)), call.place);
      return Parents.subgroup(shape, arguments.subList(2, 3), call.place, call.parser);
    }
    return Builtins.group(call);
  }

  /** sub(G, gens) gives the group and its embedding, so [1] often follows. */
  private static Value subgroup(Call call) {
    Group group = onPoints(call.arguments(), call.parser);
    CleanText text = call.parser.tokens.text;
    text.skip(text.at("[1]") ? 3 : 0);
    return group;
  }

  /** cperm takes cycles, or one list of them, and perm takes images. A group may come first. */
  private static Value permutation(Call call, boolean cycles) {
    List<Located> lists = call.arguments();
    Value parent = lists.isEmpty() ? null : lists.get(0).value();
    parent = parent != null && Value.isGroup(parent) ? parent : null;
    lists = lists.subList(parent == null ? 0 : 1, lists.size());
    if (!cycles && lists.size() != 1) {
      throw call.place.refuse("'perm' takes one list of images");
    }
    if (cycles && lists.size() == 1 && lists.get(0).value() instanceof Items inner) {
      lists = inner.items();
    }
    Value value =
        cycles
            ? Generators.cycles(lists, call.context).product(call.place)
            : Builtins.images(lists.get(0), call.context);
    return parent == null
        ? value
        : Parents.coerce(parent, new Located(value, call.place), call.parser);
  }
}
