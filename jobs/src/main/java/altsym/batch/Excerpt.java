package altsym.batch;

import altsym.runner.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/** Some consecutive items, as a task gets them. */
sealed interface Excerpt {
  List<Item> read() throws IOException;

  /** Items that travel in the task. */
  record Carried(List<Item> items) implements Excerpt {
    @Override
    public List<Item> read() {
      return items;
    }
  }

  /**
   * The rows from {@code from} up to {@code to} of a file, which the task reads from its blocks.
   */
  record Stored(String file, Table table, List<Index.Block> blocks, long from, long to)
      implements Excerpt {
    @Override
    public List<Item> read() throws IOException {
      List<Item> items = new ArrayList<>();
      try (Table.Cursor cursor = table.open(blocks.get(0).start())) {
        for (Index.Block block : blocks) {
          read(block, cursor, items);
        }
        return items;
      } catch (IOException | RuntimeException e) {
        throw new IOException(file + " cannot be read any more: " + Text.reason(e), e);
      }
    }

    private void read(Index.Block block, Table.Cursor cursor, List<Item> items) throws IOException {
      CRC32C checksum = new CRC32C();
      long end = block.first() + block.rows();
      long row = block.first();
      for (Item item; row < end && (item = cursor.next()) != null; row++) {
        checksum.update(item.identity());
        if (row >= from && row < to) {
          items.add(item);
        }
      }
      if (row < end || checksum.getValue() != block.checksum()) {
        throw new IOException("it has changed since the batch began");
      }
    }
  }
}
