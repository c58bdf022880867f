package altsym.batch;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The items of one input file, which can be read from any of them on. It is a record that says
 * where and how to read, so it can be sent to an executor.
 */
interface Table {
  /**
   * A place between two items.
   *
   * @param offset the number of bytes before it, in a text
   * @param line the number of lines before it, or in a Parquet file of rows
   */
  record Position(long offset, long line) {
    static final Position START = new Position(0, 0);
  }

  /** An open table. */
  interface Cursor extends Closeable {
    /** Returns the next item, or null after the last. A bad row is an item with a fault. */
    @Nullable Item next() throws IOException;

    /** Returns the place before the next item. */
    Position position();
  }

  Cursor open(Position from) throws IOException;

  /** Tells whether the file is on the driver's own disk. */
  boolean isLocal();
}
