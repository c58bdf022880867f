package altsym.internal.format.text;

import java.io.IOException;
import java.io.Reader;

/** Text that is made a line or so at a time, as it is read. */
public abstract class LineReader extends Reader {
  private final StringBuilder pending = new StringBuilder();
  private int at;

  /** Appends the next piece, which may be empty, or tells that there is none. */
  protected abstract boolean addMore(StringBuilder text) throws IOException;

  @Override
  public final int read(char[] target, int offset, int length) throws IOException {
    while (at == pending.length()) {
      at = 0;
      pending.setLength(0);
      if (!addMore(pending)) {
        return -1;
      }
    }
    int count = Math.min(length, pending.length() - at);
    pending.getChars(at, at + count, target, offset);
    at += count;
    return count;
  }

  @Override
  public void close() throws IOException {}
}
