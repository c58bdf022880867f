package altsym.runner.store;

import altsym.group.BadInputException;
import altsym.runner.text.Csv;
import altsym.runner.text.CsvWriter;
import altsym.runner.text.Text;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RemoteIterator;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/**
 * A folder on any Hadoop file system, reduced to what object stores can do too: write a whole file,
 * read, list and delete.
 */
public final class Folder {
  /** What another machine needs to open the same folder. */
  public record Address(String path, Map<String, String> hadoopSettings) {
    /** Tells whether it is on this machine's own disk, which another machine may not see. */
    public boolean isLocal() {
      return path.startsWith("file:");
    }
  }

  /** Produces the bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * What HDFS throws for a block that is altered, lost, or left open by a dead writer. These are
   * names, since not every Spark has the classes.
   */
  private static final Set<String> DAMAGE =
      Set.of("ChecksumException", "BlockMissingException", "CannotObtainBlockLengthException");

  /** A write that fails with less room than this has failed for lack of it. */
  private static final long FULL_DISK_BYTES = 1 << 20;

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
      Path root = hasScheme(name) ? new Path(name) : plain(name);
      FileSystem files = root.getFileSystem(configuration(hadoopSettings));
      FileSystem raw = files instanceof LocalFileSystem ? new LocalFiles(files.getConf()) : files;
      return new Folder(name, hadoopSettings, raw, root);
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      String advice =
          e instanceof UnsupportedFileSystemException
                  || e.getCause() instanceof ClassNotFoundException
              ? "; name the jars of its connector in ALTSYM_CLASSPATH, or to spark-submit"
              : "";
      throw new BadInputException(
          "cannot use the path '" + name + "': " + Text.reason(e) + advice, e);
    }
  }

  public static Folder open(Address address) {
    return open(address.path(), address.hadoopSettings());
  }

  /** Tells whether a name says which file system it is on. */
  public static boolean hasScheme(String name) {
    return name.matches("(?s)\\p{Alpha}[\\w+.-]*:/.*");
  }

  private static Path plain(String name) {
    return new Path(null, null, name);
  }

  private static Configuration configuration(Map<String, String> settings) {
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
    return new Folder(
        name.isEmpty() ? file : name.replaceFirst("/*$", "/") + file,
        hadoopSettings,
        files,
        path(file));
  }

  /** Returns another path, with the same settings. */
  Folder at(String path) {
    return open(path, hadoopSettings);
  }

  /** Returns the folder that this is in, under its full name; nothing for a root. */
  Optional<Folder> parent() {
    return Optional.ofNullable(root.getParent())
        .map(
            above ->
                new Folder(
                    above.toString().replaceFirst("^file:", ""), hadoopSettings, files, above));
  }

  /** Returns this folder under a name that cannot be taken for a local one, unless it is. */
  public Folder located() {
    return hasScheme(name) || files.getUri().getScheme().equals("file")
        ? this
        : new Folder(root.toString(), hadoopSettings, files, root);
  }

  /** Returns what this name matches as a Hadoop glob, in order and named as a shell would. */
  public List<Folder> matches() throws IOException {
    String start = name.replaceFirst("(?s)[^/]*[*?\\[{].*", "");
    Path base = open(start.isEmpty() ? "." : start, hadoopSettings).root;
    List<Folder> found = List.of(new Folder(start, hadoopSettings, files, base));
    for (String step : name.substring(start.length()).split("/", -1)) {
      found = step.isEmpty() ? found : matches(found, step);
    }
    return start.equals(name) ? List.of() : found;
  }

  /** Hadoop's own search fails in a folder where some name has a colon. */
  private static List<Folder> matches(List<Folder> folders, String step) throws IOException {
    GlobPattern pattern;
    try {
      pattern = new GlobPattern(step);
    } catch (RuntimeException malformed) {
      return List.of();
    }
    List<Folder> found = new ArrayList<>();
    for (Folder folder : folders) {
      for (String entry : folder.isFile("") ? List.<String>of() : folder.list("")) {
        if (pattern.matches(entry) && (!entry.startsWith(".") || step.startsWith("."))) {
          found.add(folder.child(entry));
        }
      }
    }
    return found;
  }

  /** Tells whether this path is the other, or lies somewhere below it. */
  public boolean isWithin(Folder other) {
    return (root + "/").startsWith(other.root.toString().replaceFirst("/*$", "/"));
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
    // Hadoop leaves out a link to nothing, and a name that the locale cannot spell.
    String[] all =
        files instanceof LocalFiles local ? local.pathToFile(path(subfolder)).list() : null;
    if (all != null) {
      return Stream.of(all).sorted().toList();
    }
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
  public FSDataInputStream stream(String file) throws IOException {
    return files.open(path(file));
  }

  /** Returns the number of bytes in this file. */
  public long length() throws IOException {
    return files.getFileStatus(root).getLen();
  }

  /** Returns this path as Java knows it, if it is on this machine's own disk. */
  public Optional<java.nio.file.Path> localPath() {
    return files instanceof LocalFiles local
        ? Optional.of(local.pathToFile(root).toPath())
        : Optional.empty();
  }

  /** Tells whether this is a pipe or a device, which can be read only once. */
  public boolean isPipe() {
    return localPath()
        .filter(
            path -> Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path))
        .isPresent();
  }

  /**
   * Returns a temporary file on this machine, which goes by this one's name and lasts as long as
   * the JVM does.
   *
   * @throws UncheckedIOException if the disk is full
   */
  public Folder localCopy(Content content) throws IOException {
    File copy = Files.createTempFile("altsym-", ".copy").toFile();
    copy.deleteOnExit();
    try (OutputStream out = new FileOutputStream(copy)) {
      content.writeTo(out);
    } catch (IOException e) {
      boolean isFull = copy.getUsableSpace() < FULL_DISK_BYTES;
      Files.delete(copy.toPath());
      if (isFull) {
        throw new UncheckedIOException(
            "there is no room for a copy of %s in %s; name another folder as Java's java.io.tmpdir"
                .formatted(name, copy.getParent()),
            e);
      }
      throw e;
    }
    Folder local = open("file:" + copy.getAbsolutePath(), Map.of());
    return new Folder(name, Map.of(), local.files, local.root);
  }

  /**
   * Returns the bytes of a file, or nothing if it does not exist. A file that its store knows to be
   * damaged comes back with no bytes, which no reader takes for whole.
   */
  public Optional<byte[]> read(String file) throws IOException {
    try (InputStream in = stream(file)) {
      return Optional.of(in.readAllBytes());
    } catch (FileNotFoundException e) {
      // The local file system reports a file that may not be read in the same way.
      if (isFile(file)) {
        throw e;
      }
      return Optional.empty();
    } catch (IOException e) {
      if (DAMAGE.contains(e.getClass().getSimpleName())) {
        return Optional.of(new byte[0]);
      }
      throw e;
    } catch (FSError e) {
      throw new IOException("cannot read " + describe(file) + ": " + reason(e), e);
    }
  }

  /** Writes a file. If that fails, no part of the file stays. */
  public void write(String file, byte[] bytes) throws IOException {
    write(file, out -> out.write(bytes));
  }

  /** Writes a table, line by line. */
  public void writeCsv(String file, Csv.Table table) throws IOException {
    write(file, out -> CsvWriter.write(table, out));
  }

  /** Writes a file; the empty name is this path itself. If that fails, no part of it stays. */
  public void write(String file, Content content) throws IOException {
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
      throw new IOException("cannot write " + describe(file) + ": " + reason(e), e);
    }
  }

  void delete(String file) throws IOException {
    files.delete(path(file), false);
  }

  private String describe(String file) {
    return file.isEmpty() ? name : name + "/" + file;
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
