package altsym.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * What the driver keeps of a table after one pass through it: where each block of rows begins, and
 * nothing for a single row.
 */
final class Index {
  /** Consecutive rows, from number {@code first} of their table on, with their size and CRC-32C. */
  record Block(Table.Position start, long first, int rows, long bytes, long checksum) {}

  // A task reads whole blocks, so these are small in a small table. They grow with it, so that
  // there are some 6,500 in the first 4 GB, and 250,000 in each terabyte after that.
  private static final long SMALLEST_BLOCK = 16 << 10;
  private static final long LARGEST_BLOCK = 4 << 20;
  private static final int BLOCKS_IN_WHAT_PRECEDES = 1024;

  private final Table table;
  private final List<Block> blocks = new ArrayList<>(1);
  private long rows;
  private long bytes;
  private final String fingerprint;
  private String fingerprintOfKnown = "";

  /** Reads a table, whose first {@code known} rows an earlier run has seen. */
  Index(Table table, long known) throws IOException {
    this.table = table;
    Fingerprint digest = new Fingerprint();
    try (Table.Cursor cursor = table.open(Table.Position.START)) {
      while (addBlock(cursor, digest, known)) {}
    }
    fingerprint = digest.soFar();
  }

  /** Reads the rows of one block, and tells whether more may follow. */
  private boolean addBlock(Table.Cursor cursor, Fingerprint digest, long known) throws IOException {
    long room = Math.min(LARGEST_BLOCK, Math.max(SMALLEST_BLOCK, bytes / BLOCKS_IN_WHAT_PRECEDES));
    Table.Position start = cursor.position();
    long first = rows;
    long size = 0;
    CRC32C checksum = new CRC32C();
    for (Item item; size < room && (item = cursor.next()) != null; ) {
      byte[] identity = item.identity();
      checksum.update(identity);
      digest.add(identity);
      size += item.name().length() + item.bytes() + 1;
      if (++rows == known) {
        fingerprintOfKnown = digest.soFar();
      }
    }
    bytes += size;
    if (rows > first) {
      blocks.add(new Block(start, first, (int) (rows - first), size, checksum.getValue()));
    }
    return size >= room;
  }

  Table table() {
    return table;
  }

  long rows() {
    return rows;
  }

  long bytes() {
    return bytes;
  }

  /** Returns a text that changes if the name or the group of any row does, or their order. */
  String fingerprint() {
    return fingerprint;
  }

  /** Returns the same for the known rows; it is empty if the table has fewer. */
  String fingerprintOfKnown() {
    return fingerprintOfKnown;
  }

  /** Returns the blocks with the rows from {@code from} up to {@code to}. */
  List<Block> blocks(long from, long to) {
    return blocks.subList(blockOf(from), blockOf(to - 1) + 1);
  }

  private int blockOf(long row) {
    int low = 0;
    for (int high = blocks.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (blocks.get(middle).first() <= row) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
