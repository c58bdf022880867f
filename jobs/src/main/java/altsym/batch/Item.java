package altsym.batch;

import altsym.format.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One group of a batch, not yet parsed, so that a bad one costs the driver nothing.
 *
 * @param origin its file, or its file and line
 * @param literal its text, if it came from a line; else it is in the files
 * @param fault why it cannot even be fetched, if so
 */
record Item(
    String name,
    String origin,
    @Nullable String literal,
    List<File> files,
    @Nullable String fault) {
  @SuppressWarnings("ArrayRecordComponent") // It is only carried, never compared.
  record File(String name, byte[] bytes) {}

  static Item faulty(String name, String origin, String fault) {
    return new Item(name, origin, null, List.of(), fault);
  }

  List<Source> sources() {
    return literal != null
        ? List.of(Source.literal("the group at " + origin, literal))
        : files.stream().map(file -> Source.bytes(file.name(), file.bytes())).toList();
  }

  long bytes() {
    return literal != null
        ? literal.length()
        : files.stream().mapToLong(f -> f.bytes().length).sum();
  }
}
