package altsym.batch;

import altsym.group.BadInputException;
import altsym.runner.store.AtlasNames;
import altsym.runner.store.Folder;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A file that a batch reads, or the files NAME.m1, NAME.m2 and so on of one group. It may also be
 * something in a folder that cannot be opened, which is to get a row that says so.
 *
 * @param mayBeEmpty whether it is a part of Spark's output, which has one even for no rows
 */
record InputFile(String name, List<Folder> paths, boolean mayBeEmpty) {
  private static final int DEEPEST_FOLDER = 32;

  /** What Hadoop and Spark leave beside their output. Any other name may be a user's group. */
  private static final Pattern MARKER =
      Pattern.compile(
          "(?s)(.*/)?(_SUCCESS|_temporary|_logs|_(spark_|common_)?metadata|_(started|committed)_\\w+|[^/]*_\\$folder\\$)");

  private static final Pattern PART = Pattern.compile("(?s)(.*/)?part-([mr]-)?\\d{5}[^/]*");

  /**
   * Returns the files of some files, folders and globs, in order, but no hidden ones.
   *
   * @param results the result folder, which is skipped too
   * @param skipsMarkers whether to skip what Hadoop and Spark leave beside their output
   * @throws BadInputException if an input does not exist
   */
  static List<InputFile> find(List<Folder> inputs, Folder results, boolean skipsMarkers)
      throws IOException {
    Search search = new Search(results, skipsMarkers, new LinkedHashMap<>());
    for (Folder input : inputs) {
      search.add(input);
    }
    List<InputFile> files = new ArrayList<>();
    for (List<String> names : AtlasNames.gather(List.copyOf(search.found().keySet()))) {
      String name = AtlasNames.name(names);
      List<Folder> paths =
          names.stream().map(path -> Objects.requireNonNull(search.found().get(path))).toList();
      files.add(new InputFile(name, paths, skipsMarkers && PART.matcher(name).matches()));
    }
    return files;
  }

  private record Search(Folder results, boolean skipsMarkers, Map<String, Folder> found) {
    void add(Folder input) throws IOException {
      if (input.exists()) {
        collect(input.isPipe() ? input.localCopy(out -> copy(input, out)) : input, 0);
        return;
      }
      List<Folder> matches = input.matches();
      if (matches.isEmpty()) {
        throw new BadInputException(input.located() + ": there is no such file or folder");
      }
      for (Folder match : matches) {
        if (!isMarker(match) && !match.isWithin(results)) {
          collect(match, 0);
        }
      }
    }

    /** A pipe can be read only once. */
    private static void copy(Folder pipe, OutputStream out) throws IOException {
      try (InputStream in = new FileInputStream(pipe.localPath().orElseThrow().toFile())) {
        in.transferTo(out);
      }
    }

    private boolean isMarker(Folder path) {
      return skipsMarkers && MARKER.matcher(path.toString()).matches();
    }

    private void collect(Folder path, int depth) throws IOException {
      if (path.isFile("") || !path.exists()) {
        found.put(path.toString(), path);
      } else if (depth == DEEPEST_FOLDER) {
        throw new BadInputException(
            path + ": folders are nested too deeply; is there a loop of links?");
      } else if (!path.isSameAs(results)) {
        String previous = "";
        int copy = 1;
        for (String name : path.list("")) {
          // Names that cannot be decoded may come out alike, and each is to have its row.
          copy = name.equals(previous) ? copy + 1 : 1;
          previous = name;
          Folder child = path.child(copy == 1 ? name : name + " (" + copy + ")");
          if (!name.startsWith(".") && !isMarker(child)) {
            collect(child, depth + 1);
          }
        }
      }
    }
  }
}
