package altsym.runner.store;

import altsym.group.BadInputException;
import altsym.runner.text.Json;
import altsym.runner.work.Monitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/**
 * Keeps a second driver out of a result folder, with no atomic operation and no shared clock.
 *
 * <p>A driver writes a claim and then lists the folder, so of two drivers at least one sees the
 * other. It rewrites its claim as a heartbeat. A claim is void if its process is known to be dead,
 * or if it stays unchanged for the length of the lease.
 */
public final class WriterLock implements AutoCloseable {
  record Claim(String host, String processTable, long process, String started, long beat) {}

  public static final Duration LEASE = Duration.ofSeconds(30);
  private static final String PREFIX = "_writer-";
  private static final int BEATS_PER_LEASE = 10;

  private final Folder folder;
  private final Duration lease;
  private final String file = PREFIX + UUID.randomUUID() + ".json";
  private final Thread heart = new Thread(this::beatUntilClosed, "altsym-heartbeat");
  private final String host = Machine.hostName();
  private long beats;
  private boolean closed;

  private WriterLock(Folder folder, Duration lease) {
    this.folder = folder;
    this.lease = lease;
  }

  static boolean isClaim(String name) {
    return name.startsWith(PREFIX);
  }

  /**
   * Takes the lock.
   *
   * @throws BadInputException if another driver is at work in the folder
   */
  public static WriterLock acquire(Folder folder, Duration lease, Monitor monitor)
      throws IOException, InterruptedException {
    WriterLock lock = new WriterLock(folder, lease);
    try {
      lock.beat();
      lock.heart.setDaemon(true);
      lock.heart.start();
      for (String name : folder.list("")) {
        if (isClaim(name) && !name.equals(lock.file)) {
          lock.outlast(name, monitor);
        }
      }
      return lock;
    } catch (IOException | InterruptedException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /** Returns the file by which an executor can tell that it sees the driver's folder. */
  public String file() {
    return file;
  }

  /** Throws if another driver has judged this one dead, as it may after a long suspension. */
  public synchronized void check() throws IOException {
    if (!folder.isFile(file)) {
      throw new IOException("another run has taken over " + folder + ", or it was deleted");
    }
  }

  private void outlast(String rival, Monitor monitor) throws IOException, InterruptedException {
    // Of two that start together, the one with the lower name waits for the other to withdraw.
    if (file.compareTo(rival) < 0 && !isDead(folder.read(rival).flatMap(WriterLock::parse))) {
      Thread.sleep(lease.toMillis() / 30);
    }
    Optional<byte[]> first = folder.read(rival);
    Optional<Claim> claim = first.flatMap(WriterLock::parse);
    String who = claim.map(c -> " (process " + c.process() + " on " + c.host() + ")").orElse("");
    BadInputException busy =
        new BadInputException(
            "another run" + who + " is writing to " + folder + "; wait for it, or stop it first");
    if (first.isPresent() && !isDead(claim)) {
      if (claim.isPresent() && isAlive(claim.get())) {
        throw busy;
      }
      monitor.note(
          "waiting up to %d s to see whether another run%s is still writing"
              .formatted(lease.toSeconds(), who));
      for (int look = 0; look < 3 * BEATS_PER_LEASE; look++) {
        Thread.sleep(lease.toMillis() / (3 * BEATS_PER_LEASE));
        Optional<byte[]> now = folder.read(rival);
        if (now.isEmpty()) {
          return;
        }
        if (!Arrays.equals(now.get(), first.get())) {
          throw busy;
        }
      }
    }
    folder.delete(rival);
  }

  private static Optional<Claim> parse(byte[] bytes) {
    try {
      return Optional.ofNullable(Json.MAPPER.readValue(bytes, Claim.class));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private boolean isHere(Claim claim) {
    return host.equals(claim.host()) && processTable().equals(claim.processTable());
  }

  private boolean isDead(Optional<Claim> claim) {
    return claim.filter(c -> isHere(c) && hasEnded(c.process())).isPresent();
  }

  /** To Java, a process that was killed is alive until its parent collects it. */
  private static boolean hasEnded(long process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process + "/status")).stream()
          .anyMatch(line -> line.matches("State:\\s+Z.*"));
    } catch (IOException e) {
      return ProcessHandle.of(process).isEmpty();
    }
  }

  private boolean isAlive(Claim claim) {
    return isHere(claim)
        && ProcessHandle.of(claim.process())
            .filter(process -> started(process).equals(claim.started()))
            .isPresent();
  }

  private static String started(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toString).orElse("");
  }

  /** Tells apart containers and machines that share a host name but not their process numbers. */
  private static String processTable() {
    try {
      return Files.readAllLines(Path.of("/proc/sys/kernel/random/boot_id"))
          + " "
          + Files.readSymbolicLink(Path.of("/proc/self/ns/pid"));
    } catch (IOException e) {
      return "";
    }
  }

  private synchronized void beat() throws IOException {
    ProcessHandle self = ProcessHandle.current();
    Claim claim = new Claim(host, processTable(), self.pid(), started(self), beats++);
    folder.overwrite(file, out -> out.write(Json.MAPPER.writeValueAsBytes(claim)));
  }

  private synchronized void beatUntilClosed() {
    while (!closed) {
      try {
        TimeUnit.MILLISECONDS.timedWait(this, lease.toMillis() / BEATS_PER_LEASE);
        if (!closed && folder.isFile(file)) {
          beat();
        }
      } catch (IOException e) {
        // The next beat may succeed, and a lasting fault stops the run at its next commit.
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    notifyAll();
    folder.delete(file);
  }
}
