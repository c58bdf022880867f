package altsym.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.format.Source;
import altsym.runner.work.Seeds;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One group of a batch, not yet parsed, so that a bad one costs the driver nothing.
 *
 * @param origin its file, or its file and line or row
 * @param literal its text, if it came from a table; else it is in the files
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

  static final int MAX_BYTES = 256 << 20;
  static final String TOO_LONG = "one group of a batch may have at most 256 MiB";

  /** Returns the item of a row, which without a name is called by its origin. */
  static Item ofRow(@Nullable String name, String origin, String group) {
    return new Item(name == null ? origin : name, origin, group, List.of(), null);
  }

  static Item faulty(@Nullable String name, String origin, String cause) {
    return new Item(name == null ? origin : name, origin, null, List.of(), origin + ": " + cause);
  }

  /**
   * Returns bytes that tell this item from any with another name or group. The fingerprints of a
   * stored run are made of them, so they must never change.
   */
  byte[] identity() {
    String content = literal == null ? "-" : literal.length() + " " + literal;
    for (File file : files) {
      content += Seeds.fingerprint(file.bytes());
    }
    return (name.length() + " " + name + content + "\n").getBytes(UTF_8);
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
