package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import altsym.cli.console.Failures;
import altsym.cli.console.Progress;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  @Test
  void countsInBothForms() {
    assertEquals(
        "count: 10\nproportion: 0.41666666666666667\n",
        Run.plain("count", "--degree", 4, "--exponent", 2));
    JsonNode answer =
        Run.json("count", "--degree", 10, "--exponent", "2" + "0".repeat(40), "--alternating");
    assertTrue(answer.get("count").isTextual());
    assertEquals(
        answer.get("count").asDouble() / 1814400, answer.get("proportion").doubleValue(), 1e-15);
    assertTrue(answer.get("seconds").isNumber());
  }

  @Test
  void refusesBadUsageInOneMessage() {
    Run.assertRefused("--exponent", "count", "--degree", 4);
    Run.assertRefused("digits", "count", "--degree", 4, "--exponent", "two");
    Run.assertRefused("degree must be", "count", "--degree", 0, "--exponent", 2);
    Run.assertRefused("--epsilon", "count", "--degree", 4, "--exponent", 2, "--epsilon", "NaN");
    Run.assertRefused("Did you mean recognise", "recognis");
    Run.assertRefused("Usage");
  }

  @Test
  void hasAVersionAndHelpWithAnExample() {
    assertTrue(Run.plain("--version").startsWith("altsym "));
    assertTrue(Run.plain("count", "--version").startsWith("altsym "));
    assertTrue(Run.plain("--help").contains("Examples:"));
    assertTrue(Run.plain("count", "--help").contains("  altsym count "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "giant",
        "recognise",
        "image",
        "preimage",
        "word",
        "evaluate",
        "verify",
        "order",
        "contains",
        "chain",
        "stabiliser",
        "closure",
        "presentation",
        "structure",
        "write"
      })
  void everyHelpShowsAnExample(String command) {
    assertTrue(Run.plain(command, "--help").contains("  altsym " + command + " "));
  }

  @Test
  void readsArgumentsFromAFileThatLaterOptionsOverride() throws IOException {
    Path file = folder.resolve("job.args");
    Files.writeString(file, "# it's a job\r\ncount --degree '9'  # n\r\n--exponent \"2\"", UTF_16);
    assertEquals("9496", Run.json("@" + file, "--degree", 10).get("count").asText());
    Run.assertRefused("absent: cannot be read", "count", "@" + folder.resolve("absent"));
    Files.writeString(file, "count\n--degree '9");
    Run.assertRefused("line 2: a quote", "@" + file);
    Files.writeString(file, "'@" + file + "'");
    Run.assertRefused("deep", "@" + file);
  }

  @Test
  void failsWhenTheAnswerCannotBeWritten() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    String[] words = {"count", "--degree", "4", "--exponent", "2"};
    assertEquals(
        1,
        Main.run(
            words, InputStream.nullInputStream(), closed, OutputStream.nullOutputStream(), false));
  }

  @Test
  void explainsAFullHeap() {
    StringWriter notes = new StringWriter();
    assertEquals(1, Failures.report(new OutOfMemoryError(), new PrintWriter(notes, true)));
    assertTrue(notes.toString().contains("ALTSYM_OPTS=-Xmx"));
    assertFalse(notes.toString().contains("\tat "));
  }

  @Test
  void leavesOutTheStackTraceOfAServer() {
    StringWriter notes = new StringWriter();
    Failures.report(
        new IOException("Permission denied\n\tat a.B.c(B.java:1)\n\tat d.E.f(E.java:2)\n. Resume"),
        new PrintWriter(notes, true));
    assertEquals("altsym: Permission denied. Resume", notes.toString().strip());
  }

  @Test
  void showsProgressAsABarOrAsLines() throws InterruptedException {
    assertTrue(progress(true).matches("(?s)\rtask \\[[= ]{24}\\] .*\r +\r"));
    assertTrue(progress(false).matches("(task: [^\r\n]*\\R)+"));
  }

  private static String progress(boolean terminal) throws InterruptedException {
    StringWriter notes = new StringWriter();
    try (Progress progress =
        Progress.start("task", new PrintWriter(notes, true), terminal, Duration.ZERO)) {
      progress.update(0.5);
      while (notes.toString().isEmpty()) {
        Thread.sleep(5);
      }
    }
    return notes.toString();
  }
}
