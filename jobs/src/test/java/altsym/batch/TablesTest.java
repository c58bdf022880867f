package altsym.batch;

import static altsym.batch.Batches.answers;
import static altsym.batch.Batches.folder;
import static altsym.batch.Batches.items;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.group.BadInputException;
import altsym.runner.store.ParquetSink;
import altsym.runner.text.Json;
import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How files are cut into items. */
class TablesTest {
  @TempDir private Path scratch;

  private List<String> run(String file, String text, Layout layout) throws Exception {
    Path input = Files.writeString(scratch.resolve(file), text);
    return answers(Batches.run(input, layout, scratch.resolve(file + ".out")));
  }

  @Test
  void everyRowOfACsvGetsARow() throws Exception {
    String csv =
        """
        Small groups
        Label, order ,GENERATORS
        S3,6,"(1,2,3),(1,2)"
        cut,1,"(1,2
        two lines,4,"(1,2)
        (3,4)"
        ,,
        # a comment
        bare,6,(1,2,3),(1,2)
        none,1,
        Label, order ,GENERATORS
        ,5, "[[2,3,4,5,1]]" ,,
        last,2,"(1,2)\
        """;
    assertEquals(
        List.of(
            "S3 6",
            "t.csv:4 error",
            "two lines 4",
            "bare error",
            "none error",
            "t.csv:12 5",
            "t.csv:13 error"),
        run("t.csv", csv, Layout.USUAL));
  }

  @Test
  void linesAreGroupsOnlyOnRequest() throws Exception {
    String lines = "# two\n[2,3,1], [2,1,3]\n\n(1,2,3,4),\\\n(1,2)\n(1,2),\\";
    assertEquals(
        List.of("a:2 6", "a:4 24", "a:6 error"), run("a", lines, new Layout(null, null, true)));
    assertEquals(List.of("b 6"), run("b", "generators\n(1,2,3)\n(1,2)\n", Layout.USUAL));
  }

  @Test
  void catalogueThatIsNotRecognisedIsNeverOneGroup() throws Exception {
    for (String text :
        List.of(
            "[2,3,4,5,1], [1,5,4,3,2]\n[2,3,4,5,1], [1,3,5,2,4]\n",
            "id,gens\nA,\"(1,2,3),(1,2)\"\nB,\"(1,2,3,4),(1,3)\"\n",
            "Some groups\nname,group\nA,\"(1,2,3)\"\nB,\"(1,2)\"\n")) {
      String file = "t" + text.length();
      assertEquals(List.of(file + " error"), run(file, text, Layout.USUAL));
    }
  }

