package altsym.internal.format.text;

import altsym.group.BadInputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Words, numbers, strings and brackets, with blanks and a dialect's comments between them. A line
 * end counts as a blank only inside brackets.
 */
public final class Tokens {
  public static final long TOO_LARGE = Long.MAX_VALUE;
  public static final int MAX_DEPTH = 32;

  /** How much of a line a pattern may look at. */
  public static final int GLANCE = 120;

  public static final int LONGEST_WORD = 400;
  private static final Pattern BROKEN_CELL =
      Pattern.compile("#(REF!|N/A|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|#{2,}[,;\t]\\d)");

  public final CleanText text;
  private final Comments comments;
  private final Deque<Place> openings = new ArrayDeque<>();
  private long afterTabAt = -1;

  public Tokens(CleanText text) {
    this(text, Comments.USUAL);
  }

  public Tokens(CleanText text, Comments comments) {
    this.text = text;
    this.comments = comments;
  }

  /** Passes blanks and comments, and returns the character after them. */
  public int peek() {
    return skip(!openings.isEmpty());
  }

  /** Passes line ends too. */
  public int peekAcrossLines() {
    return skip(true);
  }

  private int skip(boolean acrossLines) {
    boolean tab = false;
    boolean lineStart = text.column() == 0;
    while (true) {
      int next = text.peek();
      if (CleanText.isBlank(next) || (next == '\n' && acrossLines)) {
        tab |= text.next() == '\t';
        lineStart |= next == '\n';
      } else if (!comments.mayStartWith(next) || !skipComment(lineStart)) {
        afterTabAt = tab ? text.position() : afterTabAt;
        return next;
      }
    }
  }

  private boolean skipComment(boolean lineStart) {
    boolean block = text.at(comments.opening());
    Pattern code = comments.code();
    if (!(block || comments.hideRestOfLine(text, lineStart))
        || (code != null && match(code) != null)) {
      return false;
    }
    Matcher cell = match(BROKEN_CELL);
    if (cell != null) {
      throw refuse("a cell holds the spreadsheet error " + Place.quote(cell.group()));
    }
    if (block) {
      skipBlockComment();
    } else {
      text.skipLine();
    }
    return true;
  }

  /** Comments nest, but for those of the C kind. */
  private void skipBlockComment() {
    Place start = place();
    boolean nests = !comments.opening().equals(Comments.USUAL.opening());
    text.skip(2);
    for (int depth = 1; depth > 0; ) {
      int change = text.at(comments.closing()) ? -1 : nests && text.at(comments.opening()) ? 1 : 0;
      if (text.peek() == CleanText.END) {
        throw start.refuse("the comment is not closed");
      }
      text.skip(change == 0 ? 1 : 2);
      depth += change;
    }
  }

  /** Tells whether a tab outside brackets comes next, which separates cells of a spreadsheet. */
  public boolean atNewCell() {
    peek();
    return openings.isEmpty() && afterTabAt == text.position();
  }

  public boolean inBrackets() {
    return !openings.isEmpty();
  }

  public boolean atLineEnd() {
    int next = peek();
    return next == '\n' || next == CleanText.END;
  }

  /** Returns the match of a pattern here, without passing it. */
  public @Nullable Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text.peekLine(GLANCE));
    return matcher.lookingAt() ? matcher : null;
  }

  /** Returns the match of a pattern here, having passed it. */
  public @Nullable Matcher accept(Pattern pattern) {
    Matcher matcher = match(pattern);
    text.skip(matcher == null ? 0 : matcher.end());
    return matcher;
  }

  public boolean accept(char symbol) {
    boolean found = peek() == symbol;
    text.skip(found ? 1 : 0);
    return found;
  }

  public boolean accept(char first, char second) {
    boolean found = peek() == first && text.peek(1) == second;
    text.skip(found ? 2 : 0);
    return found;
  }

  public void expect(char symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  public void open(char bracket) {
    expect(bracket);
    if (openings.size() == MAX_DEPTH) {
      throw refuse("brackets are nested deeper than the limit of " + MAX_DEPTH);
    }
    openings.push(place());
  }

  public void close(char bracket) {
    expect(bracket);
    openings.pop();
  }

  public static boolean startsWord(int character) {
    return character == '_' || character == '$' || Character.isLetter(character);
  }

  public String word() {
    peek();
    return take(character -> startsWord(character) || CleanText.isDigit(character));
  }

  /** Passes and returns a run of characters of one kind, which must be short. */
  public String take(IntPredicate kind) {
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
  public long digits() {
    long number = 0;
    while (CleanText.isDigit(text.peek())) {
      int digit = text.next() - '0';
      number = number >= TOO_LARGE / 10 ? TOO_LARGE : 10 * number + digit;
    }
    return number;
  }

  /** Returns a character of the next line, counted from its indent, if this line has ended. */
  public int startOfNextLine(int offset) {
    if (peek() != '\n') {
      return CleanText.END;
    }
    int at = 1;
    while (CleanText.isBlank(text.peek(at))) {
      at++;
    }
    return text.peek(at + offset);
  }

  /**
   * Reads a string with JSON's escapes, in one quote or in three. It may hold line ends, as a
   * spreadsheet's cell may.
   */
  public String string() {
    Place start = place();
    String quote = Character.toString(text.peek());
    quote = text.at(quote.repeat(3)) ? quote.repeat(3) : quote;
    text.skip(quote.length());
    StringBuilder string = new StringBuilder();
    while (!text.at(quote)) {
      int next = text.next();
      if (next == CleanText.END) {
        throw start.refuse("the quote is not closed");
      }
      string.append((char) (next == '\\' ? escape() : next));
    }
    text.skip(quote.length());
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

  public Place place() {
    return text.place();
  }

  public BadInputException refuse(String cause) {
    return text.refuse(cause);
  }

  /** Returns the refusal of what comes next. At the end, the fault is the bracket left open. */
  public BadInputException expected(String what) {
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
