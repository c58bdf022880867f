package altsym.sweep.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.experiment.Algorithm;
import altsym.family.Truth.Kind;
import altsym.group.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles one source file against altsym, in memory. */
final class SourceCompiler {
  private SourceCompiler() {}

  /**
   * Returns the jar of the classes.
   *
   * @throws BadInputException with the compiler's messages, if it refuses the file
   */
  static byte[] jar(String file, byte[] source) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInputException(
          "--plugin " + file + ": this Java has no compiler; use a JDK, or give a jar");
    }
    Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    StringWriter messages = new StringWriter();
    // For Java 17, since the executors may have no later one.
    List<String> options =
        List.of(
            "-source",
            "17",
            "-target",
            "17",
            "-Xlint:-options",
            "-g",
            "-proc:none",
            "-classpath",
            altsymJar());
    try (JavaFileManager files =
        writingTo(classes, compiler.getStandardFileManager(null, null, UTF_8))) {
      if (!compiler
          .getTask(messages, files, null, options, null, List.of(text(file, source)))
          .call()) {
        throw new BadInputException(
            "--plugin " + file + " does not compile:\n" + messages.toString().strip());
      }
    }
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(jar)) {
      for (Map.Entry<String, ByteArrayOutputStream> entry : classes.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey().replace('.', '/') + ".class"));
        entry.getValue().writeTo(zip);
      }
    }
    return jar.toByteArray();
  }

  private static String altsymJar() throws IOException {
    try {
      return Path.of(Algorithm.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .toString();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /** As for {@code java File.java}, the file need not be named after its public class. */
  private static JavaFileObject text(String file, byte[] source) {
    return new SimpleJavaFileObject(Path.of(file).toUri(), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return file;
      }

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return new String(source, UTF_8).replaceFirst("^\uFEFF", "");
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }

  private static JavaFileManager writingTo(
      Map<String, ByteArrayOutputStream> classes, JavaFileManager standard) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }
}
