package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.cli.console.NumberLists;
import altsym.group.BadInputException;
import altsym.runner.Tables;
import altsym.sql.SqlFunctions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Spark commands from the command line, on embedded Spark. */
class JobCommandsTest {
  @TempDir private Path scratch;

  /** Runs words that are separated by blanks; DIR stands for the scratch folder. */
  private Run altsym(String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ", -1)));
    words.replaceAll(word -> word.replace("DIR", scratch.toString()).replace("'", ""));
    return Run.of(words.toArray());
  }

  private Run succeed(String line) {
    Run outcome = altsym(line);
    assertEquals(0, outcome.status(), outcome.err());
    return outcome;
  }

  @Test
  void sweepIsTheSameOnOneCoreAsOnTwoAndItsFailuresReplay() throws Exception {
    String sweep =
        "sweep --group scramble(Sym(n)) Alt(n) --degrees 13,31 --trials 150 --epsilon 0.6 --seed 5"
            + " --algorithm giant-classic,recognise";
    Run one = succeed(sweep + " --master local[1] --out DIR/one");
    Run two = succeed(sweep + " --master local[2] --out DIR/two");
    assertEquals(one.out(), two.out());
    assertEquals(
        Files.readString(scratch.resolve("one/summary.csv")),
        Files.readString(scratch.resolve("two/summary.csv")));

    List<Row> rows;
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString())
            .getOrCreate()) {
      rows = trials(spark, "one");
      assertEquals(rows, trials(spark, "two"));
      SqlFunctions.register(spark);
      assertEquals("7920", spark.sql("SELECT altsym_order('Mathieu(11)')").first().getString(0));
    }
    assertEquals(8 * 150, rows.size());
    List<Row> misses = rows.stream().filter(row -> row.getAs("outcome").equals("miss")).toList();
    assertEquals(
        misses.size(),
        Tables.read(scratch.resolve("one/summary.csv")).stream()
            .mapToInt(r -> Integer.parseInt(r.get("misses")))
            .sum());
    for (Row miss :
        List.of(misses.get(0), misses.get(misses.size() / 2), misses.get(misses.size() - 1))) {
      assertEquals(
          "verdict: probably-no\nrounds: %s\nrandom_elements: %s\nproducts: %s\n"
              .formatted(
                  miss.<Long>getAs("rounds"),
                  miss.<Long>getAs("random_elements"),
                  miss.<Long>getAs("products")),
          succeed(miss.<String>getAs("replay").replaceFirst("altsym ", "")).out());
    }

    String page = Files.readString(scratch.resolve("one/report.html"));
    Files.delete(scratch.resolve("one/report.html"));
    succeed("report DIR/one");
    assertEquals(page, Files.readString(scratch.resolve("one/report.html")));
    succeed("report DIR/one DIR/two --out DIR/both");
    assertTrue(Files.readString(scratch.resolve("both/report.html")).contains("2 runs of altsym"));
    assertEquals(2, altsym("report DIR/one --out DIR/two").status());
  }

  private List<Row> trials(SparkSession spark, String folder) {
    Dataset<Row> rows = spark.read().parquet(scratch.resolve(folder).resolve("rows").toString());
    return rows.drop("seconds").sort("group", "algorithm", "n", "trial").collectAsList();
  }

  @Test
  void wrongAnswerExitsWithOneAndSecretsStayOutOfTheResults() throws Exception {
    Files.writeString(scratch.resolve("a9.g"), "(1,2,3,4,5,6,7,8,9),(1,2,3)");
    Run outcome =
        altsym(
            "sweep --group DIR/a9.g --expect symmetric --algorithm giant --trials 3 --seed 1 --json --out DIR/out"
                + " --conf spark.hadoop.fs.s3a.secret.key=hush");
    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(outcome.out().startsWith("{\"trials\":3,\"wrong\":3,"), outcome.out());
    assertFalse(Files.readString(scratch.resolve("out/manifest.json")).contains("hush"));
    assertFalse(Files.readString(scratch.resolve("out/report.html")).contains("hush"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          table --degrees 4..9                                                     | from 5
          table --degrees 5..9 --enclose --exponents 2                             | cannot go with
          table --degrees 5..9 --exponents 0                                       | positive
          table --degrees 16000000                                                 | --enclose
          table --degrees 5..9 --master nowhere                                    | nowhere
          sweep --group Sym(n) --trials 5 --algorithm giant                        | needs --degrees
          sweep --group Sym(n) --degrees 9 --trials 0 --algorithm giant            | --trials
          sweep --group Sym(n) --degrees 9 --trials 1.5 --algorithm giant          | --trials
          sweep --group Sym(n) --degrees 9 --trials 5 --algorithm best             | giant-classic
          sweep --group Sym(n) --degrees 9 --trials 5 --algorithm giant --epsilon 1 | --epsilon
          sweep --group Sym(n) --degrees 9 --trials 5 --algorithm giant --timeout 0 | --timeout
          sweep --group Sym(9) --algorithm giant                                   | when to stop
          sweep --group Sym(9) --algorithm giant --for 8                           | --for
          sweep --group Sym(9) --trials 5 --algorithm generate                     | --rounds
          sweep --group Sym(9) --trials 5 --algorithm giant --rounds 2 --epsilon .1 | give one
          sweep --group Sym(9) --trials 5 --algorithm find                         | --lengths
          sweep --group Sym(9) --trials 5 --algorithm giant --lengths 2            | for --algorithm find
          sweep --group Sym(9) --trials 5 --algorithm giant --searches 9           | for --rare
          sweep --group Sym(9) --rare --until-misses 5 --algorithm giant           | counts no misses
          sweep --group Sym(9) --until-misses 5 --algorithm find --lengths 1..n    | never misses
          sweep --group Cyclic(9) --until-misses 5 --algorithm giant               | never misses
          sweep --group Sym(9) --trials 5 --algorithm giant --source plain-replacement | SLOTS:STEPS
          sweep --group (1,2,3) --degrees 9 --trials 5 --algorithm giant           | --expect
          batch DIR/absent --task order                                            | absent
          batch DIR --task size                                                    | --task
          query DIR --sql 1                                                        | no results
          table --degrees 5..9 --conf spark.task.cpus=0                            | spark.task.cpus
          batch DIR --task order --from cobol                                      | is no format
          batch DIR --task order --projective                                      | --task recognise
          report DIR                                                               | no results
          """)
  void badRequestGetsOneMessageAndLeavesNoFile(String line, String cause) throws Exception {
    Run outcome = altsym(line + " --out DIR/out");
    assertEquals(2, outcome.status(), outcome.err());
    assertTrue(outcome.err().contains(cause) && outcome.err().lines().count() == 1, outcome.err());
    try (var files = Files.walk(scratch)) {
      assertEquals(List.of(), files.filter(Files::isRegularFile).toList());
    }
  }

  @Test
  void degreesAreListsAndRanges() {
    assertEquals("5..8,10,20,30", NumberLists.degrees("10..35:10, 7,5..8").toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "5,", "9..5", "5..9:0", "0", "-3", "5-9", "1e3", "99999999999999999999"})
  void badDegreesAreRefused(String text) {
    assertThrows(BadInputException.class, () -> NumberLists.degrees(text));
  }
}
