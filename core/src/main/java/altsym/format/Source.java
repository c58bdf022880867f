package altsym.format;

import altsym.group.BadInputException;
import altsym.group.Internal;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Encodings;
import altsym.internal.format.text.Place;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/**
 * Something to read, and the name by which messages call it. Nothing is opened until it is read.
 *
 * <p>Bytes may be UTF-8, UTF-16, UTF-32 or a one-byte code page, with or without a byte-order mark,
 * and with any line ends; or a binary MeatAxe file; and they may be packed with gzip. Whatever
 * reads a source throws {@link BadInputException}, naming the source, if it cannot be opened or is
 * longer than {@link #MAX_LENGTH}.
 */
public final class Source {
  /** The greatest length: of a file in bytes, and of anything else in characters. */
  public static final int MAX_LENGTH = Encodings.MAX_LENGTH;

  /** Opens bytes on any file system. The stream is closed after reading. */
  @FunctionalInterface
  public interface Opener {
    /** Returns the bytes from their start. */
    InputStream open() throws IOException;
  }

  private interface TextOpener {
    Reader open() throws IOException;
  }

  private final String name;
  private final TextOpener opener;

  private Source(String name, TextOpener opener) {
    this.name = name;
    this.opener = opener;
  }

  /** Returns a local file, named by its path. */
  public static Source file(Path path) {
    return stream(
        path.toString(),
        () -> {
          if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
          }
          if (Files.size(path) > MAX_LENGTH) {
            throw new IOException(Encodings.TOO_LONG);
          }
          // The stream of a channel asks for its position, which a pipe does not have.
          return Files.isRegularFile(path) || !Files.isReadable(path)
              ? Files.newInputStream(path)
              : new FileInputStream(path.toFile());
        });
  }

  /** Returns the bytes that {@code opener} gives. */
  public static Source stream(String name, Opener opener) {
    return new Source(name, () -> Encodings.decode(opener.open()));
  }

  /** Returns the given bytes, which must not change until they have been read. */
  public static Source bytes(String name, byte[] bytes) {
    return stream(name, () -> new ByteArrayInputStream(bytes));
  }

  /** Returns the given text. */
  public static Source literal(String name, String text) {
    return new Source(name, () -> new StringReader(text));
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /**
   * Returns the whole text as it stands, but for a byte-order mark.
   *
   * @hidden
   */
  @Internal
  public String text() {
    try (Reader reader = opener.open()) {
      StringWriter text = new StringWriter();
      reader.transferTo(text);
      return text.toString();
    } catch (IOException fault) {
      throw Encodings.unreadable(name, fault);
    }
  }

  /** Passes the text to a reader as it arrives, so that a refusal need not wait for its end. */
  <T> T read(Function<CleanText, T> reader) {
    try (Reader characters = opener.open()) {
      CleanText text = new CleanText(new Place(name, 1), characters);
      try {
        return reader.apply(text);
      } catch (OutOfMemoryError full) {
        // A long list may yet prove to be within the limits, so only the heap can stop it. All that
        // the reader held is garbage by now.
        throw text.refuse(
            "the input up to here fills the heap, whose limit is "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB (Java's -Xmx)");
      }
    } catch (IOException fault) {
      throw Encodings.unreadable(name, fault);
    }
  }

  JsonFields readJson() {
    try (Reader characters = opener.open()) {
      return JsonFields.parse(name, characters);
    } catch (IOException fault) {
      throw Encodings.unreadable(name, fault);
    }
  }
}
