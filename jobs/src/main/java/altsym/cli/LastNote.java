package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Passes notes on and keeps the last, which after a failure gives its reason. */
final class LastNote extends FilterOutputStream {
  private String last = "altsym has failed";

  LastNote(OutputStream out) {
    super(out);
  }

  /** Each note is flushed by itself, so it comes in one call. */
  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    String text = new String(bytes, offset, length, UTF_8);
    if (text.startsWith("altsym: ")) {
      last = text.strip();
    }
    out.write(bytes, offset, length);
  }

  synchronized RuntimeException asException() {
    RuntimeException failure = new IllegalStateException(last);
    failure.setStackTrace(new StackTraceElement[0]);
    return failure;
  }
}
