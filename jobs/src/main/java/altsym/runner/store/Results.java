package altsym.runner.store;

import altsym.group.BadInputException;
import altsym.runner.text.Csv;
import altsym.runner.text.Json;
import altsym.runner.work.Ranges;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** The committed work of a result folder, finished or not. */
public final class Results {
  /** Receives rows. */
  @FunctionalInterface
  public interface RowVisitor<R> {
    /** Takes the next row. */
    void visit(R row) throws IOException;
  }

  /** Produces the lines of a table. */
  @FunctionalInterface
  public interface Table {
    /** Writes the header and the rows. */
    void writeTo(Csv csv) throws IOException;
  }

  private record Slice(int lane, long from, long to, Receipt piece, int firstRow, int rows) {}

  private final Folder folder;
  private final Manifest manifest;
  private final Ledger ledger;

  public Results(Folder folder, Manifest manifest, Ledger ledger) {
    this.folder = folder;
    this.manifest = manifest;
    this.ledger = ledger;
  }

  /**
   * Opens a folder for reading, without a Spark session. Damaged pieces are left out.
   *
   * @throws BadInputException if it is not a result folder
   */
  public static Results open(Folder folder) throws IOException, InterruptedException {
    Manifest manifest =
        Manifest.read(folder)
            .orElseThrow(() -> new BadInputException(folder + " holds no results of altsym"));
    return new Results(
        folder, manifest, Ledger.load(folder, pieces -> Receipt.inspect(folder, pieces, Set.of())));
  }

  /** Returns the folder. */
  public Folder folder() {
    return folder;
  }

  /** Returns the manifest. */
  public Manifest manifest() {
    return manifest;
  }

  /** Returns the number of items that are done. */
  public long items() {
    return ledger.items();
  }

  /** Tells whether every item that was asked for is done. */
  public boolean isComplete() {
    return items() == manifest.items();
  }

  /** Returns the time that the items took, added up over all cores. */
  public double coreSeconds() {
    return ledger.seconds();
  }

  /** Returns the matrix kernels that the executors ran. */
  public List<String> kernels() {
    return ledger.kernels();
  }

  /** Returns the files that are missing or damaged, and were left out. */
  public List<String> damage() {
    return ledger.damage();
  }

  /** Gives every stored tally with the key of its lane, in no fixed order. */
  public <T extends Record> void forEachTally(Class<T> type, BiConsumer<String, T> visitor)
      throws IOException {
    ledger.forEach(
        piece -> {
          for (Receipt.Part part : piece.parts()) {
            visitor.accept(part.lane(), Json.MAPPER.treeToValue(part.tally(), type));
          }
        });
  }

  /**
   * Gives every row, in the order of the lanes and their items, holding one piece at a time.
   *
   * @param type a record with some or all of the columns; the others are not decoded
   */
  public <R extends Record> void forEachRow(Class<R> type, RowVisitor<R> visitor)
      throws IOException {
    visit(slices(), type, visitor);
  }

  /** Gives, in order, the rows of some items and of their neighbours, and reads no other piece. */
  public <R extends Record> void forEachRowNear(Ranges items, Class<R> type, RowVisitor<R> visitor)
      throws IOException {
    visit(slices().stream().filter(s -> items.overlaps(s.from(), s.to())).toList(), type, visitor);
  }

  private <R extends Record> void visit(List<Slice> slices, Class<R> type, RowVisitor<R> visitor)
      throws IOException {
    String loaded = "";
    List<R> rows = List.of();
    for (Slice slice : slices) {
      Receipt piece = slice.piece();
      if (!piece.file().equals(loaded)) {
        byte[] bytes =
            folder
                .read(piece.path())
                .filter(piece::matches)
                .orElseThrow(() -> new IOException(folder + "/" + piece.path() + " is damaged"));
        rows = PieceReader.read(bytes, type);
        loaded = piece.file();
      }
      for (R row : rows.subList(slice.firstRow(), slice.firstRow() + slice.rows())) {
        visitor.visit(row);
      }
    }
  }

  private List<Slice> slices() throws IOException {
    Map<String, Integer> positions = new HashMap<>();
    manifest.lanes().forEach(lane -> positions.put(lane.key(), positions.size()));
    List<Slice> slices = new ArrayList<>();
    ledger.forEach(
        piece -> {
          int row = 0;
          for (Receipt.Part part : piece.parts()) {
            int lane = positions.getOrDefault(part.lane(), positions.size());
            slices.add(
                new Slice(lane, part.from(), part.to(), piece, row, Math.toIntExact(part.rows())));
            row += Math.toIntExact(part.rows());
          }
        });
    slices.sort(Comparator.comparingInt(Slice::lane).thenComparingLong(Slice::from));
    return slices;
  }

  /** Writes a table into the folder, line by line. */
  public void writeCsv(String file, Table table) throws IOException {
    folder.write(
        file,
        out -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          table.writeTo(new Csv(text));
          text.flush();
        });
  }
}