  @Test
  void jsonLinesMayHaveGeneratorsButOneObjectIsOneGroup() throws Exception {
    String first = "{\"label\": \"3T2\", \"generators\": [[2,3,1],[2,1,3]]}\n";
    String second = "{\"generators\": [[[1,1],[0,1]]], \"field\": 5, \"note\": \"x\"}\n";
    assertEquals(List.of("3T2 6", "a.json:2 5"), run("a.json", first + second, Layout.USUAL));
    assertEquals(List.of("b.json 6"), run("b.json", first, Layout.USUAL));
    String other = "{\"id\": 7, \"group\": \"S3\", \"gens\": \"(1,2)\"}";
    assertEquals(List.of("7 2"), run("c.json", other, new Layout("gens", "id", false)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t.csv   | group,generators~S3,x |      |    | choose with --column
          t.csv   | id,gens~1,x           | gen  |    | only id, gens
          t.csv   | id,gens~1,x           | gens | no | --name-column
          t.txt   | id,gens~1,x           | gen  |    | no table with a column 'gen'
          t.jsonl | {"gens": "(1,2)"}     | gen  |    | no key "gen"
          t.csv   | name,group            |      |    | no group
          """)
  void unclearColumnsAreRefused(String file, String text, String column, String name, String why) {
    Layout layout = new Layout(column, name, false);
    String message =
        assertThrows(BadInputException.class, () -> run(file, text.replace('~', '\n'), layout))
            .getMessage();
    assertTrue(message.contains(why), message);
    assertFalse(Files.exists(scratch.resolve(file + ".out")));
  }

  @Test
  void whatCannotBeReadGetsARow() throws Exception {
    Path groups = Files.createDirectory(scratch.resolve("groups"));
    Files.write(groups.resolve("a.jsonl"), new byte[] {1, 2, 3, -1, 0, 0, 7});
    Files.write(groups.resolve("b.jsonl.gz"), new byte[] {0x1f, -0x75, 8, 0});
    Files.writeString(groups.resolve("c.parquet"), "PAR1\25 cut short");
    Files.createFile(groups.resolve("d.jsonl"));
    Files.createSymbolicLink(groups.resolve("e.g"), Path.of("nowhere"));
    Files.writeString(groups.resolve("f.g"), "(1,2)");
    List<BatchSummary.Row> rows = Batches.run(groups, scratch.resolve("out"));
    assertEquals(
        List.of(
            "a.jsonl error",
            "b.jsonl.gz error",
            "c.parquet error",
            "d.jsonl error",
            "e.g error",
            "f.g 2"),
        answers(rows));
    assertEquals(rows, Batches.run(groups, scratch.resolve("out")));
  }

  /** Another library writes the CSV, and any stretch of it must come back as it was. */
  @ParameterizedTest
  @CsvSource({
    "t.csv, ',', LF, UTF-8",
    "t.txt, ;, CRLF, ISO-8859-1",
    "t.tsv, '\t', CR, UTF-16",
    "t.csv.gz, |, CRLF, UTF-8"
  })
  void csvIsReadFromAnyRowOn(String file, char separator, String end, Charset charset)
      throws Exception {
    CsvWriterSettings settings = new CsvWriterSettings();
    settings.getFormat().setDelimiter(separator);
    settings.getFormat().setLineSeparator(end.replace("CR", "\r").replace("LF", "\n"));
    settings.setQuoteEscapingEnabled(true);
    StringWriter text = new StringWriter();
    CsvWriter writer = new CsvWriter(text, settings);
    writer.writeRow("group", "other", "name");
    Random random = new Random(1);
    List<String> expected = new ArrayList<>();
    for (int row = 0; row < 4000; row++) {
      String[] cells = {noise(random), noise(random), noise(random)};
      writer.writeRow(cells);
      expected.add(cells[2] + " " + cells[0]);
    }
    writer.close();
    try (OutputStream plain = Files.newOutputStream(scratch.resolve(file));
        OutputStream out = file.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
      out.write(text.toString().getBytes(charset));
    }
    assertStretches(expected, scratch.resolve(file), random);
  }

  private static String noise(Random random) {
    StringBuilder text = new StringBuilder("<");
    random.ints(random.nextInt(30), 0, 10).forEach(i -> text.append("ö1, ;\"\n|\t(".charAt(i)));
    return text.append('>').toString();
  }

  private void assertStretches(List<String> expected, Path file, Random random) throws IOException {
    Inputs inputs = new Inputs(List.of(folder(file)), folder(scratch.resolve("none")));
    assertEquals(expected.size(), inputs.numbering().size());
    for (int from = 0, to; from < expected.size(); from = to) {
      to = Math.min(expected.size(), from + 1 + random.nextInt(700));
      assertEquals(
          expected.subList(from, to),
          items(inputs, from, to).stream()
              .map(item -> item.name() + " " + item.literal())
              .toList());
    }
  }

  @Test
  void parquetListsAreReadFromAnyRowOn() throws Exception {
    MessageType schema =
        MessageTypeParser.parseMessageType(
            """
            message table {
              required int64 label;
              optional group generators (LIST) { repeated group list {
                optional group element (LIST) { repeated group list { optional int32 element; } }
              } }
            }
            """);
    Path file = scratch.resolve("t");
    Random random = new Random(2);
    List<String> expected = new ArrayList<>();
    try (OutputStream out = Files.newOutputStream(file);
        ParquetWriter<Group> writer =
            ExampleParquetWriter.builder(new ParquetSink(out))
                .withConf(new Configuration(false))
                .withType(schema)
                .withRowGroupSize(20_000L)
                .build()) {
      for (long label = 0; label < 5000; label++) {
        Group row = new SimpleGroup(schema).append("label", label);
        expected.add(label + " " + Json.write(fill(row, "generators", 2, random)));
        writer.write(row);
      }
    }
    assertStretches(expected, file, random);
    assertThrows(BadInputException.class, () -> items(file, new Layout("gens", null, false)));
  }

  /** Gives a field a random value, in which any list may be empty and anything null. */
  private static Object fill(Group parent, String field, int depth, Random random) {
    if (random.nextInt(10) == 0) {
      return null;
    } else if (depth == 0) {
      int point = random.nextInt(1000);
      parent.append(field, point);
      return point;
    }
    Group list = parent.addGroup(field);
    List<Object> values = new ArrayList<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      values.add(fill(list.addGroup("list"), "element", depth - 1, random));
    }
    return values;
  }

  @Test
  void executorsThatMayNotSeeAFileAreSentItsRows() throws Exception {
    Path file = Files.writeString(scratch.resolve("t.csv"), "name,group\na,(1 2)\nb,(1 2 3)\n");
    Numbering numbering =
        new Inputs(List.of(folder(file)), folder(scratch.resolve("no"))).numbering();
    Excerpt sent = numbering.excerpts(1, 2, false).get(0);
    Excerpt stored = numbering.excerpts(1, 2, true).get(0);
    Files.writeString(file, "name,group\na,(1 2)\nb,(1 2 4)\n");
    assertEquals("(1 2 3)", sent.read().get(0).literal());
    assertTrue(assertThrows(IOException.class, stored::read).getMessage().contains("has changed"));
  }
}
