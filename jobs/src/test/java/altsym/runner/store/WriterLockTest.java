package altsym.runner.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import altsym.group.BadInputException;
import altsym.runner.ThreadCluster;
import altsym.runner.text.Json;
import altsym.runner.work.Monitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WriterLockTest {
  private static final Duration LEASE = Duration.ofMillis(300);

  @TempDir private Path out;

  private Folder folder() {
    return Folder.open(out.toString(), Map.of());
  }

  private void claimFromAfar(long beat) {
    try {
      Files.writeString(
          out.resolve("_writer-0.json"), Json.write(new WriterLock.Claim("afar", "", 1, "", beat)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void silentClaimIsTakenOver() throws Exception {
    claimFromAfar(0);
    try (WriterLock lock = WriterLock.acquire(folder(), LEASE, new ThreadCluster.Notes())) {
      assertEquals(List.of(lock.file()), folder().list(""));
    }
    assertEquals(List.of(), folder().list(""));
  }

  @Test
  void beatingClaimIsRespected() throws Exception {
    claimFromAfar(0);
    Monitor beatsWhileWatched =
        new Monitor() {
          @Override
          public void note(String waiting) {
            claimFromAfar(1);
          }

          @Override
          public void progress(double fraction, String status) {}

          @Override
          public void done() {}
        };
    assertThrows(
        BadInputException.class, () -> WriterLock.acquire(folder(), LEASE, beatsWhileWatched));
    assertEquals(List.of("_writer-0.json"), folder().list(""));
  }

  @Test
  void holderNoticesThatItWasReplaced() throws Exception {
    try (WriterLock lock =
        WriterLock.acquire(folder(), Duration.ofHours(1), new ThreadCluster.Notes())) {
      lock.check();
      Files.delete(out.resolve(lock.file()));
      assertThrows(IOException.class, lock::check);
      assertFalse(folder().isFile(lock.file()));
    }
  }
}
