package altsym.runner.store;

import altsym.runner.work.Ranges;
import altsym.runner.work.Redo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;

/**
 * Takes rows out of a run, so that their items are done again. A piece is never altered: its other
 * rows are copied into a new one, which takes its place in a single commit.
 */
public final class Withdrawal {
  private Withdrawal() {}

  /** Withdraws the outdated rows. The caller holds the folder's lock. */
  public static <R extends Record> void apply(Redo<R> redo, Folder folder, Ledger ledger)
      throws IOException {
    List<Receipt> withdrawn = new ArrayList<>();
    List<Receipt> copies = new ArrayList<>();
    ledger.forEach(
        piece -> {
          byte[] bytes =
              folder
                  .read(piece.path())
                  .filter(piece::matches)
                  .orElseThrow(() -> new IOException(folder + "/" + piece.path() + " is damaged"));
          List<R> rows = PieceReader.read(bytes, redo.rowType());
          if (rows.stream().anyMatch(redo.isOutdated())) {
            withdrawn.add(piece);
            if (!rows.stream().allMatch(redo.isOutdated())) {
              copies.add(copyTheRest(piece, rows.iterator(), redo, folder));
            }
          }
        });
    if (!withdrawn.isEmpty()) {
      ledger.replace(withdrawn, copies);
    }
  }

  private static <R extends Record> Receipt copyTheRest(
      Receipt piece, Iterator<R> rows, Redo<R> redo, Folder folder) throws IOException {
    PieceWriter writer = new PieceWriter(redo.rowType());
    List<Receipt.Part> parts = new ArrayList<>();
    for (Receipt.Part part : piece.parts()) {
      Ranges kept = new Ranges();
      for (long item = part.from(); item < part.to(); item++) {
        R row = rows.next();
        if (!redo.isOutdated().test(row)) {
          writer.write(row);
          kept.add(item, item + 1);
        }
      }
      for (Ranges.Range run : kept.runs()) {
        double seconds = part.seconds() * (double) run.size() / (double) part.rows();
        parts.add(new Receipt.Part(part.lane(), run.from(), run.to(), run.size(), seconds, null));
      }
    }
    byte[] bytes = writer.finish();
    String file = "part-" + UUID.randomUUID() + ".parquet";
    Receipt copy = new Receipt(file, bytes.length, Receipt.checksum(bytes), piece.kernel(), parts);
    folder.write(copy.path(), bytes);
    return copy;
  }
}
