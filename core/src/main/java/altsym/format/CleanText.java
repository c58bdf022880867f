package altsym.format;

import altsym.group.BadInputException;
import altsym.group.Cancellation;
import java.io.IOException;
import java.io.Reader;

/**
 * A stream of characters with a window to look ahead in, cleared of what editors and terminals add.
 *
 * <p>Every line ends in a line feed. Typographic blanks, quotes, dashes and full-width forms become
 * ASCII, and invisible marks go. So does a backslash with the line end after it, by which GAP
 * breaks long lines anywhere.
 */
final class CleanText {
  static final int END = -1;

  /** How far {@link #peek(int)} can look. */
  static final int WINDOW = 1 << 9;

  static final String TOO_LONG = "it is longer than the limit of 1 GiB";

  private static final int LONGEST_TEXT_LINE = 1 << 21;
  private static final int NOTHING = -2;
  private static final int ESCAPE = 0x1b;

  private final String name;
  private final Reader reader;
  private final char[] raw = new char[WINDOW];
  private int rawAt;
  private int rawEnd;
  private long length;
  private int rawLine;
  private final int[] window = new int[WINDOW];
  private final int[] lines = new int[WINDOW];
  private int head;
  private int filled;
  private long position;
  private int column;

  /** Starts at the given line, which is not line 1 for text that was quoted in other text. */
  CleanText(Place start, Reader reader) {
    name = start.source();
    rawLine = start.line();
    this.reader = reader;
  }

  /** Returns how many characters have been passed. */
  long position() {
    return position;
  }

  /** Returns how many characters of this line have been passed. */
  int column() {
    return column;
  }

  int peek() {
    return peek(0);
  }

  /** Returns a character to come; {@link #END} after the last one, and beyond the window. */
  int peek(int offset) {
    if (offset >= WINDOW) {
      return END;
    }
    for (; filled <= offset; filled++) {
      int slot = (head + filled) & (WINDOW - 1);
      int next;
      do {
        lines[slot] = rawLine;
        next = clean();
      } while (next == NOTHING);
      window[slot] = next;
    }
    return window[(head + offset) & (WINDOW - 1)];
  }

  int next() {
    int next = peek(0);
    head = (head + 1) & (WINDOW - 1);
    filled--;
    position++;
    column = next == '\n' ? 0 : column + 1;
    return next;
  }

  /** Returns the line, from 1, of the next character. */
  int line() {
    peek(0);
    return lines[head];
  }

  /** Returns the rest of the line, as far as the window shows it, without passing it. */
  String peekLine() {
    return peekLine(WINDOW);
  }

  String peekLine(int limit) {
    StringBuilder line = new StringBuilder();
    for (int at = 0; at < limit && peek(at) != '\n' && peek(at) != END; at++) {
      line.append((char) peek(at));
    }
    return line.toString();
  }

  /** Passes all up to the line feed, which stays. */
  void skipLine() {
    while (peek() != '\n' && peek() != END) {
      next();
    }
  }

  /** Passes and returns the rest of a line that is no longer than any title or header. */
  String takeLine() {
    StringBuilder line = new StringBuilder();
    while (peek() != '\n' && peek() != END) {
      if (line.length() == LONGEST_TEXT_LINE) {
        throw refuse("this line of text is longer than the limit of " + LONGEST_TEXT_LINE);
      }
      line.append((char) next());
    }
    return line.toString();
  }

  void skip(int count) {
    for (int i = 0; i < count; i++) {
      next();
    }
  }

  Place place() {
    return new Place(name, line());
  }

  BadInputException refuse(String cause) {
    return place().refuse(cause);
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  static boolean isBlank(int character) {
    return character == ' ' || character == '\t';
  }

  private int clean() {
    int next = peekRaw();
    if (next == END) {
      return END;
    }
    rawAt++;
    if (next == '\\' && (peekRaw() == '\n' || peekRaw() == '\r')) {
      clean();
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
      case 0x27e8 -> '<';
      case 0x27e9 -> '>';
      case 0 ->
          throw new Place(name, rawLine)
              .refuse("this is binary data, not text (a binary MeatAxe file needs zpr first)");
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
        rawAt = 0;
        rawEnd = Math.max(0, reader.read(raw));
        length += rawEnd;
        if (length > Source.MAX_LENGTH) {
          throw new IOException(TOO_LONG);
        }
      } catch (IOException fault) {
        throw Source.unreadable(name, fault);
      }
    }
    return rawAt < rawEnd ? raw[rawAt] : END;
  }
}
