package altsym.runner.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Takes the lines of a table, the header first. */
@FunctionalInterface
public interface Csv {
  /** Takes one line. Null is an empty cell. */
  void row(@Nullable Object... cells) throws IOException;

  /** Produces the lines of a table. */
  @FunctionalInterface
  interface Table {
    /** Writes the header and the rows. */
    void writeTo(Csv csv) throws IOException;
  }

  /** A cell that must also stay text where it looks like a number or a date. */
  record Name(String text) {
    @Override
    public String toString() {
      return text;
    }
  }
}
