package altsym.internal.format.script;

import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Factors;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cycles written side by side, with commas, semicolons or blanks between their points. */
public final class CycleReader {
  /** The conventions of programs and of books. Books mostly multiply from the right. */
  public enum Style {
    /** Cycles may overlap, and are multiplied from the left. */
    SEPARATED,
    /** The same, but a line end parts two permutations even inside brackets. */
    LINES,
    /** Cycles must be disjoint. */
    DISJOINT,
    /** Cycles must be disjoint, and each digit is a point. */
    DIGITS
  }

  private static final Pattern DIGITS = Pattern.compile("\\(\\d++\\)");

  private final Tokens tokens;
  private final ReadContext context;
  final Style style;
  private @Nullable Value last;

  public CycleReader(Tokens tokens, ReadContext context, Style style) {
    this.tokens = tokens;
    this.context = context;
    this.style = style;
  }

  /**
   * Tells whether a cycle comes next, and not an expression in brackets such as (2*Z(3)).
   *
   * @param tuples whether a comma after the first number makes it a tuple
   */
  public boolean atCycle(boolean tuples) {
    if (tokens.peek() != '(') {
      return false;
    }
    CleanText text = tokens.text;
    int at = 1;
    boolean number = false;
    for (; CleanText.isDigit(text.peek(at)) || Character.isWhitespace(text.peek(at)); at++) {
      number |= CleanText.isDigit(text.peek(at));
    }
    int next = text.peek(at);
    return number
        ? "*+^/".indexOf(next) < 0 && !(tuples && next == ',')
        : !Tokens.startsWord(next) && "([-~\"'".indexOf(next) < 0;
  }

  public SparsePermutation read() {
    Place start = tokens.place();
    Factors factors = new Factors();
    int[] first = cycle(factors);
    while (goesOn()) {
      cycle(factors);
    }
    SparsePermutation product =
        style == Style.SEPARATED || style == Style.LINES
            ? factors.product(start)
            : factors.disjointProduct(start);
    if (first.length == 1 && first[0] == product.extent.greatest()) {
      product =
          product.within(new Extent(Extent.UNKNOWN, first[0], Extent.Claim.IF_FROM_ZERO), start);
    }
    last = product;
    return product;
  }

  private boolean goesOn() {
    int line = style == Style.LINES ? tokens.text.line() : 0;
    return tokens.peek() == '('
        && !tokens.atNewCell()
        && (style != Style.LINES || tokens.text.line() == line);
  }

  /** Tells whether a line has a cycle like (123), which in other styles a title may have. */
  boolean runTogetherIn(String line) {
    return style == Style.DIGITS && DIGITS.matcher(line).find();
  }

  /** Tells whether a value is the cycles that were read last, with nothing done to them. */
  boolean justRead(Value value) {
    return value == last;
  }

  private int[] cycle(Factors factors) {
    tokens.open('(');
    Place place = tokens.place();
    IntList points = new IntList();
    while (tokens.peek() != ')') {
      if (points.size() > 0 && style != Style.DIGITS && !tokens.accept(',')) {
        tokens.accept(';');
      }
      if (!CleanText.isDigit(tokens.peek())) {
        throw tokens.expected(points.size() == 0 ? "a point" : "a point or ')'");
      }
      Extent.checkedPoint(points.size() + 1L, place);
      points.add(
          style == Style.DIGITS ? digit() : Extent.checkedPoint(tokens.digits(), tokens.place()));
    }
    tokens.close(')');
    int[] cycle = points.toArray();
    if (style != Style.DIGITS) {
      context.doubts.separated(cycle, place);
    } else if (context.doubts.runTogether(place)) {
      context.note(place, "each digit in a cycle is taken for a point");
    }
    factors.addCycle(cycle, place);
    return cycle;
  }

  private int digit() {
    CleanText text = tokens.text;
    if (text.at("10") || !(CleanText.isDigit(text.peek(1)) || text.peek(1) == ')')) {
      throw tokens.refuse("not every cycle has one digit for each point; write (1,2,3) for (123)");
    }
    return text.next() - '0';
  }
}
