package altsym.internal.format.text;

import altsym.group.BadInputException;
import altsym.internal.task.Cancellation;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stream of characters with a window to look ahead in, cleared of what editors and terminals add.
 *
 * <p>Every line ends in a line feed. Typographic blanks, quotes, dashes and full-width forms become
 * ASCII, and invisible marks go. So does a backslash with the line end after it, by which GAP
 * breaks long lines anywhere.
 */
public final class CleanText {
  public static final int END = -1;

  /** How far {@link #peek(int)} can look. */
  public static final int WINDOW = 1 << 9;

  private static final int LONGEST_TEXT_LINE = 1 << 21;
  private static final int LONGEST_CHUNK = 1 << 13;
  private static final int NOTHING = -2;
  private static final int ESCAPE = 0x1b;

  private final Reader reader;
  private char[] raw = new char[64];
  private int rawAt;
  private int rawEnd;
  private int rawLine;
  private long length;
  private boolean ended;
  private @Nullable BadInputException failure;

  /** The cleaned characters from position {@link #base} up to {@link #end}. */
  private char[] buffer = new char[64];

  private int base;
  private int end;
  private int position;

  /** The position to which a look ahead will return. */
  private int kept = Integer.MAX_VALUE;

  /** The positions before which a backslash and a line end were taken out. */
  private final IntList joins = new IntList();

  private int joinsPassed;
  private int line;
  private int lineStart;
  private Place place;
  private @Nullable String sketch;

  /** Starts at the given line, which is not line 1 for text that was quoted in other text. */
  public CleanText(Place start, Reader reader) {
    place = start;
    line = start.line();
    rawLine = line;
    this.reader = reader;
  }

  /** Returns how many characters have been passed. */
  public int position() {
    return position;
  }

  /** Returns how many characters of this line have been passed. */
  public int column() {
    return position - lineStart;
  }

  public int peek() {
    return peek(0);
  }

  /** Returns a character to come; {@link #END} after the last one, and beyond the window. */
  public int peek(int offset) {
    while (position + offset >= end && !ended) {
      fill();
    }
    return position + offset < end && offset < WINDOW ? buffer[position + offset - base] : END;
  }

  public int next() {
    int next = peek(0);
    position += next == END ? 0 : 1;
    if (next == '\n') {
      line++;
      lineStart = position;
    }
    return next;
  }

