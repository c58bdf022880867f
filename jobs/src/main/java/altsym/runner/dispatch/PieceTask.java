package altsym.runner.dispatch;

import altsym.matrix.Kernels;
import altsym.runner.store.Folder;
import altsym.runner.store.Receipt;
import altsym.runner.work.Work;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Makes one piece. It hands back the items that it has not begun when its time or memory is spent.
 *
 * @param claim a file that is in the folder if the executor sees the same one as the driver
 * @param sliceNanos the time after which no further item is begun
 * @param timeoutNanos the time after which one item is given up
 */
public record PieceTask(
    Folder.Address folder, String claim, List<Share> shares, long sliceNanos, long timeoutNanos)
    implements Cluster.Task<PieceTask.Outcome> {
  /** A segment, with its lane's key and the means to compute it. */
  public record Share(Segment segment, String key, Work work) {}

  /** How a task ended. */
  public sealed interface Outcome {
    /** Returns the items of the task. */
    List<Segment> asked();
  }

  /** The end of a task whose executors kept dying. */
  record Loss(List<Segment> asked, String reason) implements Outcome {}

  /**
   * The result of a task. The receipt has a part for each of the first few segments.
   *
   * @param unwritten the piece, if the driver has to write it; else empty
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
  record Delivery(List<Segment> asked, Receipt receipt, byte[] unwritten) implements Outcome {}

  @Override
  public Delivery call() throws IOException, InterruptedException {
    ItemLoop.Output output = new ItemLoop(shares, sliceNanos, timeoutNanos).run();
    byte[] bytes = output.writer().finish();
    String file = "part-" + UUID.randomUUID() + ".parquet";
    Receipt receipt =
        new Receipt(file, bytes.length, Receipt.checksum(bytes), Kernels.name(), output.parts());
    return new Delivery(asked(), receipt, tryToWrite(receipt, bytes) ? new byte[0] : bytes);
  }

  @Override
  public Outcome lost(String reason) {
    return new Loss(asked(), reason);
  }

  /** Returns a task in which each item fails with the message, and nothing is computed. */
  PieceTask givenUp(String message) {
    Work.Failure failure = new Work.Failure(false, message, 0);
    List<Share> failing =
        shares.stream()
            .map(
                share ->
                    new Share(share.segment(), share.key(), new Failing(share.work(), failure)))
            .toList();
    return new PieceTask(folder, claim, failing, sliceNanos, timeoutNanos);
  }

  private record Failing(Work work, Failure failure) implements Work {
    @Override
    public Worker open() {
      return item -> work.failed(item, failure);
    }

    @Override
    public List<? extends Record> failed(long item, Failure unused) {
      return work.failed(item, failure);
    }

    @Override
    public Optional<Tally> tally() {
      return work.tally();
    }
  }

  private List<Segment> asked() {
    return shares.stream().map(Share::segment).toList();
  }

  /** On any fault the driver tries, and either succeeds or reports it as a fault of the folder. */
  private boolean tryToWrite(Receipt receipt, byte[] bytes) {
    try {
      Folder here = Folder.open(folder);
      if (!here.isFile(claim)) {
        return false;
      }
      here.write(receipt.path(), bytes);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }
}
