package altsym.batch;

import altsym.runner.store.Folder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A table in a text that {@link Lines} can read. */
record TextFile(String name, Folder.Address address, Syntax syntax) implements Table {
  /** How lines make items. */
  interface Syntax {
    /** Reads the next item of a file with this name, or returns null at the end. */
    @Nullable Item next(Lines lines, String file) throws IOException;
  }

  @Override
  public Cursor open(Position from) throws IOException {
    Lines lines = new Lines(Folder.open(address));
    lines.seek(from);
    return new Cursor() {
      @Override
      public @Nullable Item next() throws IOException {
        try {
          return syntax.next(lines, name);
        } catch (Lines.TooLongException e) {
          return Item.faulty(null, name + ":" + lines.number(), Item.TOO_LONG);
        }
      }

      @Override
      public Position position() {
        return lines.position();
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }

  @Override
  public boolean isLocal() {
    return address.isLocal();
  }
}
