package altsym.runner.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static String line(Object... cells) throws IOException {
    StringWriter text = new StringWriter();
    new CsvWriter(text).row(cells);
    return text.toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+A1",
        "-A1",
        "@SUM(A1)",
        " =1",
        "'x",
        "007",
        "1e5",
        "3-1",
        "Mar-1",
        "TRUE",
        "2.10",
        "(5)"
      })
  void nameThatASpreadsheetWouldChangeGetsAnApostrophe(String name) throws IOException {
    assertEquals("'" + name + "\n", line(new Csv.Name(name)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"p-5-1", "t-3-1", "s-1", "M11", "2.A10", "e5", "3^2:Q8", "groups/5.g", "may"})
  void ordinaryNameIsLeftAlone(String name) throws IOException {
    assertEquals(name + "\n", line(new Csv.Name(name)));
  }

  @Test
  void cellsAreQuotedAsNeeded() throws IOException {
    assertEquals(
        "-1.5,,120,\"a,\"\"b\"\"\nc\",\"x;=1\",'=2\n",
        line(-1.5, null, "120", "a,\"b\"\nc", "x;=1", "=2"));
  }

  @Test
  void shellRecoversTheWordsOfACommand() throws Exception {
    List<String> words = List.of("printf", "[%s]", "it's", "$HOME `x`", "", "Sym(n)", "a*", "~");
    Process shell = new ProcessBuilder("sh", "-c", Text.command(words)).start();
    assertEquals(
        "[it's][$HOME `x`][][Sym(n)][a*][~]",
        new String(shell.getInputStream().readAllBytes(), UTF_8));
  }

  @Test
  void numbersAreShort() {
    assertEquals(
        List.of("0", "0.123", "1.23e-7", "1e-6", "12,346", "100", "2 h 5 min"),
        List.of(
            Text.number(0),
            Text.number(0.12345),
            Text.number(1.234e-7),
            Text.number(1e-6),
            Text.number(12345.6),
            Text.number(100),
            Text.duration(7500)));
  }
}
