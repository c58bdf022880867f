package altsym.sweep.plugin;

import altsym.experiment.Algorithm;
import altsym.experiment.ElementSource;
import altsym.experiment.GroupFamily;
import altsym.group.BadInputException;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;

/**
 * A user's code, as the bytes of a jar. They travel with the tasks, so that every kind of cluster
 * gets them, and they are never stored in a result folder.
 *
 * @param file the path as the user gave it
 * @param fingerprint changes with the source, or with the content of any entry of the jar
 */
@SuppressWarnings("ArrayRecordComponent") // The fingerprint stands for it in comparisons.
public record Plugin(String file, String fingerprint, byte[] jar) {
  static final String LOADER_NAME = "plug-in";

  private static final List<Class<?>> KINDS =
      List.of(Algorithm.class, GroupFamily.class, ElementSource.class);

  /** Spark refuses messages of twice this size. */
  private static final int MOST_BYTES = 64 << 20;

  private static final Map<String, List<Object>> LOADED = new ConcurrentHashMap<>();

  /**
   * Reads a jar, or compiles a source file.
   *
   * @throws BadInputException if the file is neither, or does not compile
   */
  public static Plugin read(String file) {
    try {
      if (!Files.isRegularFile(Path.of(file))) {
        throw new BadInputException("--plugin " + file + ": there is no such file");
      } else if (Files.size(Path.of(file)) > MOST_BYTES) {
        throw new BadInputException(
            "--plugin "
                + file
                + " is over 64 MiB; give its libraries to Spark with --conf spark.jars");
      }
      byte[] bytes = Files.readAllBytes(Path.of(file));
      return file.endsWith(".java")
          ? new Plugin(file, Seeds.fingerprint(bytes), SourceCompiler.jar(file, bytes))
          : new Plugin(file, fingerprintOfJar(file, bytes), bytes);
    } catch (IOException | InvalidPathException e) {
      throw new BadInputException("--plugin " + file + ": " + Text.reason(e), e);
    }
  }

  /**
   * Leaves out the times and the manifest, so that building the same code again changes nothing.
   */
  private static String fingerprintOfJar(String file, byte[] jar) throws IOException {
    Map<String, String> entries = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory() && !entry.getName().matches("META-INF/(MANIFEST\\.MF|maven/.*)")) {
          entries.put(entry.getName(), Seeds.fingerprint(in.readAllBytes()));
        }
      }
    }
    if (entries.isEmpty()) {
      throw new BadInputException("--plugin " + file + " is neither a jar nor a .java file");
    }
    return Seeds.fingerprint(entries.toString());
  }

  /**
   * Returns the algorithms, groups and sources that it offers, which are made once in each JVM.
   *
   * @throws BadInputException if there is none, or one cannot be made
   */
  List<Object> parts() {
    return LOADED.computeIfAbsent(fingerprint, unused -> load());
  }

  private List<Object> load() {
    List<Object> parts = new ArrayList<>();
    try {
      Path copy = Files.write(Files.createTempFile("altsym-plugin-", ".jar"), jar);
      copy.toFile().deleteOnExit();
      // Never closed, since a trial may need another of its classes at any time.
      ClassLoader loader =
          new URLClassLoader(
              LOADER_NAME, new URL[] {copy.toUri().toURL()}, Algorithm.class.getClassLoader());
      for (Class<?> kind : KINDS) {
        ServiceLoader.load(kind, loader).forEach(parts::add);
      }
      for (Class<?> type : parts.isEmpty() ? implementations(copy, loader) : List.<Class<?>>of()) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        parts.add(constructor.newInstance());
      }
    } catch (IOException
        | ReflectiveOperationException
        | LinkageError
        | ServiceConfigurationError e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      throw new BadInputException("--plugin " + file + " cannot be loaded: " + cause, e);
    }
    if (parts.isEmpty()) {
      throw new BadInputException(
          "--plugin "
              + file
              + " has no class with a constructor without arguments that implements Algorithm, GroupFamily or ElementSource of altsym.experiment");
    }
    return List.copyOf(parts);
  }

  private static List<Class<?>> implementations(Path jar, ClassLoader loader) throws IOException {
    List<Class<?>> found = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name :
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".class"))
              .sorted()
              .toList()) {
        try {
          Class<?> type =
              Class.forName(name.replaceFirst("\\.class$", "").replace('/', '.'), false, loader);
          if (KINDS.stream().anyMatch(kind -> kind.isAssignableFrom(type))
              && !Modifier.isAbstract(type.getModifiers())
              && !type.isAnonymousClass()
              && Arrays.stream(type.getDeclaredConstructors())
                  .anyMatch(constructor -> constructor.getParameterCount() == 0)) {
            found.add(type);
          }
        } catch (ClassNotFoundException | NoClassDefFoundError e) {
          // A library in the jar often has classes that need further ones, and are never used.
        }
      }
    }
    return found;
  }
}
