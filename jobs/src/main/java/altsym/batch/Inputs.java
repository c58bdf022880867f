package altsym.batch;

import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.runner.store.AtlasNames;
import altsym.runner.store.Folder;
import altsym.runner.store.Manifest;
import altsym.runner.text.Text;
import altsym.runner.work.Seeds;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * The items of a batch, in a fixed order. Lines and small files stay in memory; a large file is
 * read again when its turn comes.
 */
public final class Inputs {
  private static final int LARGEST_FILE = 256 << 20;
  private static final int LARGEST_KEPT = 16 << 10;
  private static final int DEEPEST_FOLDER = 32;

  /** What Hadoop and Spark leave beside their output. Any other name may be a user's group. */
  private static final Pattern MARKER =
      Pattern.compile(
          "(?s)(.*/)?(_SUCCESS|_temporary|_logs|_(spark_|common_)?metadata|_(started|committed)_\\w+|[^/]*_\\$folder\\$)");

  /** Spark writes a part even for a task that has no lines. */
  private static final Pattern PART = Pattern.compile("(?s)(.*/)?part-([mr]-)?\\d{5}[^/]*");

  /** An item, or if {@code paths} is not empty the way to fetch it and its fingerprint. */
  private record Entry(Item item, List<Folder> paths, long bytes, String fingerprint) {}

  private final List<Entry> entries = new ArrayList<>();
  private final boolean skipsMarkers;

  /**
   * Finds the items in some files, folders and globs. Hidden files and Hadoop's markers are
   * skipped.
   *
   * @param results the result folder, which is skipped too
   * @throws BadInputException if an input does not exist, or there is no item at all
   */
  public Inputs(List<Folder> inputs, Folder results) throws IOException {
    Map<String, Folder> files = new LinkedHashMap<>();
    // Release 1.0.0 made items of Hadoop's markers, and its runs must keep their numbering.
    skipsMarkers =
        Manifest.read(results).stream()
            .flatMap(manifest -> manifest.runs().stream().limit(1))
            .noneMatch(first -> first.version().equals("1.0.0"));
    for (Folder input : inputs) {
      if (input.exists()) {
        collect(input, results, 0, files);
        continue;
      }
      List<Folder> matches = input.matches();
      if (matches.isEmpty()) {
        throw new BadInputException(input.located() + ": there is no such file or folder");
      }
      for (Folder match : matches) {
        if (!isMarker(match) && !match.isWithin(results)) {
          collect(match, results, 0, files);
        }
      }
    }
    for (List<String> names : AtlasNames.gather(List.copyOf(files.keySet()))) {
      List<Folder> paths =
          names.stream().map(name -> Objects.requireNonNull(files.get(name))).toList();
      add(fetch(AtlasNames.name(names), paths), paths);
    }
    if (entries.isEmpty()) {
      throw new BadInputException(
          "there is no group in "
              + inputs.get(0)
              + (inputs.size() > 1 ? " or the other inputs" : ""));
    }
  }

  private boolean isMarker(Folder path) {
    return skipsMarkers && MARKER.matcher(path.toString()).matches();
  }

  private void collect(Folder path, Folder results, int depth, Map<String, Folder> files)
      throws IOException {
    if (path.isFile("")) {
      files.put(path.toString(), path);
    } else if (depth == DEEPEST_FOLDER) {
      throw new BadInputException(
          path + ": folders are nested too deeply; is there a loop of links?");
    } else if (!path.isSameAs(results)) {
      for (String name : path.list("")) {
        if (!name.startsWith(".") && !isMarker(path.child(name))) {
          collect(path.child(name), results, depth + 1, files);
        }
      }
    }
  }

  private static Item fetch(String name, List<Folder> paths) {
    List<Item.File> files = new ArrayList<>();
    int room = LARGEST_FILE;
    for (Folder path : paths) {
      try (InputStream in = path.stream("")) {
        byte[] bytes = in.readNBytes(room + 1);
        room -= bytes.length;
        if (room < 0) {
          return Item.faulty(name, name, path + ": a file of a batch may have at most 256 MiB");
        }
        files.add(new Item.File(path.toString(), bytes));
      } catch (IOException e) {
        return Item.faulty(name, name, path + ": cannot be read: " + e.getMessage());
      }
    }
    return new Item(name, name, null, files, null);
  }

  private void add(Item item, List<Folder> paths) {
    if (skipsMarkers
        && item.fault() == null
        && item.bytes() == 0
        && PART.matcher(item.name()).matches()) {
      return;
    }
    String text = item.files().size() == 1 ? textOrNothing(item.sources().get(0)) : "";
    if (item.fault() == null && JsonLines.isList(item.name(), text)) {
      JsonLines.items(item.name(), text).forEach(this::keep);
    } else if (item.bytes() <= LARGEST_KEPT) {
      keep(item);
    } else {
      Item outline = new Item(item.name(), item.origin(), null, List.of(), null);
      entries.add(new Entry(outline, paths, item.bytes(), fingerprint(item)));
    }
  }

  /** What cannot be decoded is an item, whose row will say so. */
  private static String textOrNothing(Source source) {
    try {
      return source.text();
    } catch (BadInputException e) {
      return "";
    }
  }

  private void keep(Item item) {
    entries.add(new Entry(item, List.of(), item.bytes(), fingerprint(item)));
  }

  private static String fingerprint(Item item) {
    List<String> parts = new ArrayList<>(List.of(item.name(), "" + item.literal()));
    item.files().forEach(file -> parts.add(Seeds.fingerprint(file.bytes())));
    return Seeds.fingerprint(String.join("\0", parts));
  }

  int size() {
    return entries.size();
  }

  long bytes(int index) {
    return entries.get(index).bytes();
  }

  Item item(int index) throws IOException {
    Entry entry = entries.get(index);
    if (entry.paths().isEmpty()) {
      return entry.item();
    }
    Item item = fetch(entry.item().name(), entry.paths());
    if (!fingerprint(item).equals(entry.fingerprint())) {
      throw new IOException(item.name() + " has changed since the batch began");
    }
    return item;
  }

  /** Returns a description that changes if any item, or their order, does. */
  String description() {
    StringBuilder all = new StringBuilder();
    entries.forEach(entry -> all.append(entry.fingerprint()));
    return "of "
        + Text.count(size(), "item")
        + " (fingerprint "
        + Seeds.fingerprint(all.toString())
        + ")";
  }
}
