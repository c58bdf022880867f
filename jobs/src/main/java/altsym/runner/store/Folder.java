package altsym.runner.store;

import altsym.group.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;

/**
 * A folder on any Hadoop file system, reduced to what object stores can do too: write a whole file,
 * read, list and delete.
 */
public final class Folder {
  /** What another machine needs to open the same folder. */
  public record Address(String path, Map<String, String> hadoopSettings) {}

  /** Produces the bytes of a file. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  // A configuration parses its XML files anew, which is too slow to do for every task.
  private static final Map<Map<String, String>, Configuration> CONFIGURATIONS =
      new ConcurrentHashMap<>();

  private final String name;
  private final Map<String, String> hadoopSettings;
  private final FileSystem files;
  private final Path root;

  private Folder(String name, Map<String, String> hadoopSettings, FileSystem files, Path root) {
    this.name = name;
    this.hadoopSettings = hadoopSettings;
    this.files = files;
    this.root = files.makeQualified(root);
  }

  /**
   * Returns the folder, or file, of this name, which need not exist.
   *
   * @throws BadInputException if it is no path, or of a file system that is not installed
   */
  public static Folder open(String name, Map<String, String> hadoopSettings) {
    try {
      // Without this, a colon in a plain name would be taken for the end of a scheme.
      Path root = name.matches("\\p{Alpha}[\\w+.-]*:/.*") ? new Path(name) : plain(name);
      FileSystem files = root.getFileSystem(configuration(hadoopSettings));
      // The pieces have checksums of their own, and Hadoop's .crc files could outlive a kill.
      FileSystem raw = files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
      return new Folder(name, hadoopSettings, raw, root);
    } catch (IOException | RuntimeException e) {
      throw new BadInputException("cannot use the path '" + name + "': " + e.getMessage(), e);
    }
  }

  public static Folder open(Address address) {
    return open(address.path(), address.hadoopSettings());
  }

  private static Path plain(String name) {
    return new Path(null, null, name);
  }

  static Configuration configuration(Map<String, String> settings) {
    return CONFIGURATIONS.computeIfAbsent(
        settings,
        key -> {
          Configuration configuration = new Configuration();
          key.forEach(configuration::set);
          return configuration;
        });
  }

  public Address address() {
    return new Address(root.toString(), hadoopSettings);
  }

  private Path path(String file) {
    return file.isEmpty() ? root : new Path(root, plain(file));
  }

  /** Returns the file or folder of this name in this folder. */
  public Folder child(String file) {
    return new Folder(name.replaceFirst("/*$", "/") + file, hadoopSettings, files, path(file));
  }

  /** Tells whether both names lead to one place. */
  public boolean isSameAs(Folder other) {
    return root.equals(other.root);
  }

  /** Tells whether there is a file, and no folder, of this name; the empty name is this path. */
  public boolean isFile(String file) throws IOException {
    try {
      return files.getFileStatus(path(file)).isFile();
    } catch (FileNotFoundException e) {
      return false;
    }
  }

  /** Tells whether this folder, or a file in its place, exists. */
  public boolean exists() throws IOException {
    return files.exists(root);
  }

  /** Returns the sorted names in a subfolder, or for the empty name in this one; none if absent. */
  public List<String> list(String subfolder) throws IOException {
    List<String> names = new ArrayList<>();
    try {
      RemoteIterator<FileStatus> entries = files.listStatusIterator(path(subfolder));
      while (entries.hasNext()) {
        names.add(entries.next().getPath().getName());
      }
    } catch (FileNotFoundException e) {
      return List.of();
    }
    Collections.sort(names);
    return names;
  }

  /** Opens a file for reading; the empty name is this path itself. */
  public InputStream stream(String file) throws IOException {
    return files.open(path(file));
  }

  /** Returns the bytes of a file, or nothing if it does not exist. */
  public Optional<byte[]> read(String file) throws IOException {
    try (InputStream in = stream(file)) {
      return Optional.of(in.readAllBytes());
    } catch (FileNotFoundException e) {
      // The local file system reports a file that may not be read in the same way.
      if (isFile(file)) {
        throw e;
      }
      return Optional.empty();
    } catch (FSError e) {
      throw new IOException("cannot read " + this + "/" + file + ": " + reason(e), e);
    }
  }

  /** Writes a file. If that fails, no part of the file stays. */
  public void write(String file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  void write(String file, Content content) throws IOException {
    try {
      overwrite(file, content);
    } catch (IOException e) {
      try {
        delete(file);
      } catch (IOException second) {
        e.addSuppressed(second);
      }
      throw e;
    }
  }

  /** Writes a file, which after a failure may be there in part. */
  void overwrite(String file, Content content) throws IOException {
    try (OutputStream out = files.create(path(file), true)) {
      content.writeTo(out);
    } catch (IOException | FSError e) {
      throw new IOException("cannot write " + this + "/" + file + ": " + reason(e), e);
    }
  }

  void delete(String file) throws IOException {
    files.delete(path(file), false);
  }

  private static String reason(Throwable fault) {
    Throwable cause = fault instanceof FSError ? fault.getCause() : null;
    return String.valueOf((cause == null ? fault : cause).getMessage());
  }

  /** Returns the name as the user gave it. */
  @Override
  public String toString() {
    return name;
  }
}