  /** Tells whether these characters come next. */
  public boolean at(String characters) {
    for (int i = 0; i < characters.length(); i++) {
      if (peek(i) != characters.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Lets a reader go as far as it likes, and then returns to this position. */
  public <T> T lookAhead(Supplier<T> reading) {
    int[] state = {position, kept, line, lineStart, joinsPassed};
    kept = Math.min(kept, position);
    try {
      return reading.get();
    } finally {
      position = state[0];
      kept = state[1];
      line = state[2];
      lineStart = state[3];
      joinsPassed = state[4];
    }
  }

  /** Tells whether a pattern occurs in the {@link Sketch} of this text. */
  public boolean shows(Pattern pattern) {
    return pattern.matcher(sketch()).find();
  }

  /** Returns the {@link Sketch} from the position at which it was first asked for. */
  public String sketch() {
    if (sketch == null) {
      sketch = lookAhead(() -> Sketch.of(this));
    }
    return sketch;
  }

  /** Returns the line, from 1, of the next character. */
  public int line() {
    peek(0);
    while (joinsPassed < joins.size() && joins.get(joinsPassed) <= position) {
      joinsPassed++;
    }
    return line + joinsPassed;
  }

  /** Tells whether a backslash and a line end stood before the next character. */
  public boolean atJoin() {
    line();
    return joinsPassed > 0 && joins.get(joinsPassed - 1) == position;
  }

  /** Returns the rest of the line, as far as the window shows it, without passing it. */
  public String peekLine() {
    return peekLine(WINDOW);
  }

  public String peekLine(int limit) {
    peek(limit - 1);
    int length = 0;
    while (length < limit && position + length < end && buffer[position + length - base] != '\n') {
      length++;
    }
    return new String(buffer, position - base, length);
  }

  /** Passes all up to the line feed, which stays. */
  public void skipLine() {
    while (peek() != '\n' && peek() != END) {
      next();
    }
  }

  /** Passes and returns the rest of a line that is no longer than any title or header. */
  public String takeLine() {
    StringBuilder line = new StringBuilder();
    while (peek() != '\n' && peek() != END) {
      if (line.length() == LONGEST_TEXT_LINE) {
        throw refuse("this line of text is longer than the limit of " + LONGEST_TEXT_LINE);
      }
      line.append((char) next());
    }
    return line.toString();
  }

  public void skip(int count) {
    for (int i = 0; i < count; i++) {
      next();
    }
  }

  public Place place() {
    if (place.line() != line()) {
      place = new Place(place.source(), line());
    }
    return place;
  }

  public BadInputException refuse(String cause) {
    return place().refuse(cause);
  }

  public static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  public static boolean isBlank(int character) {
    return character == ' ' || character == '\t';
  }

  /** Cleans one more chunk. A failure stays, so that a second reading cannot pass over it. */
  private void fill() {
    if (failure != null) {
      throw failure;
    }
    int from = Math.min(kept, position);
    if (end - base + raw.length > buffer.length) {
      long needed = (long) end - from + raw.length;
      char[] target =
          2 * needed > buffer.length
              ? new char[(int) (needed + needed / 2 + 2L * raw.length)]
              : buffer;
      System.arraycopy(buffer, from - base, target, 0, end - from);
      buffer = target;
      base = from;
    }
    try {
      for (int room = raw.length; room > 0 && !ended; room--) {
        int next = clean();
        ended = next == END;
        if (next >= 0) {
          buffer[end++ - base] = (char) next;
        }
      }
    } catch (BadInputException fault) {
      failure = fault;
      throw fault;
    }
  }

  private int clean() {
    int next = peekRaw();
    if (next == END) {
      return END;
    }
    rawAt++;
    boolean doubled = next == '\\' && end > base && buffer[end - 1 - base] == '\\';
    if (next == '\\' && !doubled && (peekRaw() == '\n' || peekRaw() == '\r')) {
      clean();
      joins.add(end);
      return NOTHING;
    }
    if (next == ESCAPE && peekRaw() == '[') {
      return skipColour();
    }
    if (next >= ' ' && next < 0x7f) {
      return next;
    }
    if (next == '\r' || next == '\n' || next == 0x85 || next == 0x2028 || next == 0x2029) {
      if (next == '\r' && peekRaw() == '\n') {
        rawAt++;
      }
      rawLine++;
      return '\n';
    }
    return plain(next);
  }

  /** Passes a terminal's colour code, as in a log of a GAP session. */
  private int skipColour() {
    do {
      rawAt++;
    } while (isDigit(peekRaw()) || peekRaw() == ';');
    if (peekRaw() != 'm') {
      return ESCAPE;
    }
    rawAt++;
    return NOTHING;
  }

  private int plain(int character) {
    return switch (character) {
      case '\t' -> '\t';
      case '\f', 0x0b -> ' ';
      // A byte-order mark (of a joined file, say), zero-width marks, and DOS's end of file.
      case 0xfeff, 0x200b, 0x200c, 0x200d, 0x200e, 0x200f, 0x2060, 0xad, 0x1a -> NOTHING;
      case 0x2018, 0x2019 -> '\'';
      case 0x201c, 0x201d, 0x201e -> '"';
      case 0x2010, 0x2011, 0x2013, 0x2014, 0x2212 -> '-';
      case 0x27e8, 0x2329, 0x3008 -> '<';
      case 0x27e9, 0x232a, 0x3009 -> '>';
      case 0 -> throw new Place(place.source(), rawLine).refuse(Encodings.BINARY);
      default -> {
        if (character >= 0xff01 && character <= 0xff5e) {
          yield character - 0xff01 + '!';
        }
        yield Character.isSpaceChar(character) ? ' ' : character;
      }
    };
  }

  private int peekRaw() {
    if (rawAt == rawEnd) {
      Cancellation.check();
      try {
        raw = rawEnd == raw.length && rawEnd < LONGEST_CHUNK ? new char[2 * rawEnd] : raw;
        rawAt = 0;
        rawEnd = Math.max(0, reader.read(raw));
        length += rawEnd;
        if (length > Encodings.MAX_LENGTH) {
          throw new IOException(Encodings.TOO_LONG);
        }
      } catch (IOException fault) {
        throw Encodings.unreadable(place.source(), fault);
      }
    }
    return rawAt < rawEnd ? raw[rawAt] : END;
  }
}
