package altsym.internal.format.value;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Text;
import altsym.internal.format.value.Value.Tuple;
import altsym.internal.format.value.Value.Whole;
import altsym.perm.Permutation;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * The points of an input that are no natural numbers: negative numbers, strings and tuples. While
 * the input is read, each stands for a label above all numbered points.
 *
 * <p>A name is held as cycles show it: -3, 'top' or (0,1).
 */
public final class PointNames {
  private static final int FIRST_LABEL = Permutation.MAX_DEGREE + 1;
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,8}");

  /** Numbers by size, then the other names, the shorter first. */
  public static final Comparator<String> ORDER =
      Comparator.comparing((String name) -> isInteger(name) ? Long.parseLong(name) : Long.MAX_VALUE)
          .thenComparing(String::length)
          .thenComparing(Comparator.naturalOrder());

  /**
   * Whether tuples are known to be points, as they are in the elements of a group that has such.
   */
  public final boolean tuples;

  private final List<String> names = new ArrayList<>();
  private final Map<String, Integer> labels = new HashMap<>();

  public PointNames(boolean tuples) {
    this.tuples = tuples;
  }

  /** Returns the label of a point, which for a natural number is that number. */
  public int label(String name) {
    if (CleanText.isDigit(name.charAt(0))) {
      return Integer.parseInt(name);
    }
    if (labels.putIfAbsent(name, FIRST_LABEL + names.size()) == null) {
      names.add(name);
    }
    return Objects.requireNonNull(labels.get(name));
  }

  public String name(int label) {
    return isNamed(label) ? names.get(label - FIRST_LABEL) : String.valueOf(label);
  }

  public static boolean isNamed(int label) {
    return label >= FIRST_LABEL;
  }

  public static boolean isInteger(String name) {
    return INTEGER.matcher(name).matches();
  }

  /** Returns the name of the point that is this string. */
  public static String quoted(String string) {
    return "'" + string.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
  }

  /** Returns the string in a name, and a name of another kind as it is. */
  public static String unquoted(String name) {
    return name.startsWith("'") ? tokens(name).string() : name;
  }

  /** Reads a name as it stands in a cycle. */
  public static String read(Tokens tokens) {
    int next = tokens.peek();
    Place place = tokens.place();
    if (next == '\'' || next == '"') {
      return of(new Located(new Text(tokens.string()), place));
    } else if (next == '(') {
      StringJoiner tuple = new StringJoiner(",", "(", ")");
      tokens.open('(');
      do {
        tuple.add(read(tokens));
      } while (tokens.accept(',') && tokens.peek() != ')');
      tokens.close(')');
      return tuple.toString();
    }
    int sign = tokens.accept('-') ? -1 : 1;
    if (!CleanText.isDigit(tokens.text.peek())) {
      throw tokens.expected("a point");
    }
    return String.valueOf(sign * Extent.checkedPoint(tokens.digits(), place));
  }

  /** Returns the name that a whole text spells. */
  public static String parse(String text) {
    Tokens tokens = tokens(text);
    String name = read(tokens);
    if (tokens.peek() != CleanText.END) {
      throw tokens.expected("one point");
    }
    return name;
  }

  private static Tokens tokens(String text) {
    return new Tokens(new CleanText(new Place(Place.quote(text), 1), new StringReader(text)));
  }

  /** Parts a list of names at the commas outside quotes and brackets. */
  public static List<String> split(String list) {
    List<String> names = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int at = 0; at < list.length(); at++) {
      char next = list.charAt(at);
      if (quote != 0) {
        at += next == '\\' ? 1 : 0;
        quote = next == quote ? 0 : quote;
      } else if (next == ',' && depth == 0) {
        names.add(list.substring(start, at).strip());
        start = at + 1;
      } else {
        quote = next == '\'' || next == '"' ? next : 0;
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      }
    }
    names.add(list.substring(start).strip());
    return names;
  }

  /** Returns the names of the items of a list or a tuple in a script. */
  static List<String> ofItems(Located list) {
    Value items = Value.untupled(list.value());
    return items instanceof Row row && row.field == null
        ? Arrays.stream(row.entries).mapToObj(entry -> of(list.with(new Whole(entry)))).toList()
        : Value.require(list.with(items), Items.class, "a list of points").items().stream()
            .map(PointNames::of)
            .toList();
  }

  private static String of(Located point) {
    if (point.value() instanceof Whole whole) {
      Extent.checkedPoint(Math.abs(whole.number()), point.place());
      return String.valueOf(whole.number());
    } else if (point.value() instanceof Tuple) {
      return "(" + String.join(",", ofItems(point)) + ")";
    }
    String text = Value.require(point, Text.class, "a point").text();
    if (Generators.startsLikeData(text)) {
      throw point.refuse(Place.quote(text) + " could be a generator, so it is no point");
    }
    return quoted(text);
  }
}
