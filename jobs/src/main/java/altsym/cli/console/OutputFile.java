package altsym.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.group.BadInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;

/** A file that appears whole or not at all, and replaces another only if the user has said so. */
public record OutputFile(Path path, boolean force) {
  /** Checks before the work what can be checked then, so that no result is lost for a typo. */
  public OutputFile {
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(path)) {
      throw new BadInputException(path + ": this is a folder");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException(path + ": there is no folder " + folder + " to write in");
    }
    // An empty file, as mktemp leaves it, holds nothing to lose.
    force |= Files.isRegularFile(path) && path.toFile().length() == 0;
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !(force && Files.isRegularFile(path))) {
      throw new BadInputException(
          path
              + (Files.isRegularFile(path)
                  ? ": the file exists; --force replaces it"
                  : ": this is no ordinary file"));
    }
  }

  public void write(String text) throws IOException {
    Path target = Files.exists(path) && force ? path.toRealPath() : path;
    // Not createTempFile, whose files only their owner may read.
    Path draft =
        target.resolveSibling(".altsym-" + Long.toHexString(new SplittableRandom().nextLong()));
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        for (ByteBuffer bytes = UTF_8.encode(text); bytes.hasRemaining(); ) {
          channel.write(bytes);
        }
        channel.force(true);
      }
      if (force) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        Files.move(draft, target);
      }
    } catch (IOException fault) {
      throw new IOException(path + ": cannot be written: " + Failures.reason(fault), fault);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
