package altsym.runner;

import altsym.runner.store.Folder;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.util.Progressable;

/** Local files under the scheme {@code store}, with no rename, no append, and limited room. */
public final class ObjectStore extends RawLocalFileSystem {
  static final AtomicLong ROOM = new AtomicLong(Long.MAX_VALUE);

  /** A file of this content cannot be read, like one with a damaged block on HDFS. */
  static final String BAD_BLOCK = "bad";

  static Folder folder(java.nio.file.Path path) {
    return Folder.open("store:" + path, Map.of("fs.store.impl", ObjectStore.class.getName()));
  }

  @Override
  public URI getUri() {
    return URI.create("store:///");
  }

  @Override
  public String getScheme() {
    return "store";
  }

  @Override
  public FSDataInputStream open(Path file, int bufferSize) throws IOException {
    File local = pathToFile(file);
    if (local.length() == BAD_BLOCK.length()
        && Files.readString(local.toPath()).equals(BAD_BLOCK)) {
      throw new ChecksumException("Checksum error: " + file, 0);
    }
    return super.open(file, bufferSize);
  }

  @Override
  public boolean rename(Path from, Path to) {
    throw new AssertionError("rename");
  }

  @Override
  public FSDataOutputStream append(Path file, int bufferSize, Progressable progress) {
    throw new AssertionError("append");
  }

  @Override
  public FSDataOutputStream create(
      Path file,
      boolean overwrite,
      int bufferSize,
      short replication,
      long blockSize,
      Progressable progress)
      throws IOException {
    java.nio.file.Path local = pathToFile(file).toPath();
    Files.createDirectories(local.getParent());
    OutputStream limited =
        new FilterOutputStream(Files.newOutputStream(local)) {
          @Override
          public void write(byte[] bytes, int offset, int length) throws IOException {
            long room = Math.max(0, ROOM.getAndAdd(-length));
            out.write(bytes, offset, (int) Math.min(room, length));
            if (room < length) {
              throw new IOException("No space left on device");
            }
          }
        };
    return new FSDataOutputStream(limited, null);
  }
}
