package altsym.batch;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One group to a line. GAP breaks a long line with a backslash, and such a line goes on. */
record PlainLines() implements TextFile.Syntax {
  @Override
  public @Nullable Item next(Lines lines, String file) throws IOException {
    String line = lines.nextWithContent();
    if (line == null) {
      return null;
    }
    String origin = file + ":" + lines.number();
    StringBuilder text = new StringBuilder();
    while (line.endsWith("\\")) {
      text.append(line, 0, line.length() - 1);
      line = lines.next();
      if (line == null) {
        return Item.faulty(null, origin, "the file ends in the middle of this group");
      } else if (text.length() > Item.MAX_BYTES) {
        return Item.faulty(null, origin, Item.TOO_LONG);
      }
    }
    return Item.ofRow(null, origin, text.isEmpty() ? line : text + line);
  }
}
