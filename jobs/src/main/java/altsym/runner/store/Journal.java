package altsym.runner.store;

import altsym.runner.text.Json;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The receipts of the committed pieces. Each commit is a new file whose name ends in the checksum
 * of its content, so a file that was cut short or altered is known for what it is.
 */
public final class Journal {
  static final String FOLDER = "_journal";

  /** Some new pieces, and the files of earlier ones that no longer count. */
  record Commit(
      List<Receipt> pieces,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
          List<String> withdrawn) {}

  private static final int DIGITS = 10;

  private final Folder folder;
  private final List<String> commits = new ArrayList<>();

  public Journal(Folder folder) throws IOException {
    this.folder = folder;
    for (String name : folder.list(FOLDER)) {
      if (name.matches("\\d{" + DIGITS + "}-\\p{XDigit}{8}\\.json")) {
        commits.add(name);
      }
    }
  }

  int size() {
    return commits.size();
  }

  public List<String> newestFirst() {
    List<String> names = new ArrayList<>(commits);
    Collections.reverse(names);
    return names;
  }

  /** Returns a commit, or nothing if its file is not as it was written. */
  Optional<Commit> read(String commit) throws IOException {
    Optional<byte[]> bytes = folder.read(FOLDER + "/" + commit);
    if (bytes.isEmpty() || !commit.endsWith(Receipt.checksum(bytes.get()) + ".json")) {
      return Optional.empty();
    }
    return Optional.of(Json.MAPPER.readValue(bytes.get(), Commit.class));
  }

  void append(Commit commit) throws IOException {
    long last =
        commits.isEmpty() ? 0 : Long.parseLong(commits.get(commits.size() - 1), 0, DIGITS, 10);
    byte[] bytes = Json.MAPPER.writeValueAsBytes(commit);
    String name = String.format(Locale.ROOT, "%010d-%s.json", last + 1, Receipt.checksum(bytes));
    folder.write(FOLDER + "/" + name, bytes);
    commits.add(name);
  }

  void delete(String commit) throws IOException {
    folder.delete(FOLDER + "/" + commit);
    commits.remove(commit);
  }
}
