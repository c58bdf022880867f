package altsym.internal.format.script;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Scalar;
import altsym.internal.format.value.Value.Text;
import altsym.internal.format.value.Value.Whole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what stands between brackets: lists, ranges, rows and arguments. */
public final class Lists {
  /** No function takes more numbers than this before an argument of another kind. */
  private static final int MOST_LOOSE_NUMBERS = 8;

  private static final Pattern KEYWORD = Pattern.compile("(\\w++)\\s*+=(?!=)");

  /** Where := assigns, = compares. */
  private static final Pattern COMPONENT = Pattern.compile("(\\w++)\\s*+:=");

  private final Parser parser;
  private final Tokens tokens;

  Lists(Parser parser) {
    this.parser = parser;
    this.tokens = parser.tokens;
  }

  /** Reads a list with its brackets. Items such as size=6 go into the map, if there is one. */
  public Value read(char opening, char closing, @Nullable Map<String, Located> keywords) {
    tokens.open(opening);
    Value list = items(null, closing, keywords);
    tokens.close(closing);
    return list;
  }

  /**
   * Reads a {@link Row}, {@link Items} or a {@code Range}, up to the bracket or a colon.
   *
   * @param first the first item, if it has been read
   */
  public Value items(
      @Nullable Located first, char closing, @Nullable Map<String, Located> keywords) {
    Collector list = new Collector(closing);
    for (Located item = first;
        item != null || (tokens.peek() != closing && tokens.peek() != ':');
        item = null) {
      Matcher keyword =
          keywords != null && Tokens.startsWord(tokens.peek())
              ? tokens.accept(parser.rules.needsSemicolons() ? COMPONENT : KEYWORD)
              : null;
      if (keywords != null && keyword != null) {
        keywords.put(keyword.group(1), parser.located());
      } else if (keywords != null && tokens.accept('*')) {
        list.spread(parser.located());
      } else {
        item = item != null ? item : list.atLooseNumber() ? parser.signed() : parser.located();
        if (tokens.accept('.', '.')) {
          return range(item, list.numbers.size() + list.items.size());
        }
        list.add(item);
      }
      list.separator(item);
    }
    return list.build();
  }

  private Value range(Located first, int before) {
    if (before > 0) {
      throw first.refuse("a range with a step is not supported");
    }
    return Builtins.range(Value.whole(first), Value.whole(parser.located()), first.place());
  }

  /** Returns the items of a list one by one. */
  public static List<Located> unpack(Value list, Place place) {
    if (list instanceof Items items) {
      return items.items();
    }
    if (!(list instanceof Row row) || row.entries.length > MOST_LOOSE_NUMBERS) {
      throw place.refuse("these are not the arguments that the function takes");
    }
    List<Located> items = new ArrayList<>();
    for (int entry : row.entries) {
      items.add(
          new Located(row.field == null ? new Whole(entry) : new Scalar(row.field, entry), place));
    }
    return items;
  }

  /** The items so far, held as numbers for as long as they are numbers. */
  private final class Collector {
    private final char closing;
    private final Row.Builder numbers = new Row.Builder();
    private final List<Located> items = new ArrayList<>();

    /** The number of entries before each semicolon, which ends a row in PARI, Julia and MATLAB. */
    private final IntList rowEnds = new IntList();

    private boolean commas;

    Collector(char closing) {
      this.closing = closing;
    }

    /** Tells whether a number comes next that a blank parts from a negative one, as in [1 -1]. */
    boolean atLooseNumber() {
      CleanText text = tokens.text;
      int at = text.peek() == '-' ? 1 : 0;
      while (!commas && closing == ']' && CleanText.isDigit(text.peek(at))) {
        at++;
      }
      boolean number = at > 0 && CleanText.isDigit(text.peek(at - 1)) && text.peek(at) == ' ';
      while (number && text.peek(at) == ' ') {
        at++;
      }
      return number && text.peek(at) == '-' && CleanText.isDigit(text.peek(at + 1));
    }

    void add(Located item) {
      Value value = item.value();
      if (items.isEmpty() && numbers.add(value, item.place())) {
        return;
      }
      if (items.isEmpty()) {
        boolean inList = closing == ']' && !(value instanceof Text || value instanceof Answer);
        if (numbers.size() > (inList ? 0 : MOST_LOOSE_NUMBERS)) {
          throw item.refuse("expected a number, but found " + Value.describe(value));
        }
        items.addAll(unpack(numbers.build(), item.place()));
      }
      if (!parser.knowsShape() && value instanceof Row row && row.field != null) {
        Shape.checkedDimension(row.entries.length, item.place());
      }
      items.add(item);
    }

    /** Adds the items of Python's *list. */
    void spread(Located list) {
      if (Value.untupled(list.value()) instanceof Items all) {
        parser.context.charge(all.items().size());
        all.items().forEach(this::add);
      } else {
        for (int entry : Generators.integers(list, parser.context)) {
          add(new Located(new Whole(entry), list.place()));
        }
      }
    }

    /** NumPy and MATLAB print numbers and rows without commas. */
    void separator(@Nullable Located last) {
      int next = tokens.peek();
      boolean loose =
          (last != null && last.value() instanceof Row)
              ? next == '['
              : items.isEmpty() && (CleanText.isDigit(next) || next == '-');
      // Julia needs no comma at the end of a line.
      loose |= next == '(' && last != null && parser.cycles.justRead(last.value());
      if (tokens.accept(',')) {
        commas = true;
      } else if (tokens.accept(';')) {
        rowEnds.add(numbers.size());
      } else if (!loose && next != closing && next != ':') {
        throw parser.expected("',' or '" + closing + "'");
      }
    }

    Value build() {
      if (!items.isEmpty()) {
        return new Items(items);
      }
      Row all = numbers.build();
      if (rowEnds.size() == 0 || rowEnds.get(0) == 1 || rowEnds.get(0) == numbers.size()) {
        return all;
      }
      rowEnds.add(numbers.size());
      for (int row = 0, start = 0; start < numbers.size(); start = rowEnds.get(row++)) {
        if (rowEnds.get(row) - start != rowEnds.get(0)) {
          throw tokens.refuse("the rows between these semicolons differ in length");
        }
        int[] entries = Arrays.copyOfRange(all.entries, start, rowEnds.get(row));
        items.add(new Located(new Row(all.field, entries), tokens.place()));
      }
      return new Items(items);
    }
  }
}
