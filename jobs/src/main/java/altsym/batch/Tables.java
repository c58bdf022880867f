package altsym.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.group.BadInputException;
import altsym.internal.format.text.Encodings;
import altsym.runner.store.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Tells from the name and the start of a file what kind of table it is, if it is any. */
final class Tables {
  private static final Pattern JSON_LINES = Pattern.compile("(?is).*\\.(jsonl|ndjson)");
  private static final Pattern CSV = Pattern.compile("(?is).*\\.[ct]sv");

  /** The magic word of Parquet, where it is not the name of a variable. */
  private static final Pattern PARQUET = Pattern.compile("PAR1[^\\w\\s:=]");

  private static final String GZIP = "\u001f\u008b";

  /** The start of gzip data or of UTF-16 or -32, whose lines cannot be found by their offsets. */
  private static final Pattern NOT_NARROW =
      Pattern.compile("^(\\x1f\\x8b|\\xff\\xfe|\\xfe\\xff)|\\x00");

  private static final int SAMPLE_BYTES = 512;
  private static final int SAMPLE_CHARACTERS = 1 << 20;

  /** How many lines of a file that is named as CSV are searched for the header. */
  private static final int HEADER_LINES = 10;

  private Tables() {}

  /**
   * Returns the table of a file. Anything that is no catalogue is taken for one group.
   *
   * @throws BadInputException if the columns are not clear
   */
  static Table of(InputFile file, Layout layout) throws IOException {
    Folder path = file.paths().get(0);
    if (!path.exists()) {
      throw new IOException("it is a link to nothing, or its name is not in the locale's encoding");
    } else if (path.isPipe()) {
      throw new IOException("it is a pipe or a device");
    } else if (file.mayBeEmpty() && path.length() == 0) {
      return new TextFile(file.name(), path.address(), new PlainLines());
    } else if (file.paths().size() > 1) {
      return GroupFiles.of(file);
    }
    String start;
    try (InputStream in = path.stream("")) {
      start = new String(in.readNBytes(SAMPLE_BYTES), ISO_8859_1);
    }
    if (PARQUET.matcher(start).lookingAt()) {
      return ParquetTable.of(path, layout);
    }
    boolean packed = start.startsWith(GZIP);
    String name = packed ? file.name().replaceFirst("(?i)\\.gz$", "") : file.name();
    String sample;
    try (Reader text = text(path, packed)) {
      sample = sample(text);
    } catch (IOException undecodable) {
      if (layout.lines() || JSON_LINES.matcher(name).matches() || CSV.matcher(name).matches()) {
        throw undecodable;
      }
      return GroupFiles.of(file);
    }
    Optional<TextFile.Syntax> syntax = syntax(name, sample, layout);
    if (syntax.isEmpty()) {
      return GroupFiles.of(file);
    }
    Folder narrow = NOT_NARROW.matcher(start).find() ? asUtf8(path, packed) : path;
    return new TextFile(file.name(), narrow.address(), syntax.get());
  }

  private static Reader text(Folder path, boolean packed) throws IOException {
    InputStream in = path.stream("");
    try {
      // The reader of single groups would unpack it too, but only up to its limit of size.
      return Encodings.decode(packed ? new GZIPInputStream(in, 1 << 16) : in);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private static String sample(Reader text) throws IOException {
    StringBuilder sample = new StringBuilder();
    char[] chunk = new char[1 << 12];
    for (int count; sample.length() < SAMPLE_CHARACTERS && (count = text.read(chunk)) > 0; ) {
      sample.append(chunk, 0, count);
    }
    return sample.toString();
  }

  private static Folder asUtf8(Folder path, boolean packed) throws IOException {
    try (Reader text = text(path, packed)) {
      return path.localCopy(
          out -> {
            Writer copy = new OutputStreamWriter(out, UTF_8);
            text.transferTo(copy);
            copy.flush();
          });
    }
  }

  private static Optional<TextFile.Syntax> syntax(String name, String sample, Layout layout)
      throws IOException {
    if (layout.lines()) {
      return Optional.of(new PlainLines());
    } else if (!JSON_LINES.matcher(name).matches() && !showsJsonLines(sample, layout)) {
      return csv(CSV.matcher(name).matches(), sample, layout);
    }
    for (String key : layout.options().values()) {
      if (!sample.isBlank() && JsonLines.linesWith(key, sample) == 0) {
        throw new BadInputException("its first lines have no key \"" + key + '"');
      }
    }
    return Optional.of(new JsonLines(layout.groupKeys(), layout.nameKeys()));
  }

  /**
   * One good line is enough, except that a single object with generators is a format of a group.
   */
  private static boolean showsJsonLines(String sample, Layout layout) {
    return layout.groupKeys().stream()
        .anyMatch(
            key ->
                JsonLines.linesWith(key, sample)
                    > (key.equals("generators") && !layout.namesColumns() ? 1 : 0));
  }

  /**
   * A file that is not named as CSV must begin with its header. Nor is a single word a header
   * there: it is the title of one group.
   */
  private static Optional<TextFile.Syntax> csv(boolean isNamedSo, String sample, Layout layout)
      throws IOException {
    boolean expected = isNamedSo || layout.namesColumns();
    List<String> lines = sample.lines().toList();
    List<String> widest = List.of();
    for (int i = 0, tried = 0; i < lines.size() && tried < (isNamedSo ? HEADER_LINES : 1); i++) {
      String line = lines.get(i);
      if (line.isBlank() || (line.startsWith("#") && !isNamedSo)) {
        continue;
      }
      for (char separator : ("\t,;|" + CsvRows.NO_SEPARATOR).toCharArray()) {
        List<String> cells = CsvRows.cells(line, separator, null);
        boolean fits = separator == CsvRows.NO_SEPARATOR ? expected : cells.size() > 1;
        if (fits && layout.isHeader(cells)) {
          return Optional.of(
              new CsvRows(
                  separator, i + 1L, cells, layout.groupIndex(cells), layout.nameIndex(cells)));
        }
        widest = tried == 0 && cells.size() > widest.size() ? cells : widest;
      }
      tried++;
    }
    if (isNamedSo && layout.namesColumns()) {
      throw layout.noGroupsIn(widest);
    }
    return Optional.empty();
  }
}
