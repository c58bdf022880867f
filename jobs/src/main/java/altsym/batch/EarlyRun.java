package altsym.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.runner.work.Seeds;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the items of a run of release 1.0.0 or 1.1.0 among today's inputs. Such a run stored only
 * their number and one fingerprint, so they must be the first. Its only tables were JSON Lines.
 */
final class EarlyRun {
  /** Those releases knew no other keys. */
  private static final JsonLines SYNTAX = new JsonLines(List.of("group"), List.of("name"));

  private final long size;
  private final Fingerprint digest = new Fingerprint();
  private final List<Addition> additions = new ArrayList<>();
  private final Set<Long> merged = new HashSet<>();
  private long found;

  /** Goes through the files as those releases did, until it has {@code size} items. */
  EarlyRun(List<InputFile> files, long size) {
    this.size = size;
    for (InputFile file : files) {
      try {
        if (found < size && file.paths().get(0).exists()) {
          add(file);
        }
      } catch (IOException e) {
        count(Item.faulty(null, file.name(), ""));
        additions.add(Addition.faulty(file.name(), "an earlier release could not read it"));
      }
    }
  }

  private void add(InputFile file) throws IOException {
    Item whole = GroupFiles.of(file).item();
    if (whole.bytes() == 0 && file.mayBeEmpty()) {
      return;
    }
    String text = whole.files().size() == 1 ? textOrNothing(whole.sources().get(0)) : "";
    if (file.name().matches("(?is).*\\.(jsonl|ndjson)") || JsonLines.linesWith("group", text) > 0) {
      if (!text.isEmpty()) {
        addLines(file);
      }
      return;
    }
    if (isOneGroup(file)) {
      additions.add(new Addition(file.name(), 1, "", false, null));
    } else {
      merged.add(found);
      additions.add(
          Addition.faulty(
              file.name(), "it is a table, which an earlier release took for one group"));
    }
    count(whole);
  }

  private static String textOrNothing(Source source) {
    try {
      return source.text();
    } catch (BadInputException e) {
      return "";
    }
  }

  private static boolean isOneGroup(InputFile file) {
    try {
      return Tables.of(file, Layout.USUAL) instanceof GroupFiles;
    } catch (IOException | RuntimeException e) {
      return false;
    }
  }

  private void addLines(InputFile file) throws IOException {
    long before = found;
    try (Table.Cursor cursor = table(file).open(Table.Position.START)) {
      for (Item item; found < size && (item = cursor.next()) != null; ) {
        count(item);
      }
    }
    if (found > before) {
      additions.add(new Addition(file.name(), found - before, "", true, null));
    }
  }

  /** Returns a file of JSON Lines as those releases read it. */
  static Table table(InputFile file) throws IOException {
    Table today = Tables.of(file, Layout.USUAL);
    return today instanceof TextFile text
        ? new TextFile(text.name(), text.address(), SYNTAX)
        : today;
  }

  private void count(Item item) {
    List<String> parts = new ArrayList<>(List.of(item.name(), "" + item.literal()));
    item.files().forEach(file -> parts.add(Seeds.fingerprint(file.bytes())));
    digest.add(Seeds.fingerprint(String.join("\0", parts)).getBytes(US_ASCII));
    found++;
  }

  /** Returns what the run would have stored about these items. */
  String description() {
    return Inputs.description(found, digest.soFar());
  }

  List<Addition> additions() {
    return additions;
  }

  /** Returns the items that were whole tables, and whose stored answers are therefore wrong. */
  Set<Long> merged() {
    return merged;
  }
}
