package altsym.batch;

import altsym.runner.ThreadCluster;
import altsym.runner.store.Folder;
import altsym.runner.store.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes and runs batches of orders, for the tests. */
final class Batches {
  static final Query ORDER = new Query(Query.Task.ORDER, 1e-6, null, false);
  static final Duration PATIENCE = Duration.ofMinutes(10);

  private Batches() {}

  static Folder folder(Path path) {
    return Folder.open(path.toString(), Map.of());
  }

  /** Returns the items of an input, for a result folder that does not exist. */
  static List<Item> items(Path input, Layout layout) throws IOException {
    return items(new Inputs(List.of(folder(input)), layout, folder(input.resolveSibling("none"))));
  }

  static List<Item> items(Inputs inputs) throws IOException {
    return items(inputs, 0, inputs.numbering().size());
  }

  static List<Item> items(Inputs inputs, long from, long to) throws IOException {
    List<Item> items = new ArrayList<>();
    for (Excerpt excerpt : inputs.numbering().excerpts(from, to, true)) {
      items.addAll(excerpt.read());
    }
    return items;
  }

  static List<BatchSummary.Row> run(Path input, Path out) throws Exception {
    return run(input, Layout.USUAL, out);
  }

  static List<BatchSummary.Row> run(Path input, Layout layout, Path out) throws Exception {
    Inputs inputs = new Inputs(List.of(folder(input)), layout, folder(out));
    return rows(ThreadCluster.run(new BatchJob(inputs, ORDER, PATIENCE), out));
  }

  static List<BatchSummary.Row> rows(Results results) throws IOException {
    List<BatchSummary.Row> rows = new ArrayList<>();
    results.forEachRow(BatchSummary.Row.class, rows::add);
    return rows;
  }

  /** Returns the last step of each name, with the answer or else the status. */
  static List<String> answers(List<BatchSummary.Row> rows) {
    return rows.stream()
        .map(
            row ->
                row.name().replaceFirst(".*/", "")
                    + " "
                    + (row.answer() == null ? row.status() : row.answer()))
        .toList();
  }

  static Path copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
    return to;
  }
}
