package altsym.runner.store;

import altsym.runner.work.Ranges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The pieces that count: those that are in the journal, are intact, have not been withdrawn, and
 * share no item with a newer one. It keeps a name for each piece, and nothing for each item.
 */
public final class Ledger {
  /** Tells for each of some pieces whether it is intact. */
  @FunctionalInterface
  public interface Inspector {
    List<Boolean> inspect(List<Receipt> pieces) throws IOException, InterruptedException;
  }

  /** Receives the pieces that count. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Receipt piece) throws IOException;
  }

  private static final int PIECES_INSPECTED_AT_ONCE = 2000;

  private final Folder folder;
  private final Journal journal;
  private final Map<String, Ranges> done = new HashMap<>();
  private final Set<String> pieces = new HashSet<>();
  private final Set<String> kernels = new TreeSet<>();
  private final List<String> brokenCommits = new ArrayList<>();
  private final List<String> damagedPieces = new ArrayList<>();
  private long items;
  private double seconds;

  private Ledger(Folder folder) throws IOException {
    this.folder = folder;
    this.journal = new Journal(folder);
  }

  /** Reads the journal and checks every piece. It changes nothing. */
  public static Ledger load(Folder folder, Inspector inspector)
      throws IOException, InterruptedException {
    Ledger ledger = new Ledger(folder);
    List<Receipt> waiting = new ArrayList<>();
    Set<String> withdrawn = new HashSet<>();
    for (String name : ledger.journal.newestFirst()) {
      Optional<Journal.Commit> commit = ledger.journal.read(name);
      if (commit.isEmpty()) {
        ledger.brokenCommits.add(name);
        continue;
      }
      withdrawn.addAll(commit.get().withdrawn());
      commit.get().pieces().stream()
          .filter(piece -> !withdrawn.contains(piece.file()))
          .forEach(waiting::add);
      if (waiting.size() >= PIECES_INSPECTED_AT_ONCE) {
        ledger.admit(waiting, inspector);
        waiting.clear();
      }
    }
    ledger.admit(waiting, inspector);
    return ledger;
  }

  private void admit(List<Receipt> receipts, Inspector inspector)
      throws IOException, InterruptedException {
    List<Boolean> intact = inspector.inspect(receipts);
    for (int i = 0; i < receipts.size(); i++) {
      Receipt receipt = receipts.get(i);
      if (receipt.parts().stream().anyMatch(p -> done(p.lane()).overlaps(p.from(), p.to()))) {
        continue;
      }
      if (intact.get(i)) {
        count(receipt);
      } else {
        damagedPieces.add(receipt.path());
      }
    }
  }

  private void count(Receipt receipt) {
    pieces.add(receipt.file());
    kernels.add(receipt.kernel());
    for (Receipt.Part part : receipt.parts()) {
      done(part.lane()).add(part.from(), part.to());
      items += part.to() - part.from();
      seconds += part.seconds();
    }
  }

  public void commit(List<Receipt> receipts) throws IOException {
    replace(List.of(), receipts);
  }

  /** Commits some pieces, and in the same step withdraws others, which {@link #tidy} deletes. */
  void replace(List<Receipt> withdrawn, List<Receipt> receipts) throws IOException {
    journal.append(new Journal.Commit(receipts, withdrawn.stream().map(Receipt::file).toList()));
    for (Receipt receipt : withdrawn) {
      pieces.remove(receipt.file());
      for (Receipt.Part part : receipt.parts()) {
        done(part.lane()).remove(part.from(), part.to());
        items -= part.to() - part.from();
        seconds -= part.seconds();
      }
    }
    receipts.forEach(this::count);
  }

  /** Returns the files that were found missing, cut short or altered. */
  public List<String> damage() {
    List<String> files = new ArrayList<>(damagedPieces);
    brokenCommits.forEach(commit -> files.add(Journal.FOLDER + "/" + commit));
    return files;
  }

  /** Deletes the pieces that do not count, so that readers of the Parquet see each row once. */
  public void tidy() throws IOException {
    for (String file : folder.list(Receipt.FOLDER)) {
      if (Receipt.isPieceName(file) && !pieces.contains(file)) {
        folder.delete(Receipt.FOLDER + "/" + file);
      }
    }
    for (String commit : brokenCommits) {
      journal.delete(commit);
    }
    brokenCommits.clear();
    damagedPieces.clear();
  }

  public void forEach(Visitor visitor) throws IOException {
    Set<String> unseen = new HashSet<>(pieces);
    for (String commit : journal.newestFirst()) {
      for (Receipt receipt : journal.read(commit).map(Journal.Commit::pieces).orElse(List.of())) {
        if (unseen.remove(receipt.file())) {
          visitor.visit(receipt);
        }
      }
    }
    if (!unseen.isEmpty()) {
      throw new IOException("the journal of " + folder + " was changed while it was in use");
    }
  }

  public Ranges done(String lane) {
    return done.computeIfAbsent(lane, key -> new Ranges());
  }

  /** Returns the number of files in the folder of the pieces. */
  public int pieceCount() {
    return pieces.size();
  }

  /** Returns the number of files in the journal. */
  public int commitCount() {
    return journal.size();
  }

  public long items() {
    return items;
  }

  public double seconds() {
    return seconds;
  }

  public List<String> kernels() {
    return List.copyOf(kernels);
  }
}
