package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.runner.Tables;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Result folders as earlier releases wrote them. They must open for ever: never write them anew.
 */
class StoredResultsTest {
  @TempDir private Path scratch;

  private Path copy(String sample) throws Exception {
    Path source = Path.of(getClass().getResource("/results/" + sample).toURI());
    Path copy = scratch.resolve("copy");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(source.relativize(file)));
      }
    }
    return copy;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format-1/sweep    | --seed 1663658045378350644 --group-seed 531323572037488381
          format-1/exact    | 4480/5121
          format-1/enclosed | 891228765715570221907968/
          format-1/counts   | 31041
          format-1/batch    | =A7
          format-1/bench    | n=5000,p=720720
          """)
  void givesItsReport(String sample, String finding) throws Exception {
    Path folder = copy(sample);
    Run.plain("report", folder);
    String page = Files.readString(folder.resolve("report.html"));
    assertTrue(page.contains(finding) && !page.contains("unfinished"), page);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format-1/sweep    | sweep --group scramble(Sym(n)) --degrees 9 --algorithm giant-classic --trials 8 --epsilon 0.5,0.2
          format-1/exact    | table --degrees 9
          format-1/enclosed | table --degrees 31 --enclose
          format-1/counts   | table --degrees 10 --exponents 2,3
          format-1/bench    | bench --suite counts --runs 1 --warm-up 0
          """)
  void resumesToTheSameSummary(String sample, String command) throws Exception {
    Path folder = copy(sample);
    List<Map<String, String>> stored = Tables.read(folder.resolve("summary.csv"));
    Files.delete(folder.resolve("summary.csv"));
    Run.plain(
        Stream.concat(Stream.of(command.split(" ", -1)), Stream.of("--out", folder)).toArray());
    List<Map<String, String>> rows = Tables.read(folder.resolve("summary.csv"));
    // A later release may add columns.
    rows.forEach(row -> row.keySet().retainAll(stored.get(0).keySet()));
    assertEquals(stored, rows);
  }
}
