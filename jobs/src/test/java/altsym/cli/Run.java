package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** One command, run inside the test's process. */
record Run(int status, String out, String err) {
  static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the plain output of a command that must succeed. */
  static String plain(Object... arguments) {
    Run run = of(arguments);
    assertEquals(0, run.status(), run.err());
    return run.out();
  }

  /** Returns the JSON output of a command that must succeed. */
  static JsonNode json(Object... arguments) {
    String out = plain(Stream.concat(Arrays.stream(arguments), Stream.of("--json")).toArray());
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** Asserts exit status 2, no answer, and a message with the given words and no stack trace. */
  static void assertRefused(String words, Object... arguments) {
    Run run = of(arguments);
    assertEquals(2, run.status(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(words), run.err());
    assertFalse(run.err().contains("\tat "), run.err());
  }
}
