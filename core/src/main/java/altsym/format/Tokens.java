package altsym.format;

import altsym.group.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Words, numbers, strings and brackets, with the blanks and comments of all the languages between
 * them. A line end counts as a blank only inside brackets.
 */
final class Tokens {
  static final long TOO_LARGE = Long.MAX_VALUE;
  static final int MAX_DEPTH = 32;

  /** How much of a line a pattern may look at. */
  static final int GLANCE = 120;

  private static final int LONGEST_WORD = 400;
  private static final Pattern BROKEN_CELL =
      Pattern.compile("#(REF!|N/A|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|#{2,}[,;\t]\\d)");

  final CleanText text;
  private final Deque<Place> openings = new ArrayDeque<>();
  private long afterTabAt = -1;

  Tokens(CleanText text) {
    this.text = text;
  }

  /** Passes blanks and comments, and returns the character after them. */
  int peek() {
    return skip(!openings.isEmpty());
  }

  /** Passes line ends too. */
  int peekAcrossLines() {
    return skip(true);
  }

  private int skip(boolean acrossLines) {
    boolean tab = false;
    while (true) {
      int next = text.peek();
      if (CleanText.isBlank(next) || (next == '\n' && acrossLines)) {
        tab |= text.next() == '\t';
      } else if (next == '#' || next == '%' || (next == '/' && text.peek(1) == '/')) {
        Matcher cell = match(BROKEN_CELL);
        if (cell != null) {
          throw refuse("a cell holds the spreadsheet error " + Place.quote(cell.group()));
        }
        text.skipLine();
      } else if (next == '/' && text.peek(1) == '*') {
        skipBlockComment();
      } else {
        afterTabAt = tab ? text.position() : afterTabAt;
        return next;
      }
    }
  }

  private void skipBlockComment() {
    Place start = place();
    text.skip(2);
    while (text.peek() != '*' || text.peek(1) != '/') {
      if (text.next() == CleanText.END) {
        throw start.refuse("the comment is not closed");
      }
    }
    text.skip(2);
  }

  /** Tells whether a tab outside brackets comes next, which separates cells of a spreadsheet. */
  boolean atNewCell() {
    peek();
    return openings.isEmpty() && afterTabAt == text.position();
  }

  boolean inBrackets() {
    return !openings.isEmpty();
  }

  boolean atLineEnd() {
    int next = peek();
    return next == '\n' || next == CleanText.END;
  }

  /** Returns the match of a pattern here, without passing it. */
  @Nullable Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text.peekLine(GLANCE));
    return matcher.lookingAt() ? matcher : null;
  }

  /** Returns the match of a pattern here, having passed it. */
  @Nullable Matcher accept(Pattern pattern) {
    Matcher matcher = match(pattern);
    text.skip(matcher == null ? 0 : matcher.end());
    return matcher;
  }

  boolean accept(char symbol) {
    boolean found = peek() == symbol;
    text.skip(found ? 1 : 0);
    return found;
  }

  boolean accept(char first, char second) {
    boolean found = peek() == first && text.peek(1) == second;
    text.skip(found ? 2 : 0);
    return found;
  }

  void expect(char symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  void open(char bracket) {
    expect(bracket);
    if (openings.size() == MAX_DEPTH) {
      throw refuse("brackets are nested deeper than the limit of " + MAX_DEPTH);
    }
    openings.push(place());
  }

  void close(char bracket) {
    expect(bracket);
    openings.pop();
  }

  static boolean startsWord(int character) {
    return character == '_' || character == '$' || Character.isLetter(character);
  }

  String word() {
    peek();
    return take(character -> startsWord(character) || CleanText.isDigit(character));
  }

  /** Passes and returns a run of characters of one kind, which must be short. */
  String take(IntPredicate kind) {
    StringBuilder run = new StringBuilder();
    while (text.peek() != CleanText.END && kind.test(text.peek())) {
      if (run.length() == LONGEST_WORD) {
        throw refuse(Place.quote(run.toString()) + " is longer than the limit of " + LONGEST_WORD);
      }
      run.append((char) text.next());
    }
    return run.toString();
  }

  /** Reads the digits that come next. */
  long digits() {
    long number = 0;
    while (CleanText.isDigit(text.peek())) {
      int digit = text.next() - '0';
      number = number >= TOO_LARGE / 10 ? TOO_LARGE : 10 * number + digit;
    }
    return number;
  }

  /** Reads a number without a sign. 2.0 and 2e0 are whole, as spreadsheets and NumPy write them. */
  Value number() {
    long whole = digits();
    boolean fraction = text.peek() == '.' && CleanText.isDigit(text.peek(1));
    boolean exponent =
        (text.peek() == 'e' || text.peek() == 'E')
            && CleanText.isDigit(text.peek(text.peek(1) == '+' || text.peek(1) == '-' ? 2 : 1));
    if (!fraction && !exponent) {
      return new Value.Whole(whole);
    }
    return decimal(whole + take(next -> CleanText.isDigit(next) || ".eE+-".indexOf(next) >= 0));
  }

  /** Returns the whole number that the text spells, or else the text as an {@link Value.Other}. */
  static Value decimal(String written) {
    try {
      if (written.length() <= LONGEST_WORD) {
        return new Value.Whole(new BigDecimal(written).longValueExact());
      }
    } catch (NumberFormatException | ArithmeticException notWhole) {
      // Whoever needs a number here will say so.
    }
    return new Value.Other(written);
  }

  /** Reads a string with JSON's escapes. It may hold line ends, as a spreadsheet's cell may. */
  String string() {
    Place start = place();
    int quote = text.next();
    StringBuilder string = new StringBuilder();
    for (int next = text.next(); next != quote; next = text.next()) {
      if (next == CleanText.END) {
        throw start.refuse("the quote is not closed");
      }
      string.append((char) (next == '\\' ? escape() : next));
    }
    return string.toString();
  }

  private int escape() {
    int letter = text.next();
    if (letter == 'u' && text.peekLine(4).matches("\\p{XDigit}{4}")) {
      int character = Integer.parseInt(text.peekLine(4), 16);
      text.skip(4);
      return character;
    }
    int known = "nrt".indexOf(letter);
    return known < 0 ? letter : "\n\r\t".charAt(known);
  }

  Place place() {
    return text.place();
  }

  BadInputException refuse(String cause) {
    return text.refuse(cause);
  }

  /** Returns the refusal of what comes next. At the end, the fault is the bracket left open. */
  BadInputException expected(String what) {
    int next = peek();
    Place opening = openings.peek();
    if (next == CleanText.END && opening != null) {
      return opening.refuse("a bracket is not closed before the end of the input");
    }
    String found =
        next == CleanText.END
            ? "the end of the input"
            : next == '\n' ? "the end of the line" : Place.quote(text.peekLine(GLANCE));
    boolean earlier = opening != null && opening.line() < text.line();
    return refuse(
        "expected "
            + what
            + ", but found "
            + found
            + (opening != null && earlier
                ? "; a bracket is open since line " + opening.line()
                : ""));
  }
}
