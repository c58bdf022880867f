package altsym.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Says which rows of which files the items of a batch are, and cuts them out for tasks. */
final class Numbering {
  // A task holds all of its items in memory, and the summary all the rows of a task.
  private static final long BYTES_IN_A_TASK = 8 << 20;
  private static final long ITEMS_IN_A_TASK = 50_000;

  /** Up to here it costs nothing to send the groups, and the executors need not see the files. */
  private static final long SMALL_CATALOGUE_BYTES = 64 << 20;

  /**
   * The items from {@code start} up to {@code end}, which are the rows of a file from {@code
   * firstRow} on. A file without an index could not be read, and its one item has the fault.
   */
  private record Span(
      long start, long end, String file, @Nullable Index index, long firstRow, String fault) {
    /** Returns the row of an item, or the nearer end of this span if the item is outside it. */
    long row(long item) {
      return firstRow + Math.max(start, Math.min(end, item)) - start;
    }
  }

  private final TreeMap<Long, Span> spans = new TreeMap<>();
  private final Map<String, Long> rowsTaken = new HashMap<>();
  private long size;
  private long bytes;

  /** Makes items of those rows of a file, up to number {@code rows}, that are none yet. */
  void addRows(String file, Index index, long rows) {
    long first = rowsOf(file);
    bytes += first == 0 ? index.bytes() : 0;
    rowsTaken.put(file, rows);
    add(new Span(size, size + rows - first, file, index, first, ""));
  }

  void addFault(String file, String fault) {
    add(new Span(size, size + 1, file, null, 0, fault));
  }

  private void add(Span span) {
    spans.put(span.start(), span);
    size = span.end();
  }

  /** Returns how many rows of a file are items. */
  long rowsOf(String file) {
    return rowsTaken.getOrDefault(file, 0L);
  }

  long size() {
    return size;
  }

  private Collection<Span> spans(long from, long to) {
    return spans.subMap(Objects.requireNonNull(spans.floorKey(from)), to).values();
  }

  /** Returns an end in {@code from + 1 .. to} for which one task can hold the items. */
  long endOfTask(long from, long to) {
    long end = Math.min(to, from + ITEMS_IN_A_TASK);
    long room = BYTES_IN_A_TASK;
    for (Span span : spans(from, end)) {
      Index index = span.index();
      for (Index.Block block :
          index == null ? List.<Index.Block>of() : index.blocks(span.row(from), span.row(end))) {
        room -= block.bytes();
        if (room <= 0) {
          long afterBlock = span.start() + block.first() + block.rows() - span.firstRow();
          return Math.min(afterBlock, Math.min(end, span.end()));
        }
      }
    }
    return end;
  }

  /**
   * Returns the items from {@code from} up to {@code to}, for a task. The executor is to read them,
   * unless it may not see their file.
   *
   * @param executorsAreLocal whether the executors run in the driver's own process
   */
  List<Excerpt> excerpts(long from, long to, boolean executorsAreLocal) throws IOException {
    List<Excerpt> excerpts = new ArrayList<>();
    for (Span span : spans(from, to)) {
      Index index = span.index();
      if (index == null) {
        excerpts.add(new Excerpt.Carried(List.of(Item.faulty(null, span.file(), span.fault()))));
        continue;
      }
      long first = span.row(from);
      long end = span.row(to);
      Excerpt stored =
          new Excerpt.Stored(
              span.file(), index.table(), List.copyOf(index.blocks(first, end)), first, end);
      boolean executorReads =
          executorsAreLocal || (!index.table().isLocal() && bytes > SMALL_CATALOGUE_BYTES);
      excerpts.add(executorReads ? stored : new Excerpt.Carried(stored.read()));
    }
    return excerpts;
  }
}
