package altsym.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.runner.store.Folder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import org.apache.hadoop.fs.FSDataInputStream;
import org.jspecify.annotations.Nullable;

/** The lines of a file in UTF-8 or Windows-1252, with any line ends, and where each one begins. */
final class Lines implements Closeable {
  /** Says that a line is longer than any item may be. The reading can go on after it. */
  static final class TooLongException extends IOException {
    private static final long serialVersionUID = 1L;

    TooLongException() {
      super(Item.TOO_LONG);
    }
  }

  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private final FSDataInputStream in;
  private byte[] buffer = new byte[1 << 16];

  // The buffer holds the file from the offset `base` on, and is unread from `start` up to `end`.
  private long base;
  private int start;
  private int end;
  private long number;

  Lines(Folder file) throws IOException {
    in = file.stream("");
  }

  /** Returns the place before the next line. */
  Table.Position position() {
    return new Table.Position(base + start, number);
  }

  /** Returns the number, from 1, of the line that was read last. */
  long number() {
    return number;
  }

  void seek(Table.Position position) throws IOException {
    if (position.offset() < base || position.offset() > base + end) {
      base = position.offset();
      end = 0;
      in.seek(base);
    }
    start = (int) (position.offset() - base);
    number = position.line();
  }

  /** Returns the next line without its end, or null if there is none. */
  @Nullable String next() throws IOException {
    if (!has(0)) {
      return null;
    }
    number++;
    boolean tooLong = false;
    int length = 0;
    while (has(length) && buffer[start + length] != '\n' && buffer[start + length] != '\r') {
      if (++length > Item.MAX_BYTES) {
        tooLong = true;
        start += length;
        length = 0;
      }
    }
    String line = tooLong ? "" : decode(length);
    start += length;
    if (has(0) && buffer[start++] == '\r' && has(0) && buffer[start] == '\n') {
      start++;
    }
    if (tooLong) {
      throw new TooLongException();
    }
    // Files that were joined end to end have a byte-order mark at each seam.
    return line.startsWith("\uFEFF") ? line.substring(1) : line;
  }

  /** Returns the next line that is neither blank nor a comment, without the blanks around it. */
  @Nullable String nextWithContent() throws IOException {
    for (String line; (line = next()) != null; ) {
      line = line.strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        return line;
      }
    }
    return null;
  }

  /** Tells whether there is a byte so far ahead, and brings it into the buffer. */
  private boolean has(int ahead) throws IOException {
    return start + ahead < end || fill();
  }

  private boolean fill() throws IOException {
    System.arraycopy(buffer, start, buffer, 0, end - start);
    base += start;
    end -= start;
    start = 0;
    if (end == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * end, Item.MAX_BYTES + 1));
    }
    int count = in.read(buffer, end, buffer.length - end);
    end += Math.max(0, count);
    return count > 0;
  }

  /** As for a single group, each byte that is not UTF-8 is read as Windows-1252. */
  private String decode(int length) {
    String text = new String(buffer, start, length, UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    ByteBuffer bytes = ByteBuffer.wrap(buffer, start, length);
    CharBuffer characters = CharBuffer.allocate(length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(bytes, characters, true).isError()) {
      characters.put(new String(new byte[] {bytes.get()}, WINDOWS));
    }
    return characters.flip().toString();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
