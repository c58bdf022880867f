package altsym.runner.store;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local file system, without Hadoop's .crc files: pieces have checksums of their own, and those
 * files could outlive a kill.
 */
final class LocalFiles extends RawLocalFileSystem {
  LocalFiles(Configuration configuration) throws IOException {
    initialize(URI.create("file:///"), configuration);
  }

  /** Without its native library, Hadoop would start a chmod process for every file. */
  @Override
  public void setPermission(Path path, FsPermission permission) throws IOException {
    try {
      Files.setPosixFilePermissions(
          pathToFile(path).toPath(), PosixFilePermissions.fromString(permission.toString()));
    } catch (UnsupportedOperationException notPosix) {
      super.setPermission(path, permission);
    }
  }
}
