package altsym.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Gives a stream one line at a time: it seems to end with each line. No line is ever held whole, so
 * one that is too long for the heap can still be passed over.
 */
final class Lines extends InputStream {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int limit;
  private boolean withinLine;

  Lines(InputStream in) {
    this.in = in;
  }

  /** Passes over what is left of this line. */
  void finishLine() throws IOException {
    transferTo(OutputStream.nullOutputStream());
  }

  /** Waits for the next line, and tells whether there is one. */
  boolean nextLine() {
    withinLine = fill();
    return withinLine;
  }

  private boolean fill() {
    if (position == limit) {
      position = 0;
      try {
        limit = Math.max(0, in.read(buffer));
      } catch (IOException hungUp) {
        // So ends a pseudo-terminal, which is what GAP gives a child in place of a pipe.
        limit = 0;
      }
    }
    return position < limit;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) {
    withinLine = withinLine && fill();
    if (!withinLine) {
      return -1;
    }
    int count = 0;
    while (withinLine && count < length && position < limit) {
      withinLine = buffer[position] != '\n';
      bytes[offset + count++] = buffer[position++];
    }
    return count;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }
}
