package altsym.runner.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * What a task says of the piece that it made.
 *
 * @param file the name of the Parquet file, in {@link #FOLDER}
 * @param checksum the CRC-32C of the file
 * @param parts what the file holds, in the order of its rows
 */
public record Receipt(String file, long bytes, String checksum, String kernel, List<Part> parts) {
  static final String FOLDER = "rows";

  /** The items from {@code from} up to {@code to} of one lane, and the time that they took. */
  public record Part(
      String lane, long from, long to, long rows, double seconds, @Nullable JsonNode tally) {}

  static boolean isPieceName(String file) {
    return file.matches("part-[\\p{XDigit}-]{36}\\.parquet");
  }

  public static String checksum(byte[] bytes) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes);
    return "%08x".formatted(checksum.getValue());
  }

  public String path() {
    return FOLDER + "/" + file;
  }

  /** Tells whether the piece is in the folder as it was written. */
  public boolean isIntact(Folder folder) throws IOException {
    return folder.read(path()).filter(this::matches).isPresent();
  }

  /** Tells for each piece whether it is intact, and reads none that is {@code known} to be. */
  public static List<Boolean> inspect(Folder folder, List<Receipt> pieces, Set<String> known)
      throws IOException {
    List<Boolean> verdicts = new ArrayList<>();
    for (Receipt piece : pieces) {
      verdicts.add(known.contains(piece.file()) || piece.isIntact(folder));
    }
    return verdicts;
  }

  boolean matches(byte[] content) {
    return content.length == bytes && checksum(content).equals(checksum);
  }
}
