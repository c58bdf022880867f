package altsym.runner.store;

import altsym.group.BadInputException;
import altsym.runner.text.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A single file for an answer, on any file system, that is known to lie in no result folder. */
public final class Destination {
  /** Linux gives up on a chain of links at this length. */
  private static final int MOST_LINKS = 40;

  private final Folder given;
  private final Folder file;

  /**
   * Checks a file before the work.
   *
   * @param force whether an existing file may be replaced
   * @throws BadInputException if it may not be written
   */
  public Destination(Folder given, boolean force) throws IOException {
    this.given = given;
    Optional<Path> local = given.localPath();
    file =
        local.isEmpty() || given.isPipe()
            ? given
            : given.at("file:" + withoutLinks(local.get(), 0));
    for (Optional<Folder> above = file.parent(); above.isPresent(); above = above.get().parent()) {
      if (holdsResults(above.get())) {
        throw new BadInputException(
            given + " is in the result folder " + above.get() + ", which a query never changes");
      }
    }
    if (file.exists() && !(force && file.isFile(""))) {
      throw new BadInputException(
          given
              + (file.isFile("")
                  ? ": the file exists; --force replaces it"
                  : ": this is a folder"));
    }
  }

  /** Follows every link in a path whose last steps, or whose link's target, need not exist. */
  private Path withoutLinks(Path path, int followed) throws IOException {
    Path folder = path.getParent();
    if (folder == null || Files.exists(path)) {
      return path.toRealPath();
    } else if (followed == MOST_LINKS) {
      throw new BadInputException(given + ": there is a loop of links");
    }
    return Files.isSymbolicLink(path)
        ? withoutLinks(folder.resolve(Files.readSymbolicLink(path)), followed + 1)
        : withoutLinks(folder, followed).resolve(path.getFileName()).normalize();
  }

  /** A folder of a later format counts too, and so does one whose manifest is damaged. */
  private static boolean holdsResults(Folder folder) {
    for (String name : List.of(Manifest.FILE, Manifest.COPY)) {
      try {
        Optional<byte[]> bytes = folder.isFile(name) ? folder.read(name) : Optional.empty();
        if (bytes.isPresent()
            && (name.equals(Manifest.COPY)
                || Json.MAPPER
                    .readTree(bytes.get())
                    .path("program")
                    .asText()
                    .equals(Manifest.PROGRAM))) {
          return true;
        }
      } catch (IOException foreign) {
        // A folder far above may be closed to this user, or hold another program's manifest.
      }
    }
    return false;
  }

  /** Returns a new hidden name beside the file. */
  public Folder draft() {
    return file.parent().orElseThrow().child(".altsym-" + UUID.randomUUID());
  }

  /**
   * Writes the file. On this machine it is replaced by renaming, so that a failure keeps the old
   * one, and a hard link keeps its content.
   */
  public void write(Folder.Content content) throws IOException {
    Optional<Path> target = file.localPath();
    if (target.isEmpty()) {
      file.write("", content);
    } else if (file.isPipe()) {
      try (OutputStream out = Files.newOutputStream(target.get())) {
        content.writeTo(out);
      }
    } else {
      Folder draft = draft();
      Path written = draft.localPath().orElseThrow();
      written.toFile().deleteOnExit();
      try {
        draft.write("", content);
        Files.move(written, target.get(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw new IOException(
            String.valueOf(e.getMessage()).replace(draft.toString(), toString()), e);
      } finally {
        Files.deleteIfExists(written);
      }
    }
  }

  /** Returns the name as the user gave it. */
  @Override
  public String toString() {
    return given.toString();
  }
}
