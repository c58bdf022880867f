package altsym.runner.dispatch;

import altsym.runner.store.Folder;
import altsym.runner.store.Ledger;
import altsym.runner.store.Receipt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Checks pieces on an executor, since one machine would take long to read all of a large run.
 *
 * @param pieces the receipts, without their parts
 */
public record Inspection(Folder.Address folder, List<Receipt> pieces)
    implements Cluster.Task<List<String>> {
  /** Up to here the driver checks pieces sooner than a Spark session starts. */
  private static final long DRIVER_BYTES = 2L << 30;

  /** Returns the files that are intact. */
  @Override
  public List<String> call() {
    List<String> intact = new ArrayList<>();
    try {
      for (Receipt piece : pieces) {
        if (piece.isIntact(Folder.open(folder))) {
          intact.add(piece.file());
        }
      }
      return intact;
    } catch (IOException | IllegalArgumentException e) {
      return intact;
    }
  }

  @Override
  public List<String> lost(String reason) {
    return List.of();
  }

  /** Returns an inspector that leaves to the cluster what would take the driver long. */
  public static Ledger.Inspector on(Supplier<Cluster> cluster, Folder folder) {
    return on(cluster, folder, DRIVER_BYTES);
  }

  /** Returns an inspector that turns to the cluster for more than {@code threshold} bytes. */
  public static Ledger.Inspector on(Supplier<Cluster> cluster, Folder folder, long threshold) {
    return pieces -> {
      Set<String> intact = new HashSet<>();
      if (pieces.stream().mapToLong(Receipt::bytes).sum() > threshold) {
        int share = 1 + pieces.size() / (4 * cluster.get().cores());
        List<Inspection> tasks = new ArrayList<>();
        for (int from = 0; from < pieces.size(); from += share) {
          List<Receipt> some =
              pieces.subList(from, Math.min(from + share, pieces.size())).stream()
                  .map(p -> new Receipt(p.file(), p.bytes(), p.checksum(), p.kernel(), List.of()))
                  .toList();
          tasks.add(new Inspection(folder.address(), some));
        }
        Inbox<List<String>> inbox = new Inbox<>(cluster.get());
        inbox.submit(tasks);
        while (inbox.outstanding() > 0) {
          inbox.await().forEach(intact::addAll);
        }
      }
      // An executor may not see the folder at all, so only the driver can call a piece damaged.
      return Receipt.inspect(folder, pieces, intact);
    };
  }
}
