package altsym.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import altsym.cli.console.ArgumentFiles;
import altsym.cli.console.Failures;
import altsym.group.BadInputException;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Runs the commands that other programs send. One thread reads, computes and writes, since handing
 * a request to another would cost as much as a small question does.
 */
@Command(
    name = "serve",
    description = "Answers requests on standard input, one JSON object to a line each way.",
    footer = {
      "",
      "Example:",
      "  echo '{\"id\": 1, \"arguments\": [\"order\", \"-\"], \"input\": \"(1,2,3),(1,2)\"}' | altsym serve"
    })
final class ServeCommand implements Callable<Integer> {
  /** What a message about a failure starts with. Any line before it is a note. */
  private static final String ERROR = "altsym: ";

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up a request after this long, unless it has a \"timeout\" of its own.")
  private @Nullable Double timeout;

  @Override
  public Integer call() throws IOException {
    if (timeout != null && !(timeout > 0)) {
      throw new BadInputException("--timeout must be positive, not " + timeout);
    }
    CommandSpec command = Objects.requireNonNull(spec);
    Lines lines = new Lines(((Main) command.root().userObject()).standardInput());
    PrintWriter replies = command.commandLine().getOut();
    Main commands = Main.forServer();
    // What a user's plugin prints must not come between the replies.
    PrintStream standardOutput = System.out;
    System.setOut(System.err);
    try (Watchdog watchdog = new Watchdog()) {
      while (!replies.checkError() && lines.nextLine()) {
        serve(lines, commands, watchdog, replies);
      }
    } finally {
      System.setOut(standardOutput);
    }
    return 0;
  }

  private void serve(Lines lines, Main commands, Watchdog watchdog, PrintWriter replies)
      throws IOException {
    Request request = new Request();
    StringWriter answer = new StringWriter();
    StringWriter messages = new StringWriter();
    PrintWriter notes = new PrintWriter(messages);
    Double limit = null;
    int status;
    String output = "";
    try {
      if (!request.read(lines, notes)) {
        return;
      }
      limit = request.timeout != null ? request.timeout : timeout;
      if (limit != null) {
        watchdog.start(limit);
      }
      status = run(request, commands, new PrintWriter(answer), notes);
      output = answer.toString();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      status = Failures.report(fault, notes);
    }
    boolean late = watchdog.stop();
    lines.finishLine();
    String text = messages.toString();
    if (status == Failures.OTHER && (late || !output.endsWith("\n"))) {
      // A computation that was cut short may have left an analysis, or the answer, half made.
      commands.forget();
      output = "";
      text = late ? ERROR + "timeout: there was no answer within " + limit + " s" : text;
    }
    reply(request.id, status, output, text, replies);
  }

  private static int run(Request request, Main commands, PrintWriter answer, PrintWriter notes) {
    List<String> words =
        new ArrayList<>(ArgumentFiles.expand(request.arguments.toArray(String[]::new)));
    if (!words.isEmpty() && Commands.isQuestion(words.get(0))) {
      words.add(1, "--json");
    } else if (!words.isEmpty() && Commands.named(words.get(0)).isPresent()) {
      throw new BadInputException(
          words.get(0) + " cannot be served; run it as a command of its own");
    }
    byte[] input = request.input.getBytes(UTF_8);
    return commands.execute(words, new ByteArrayInputStream(input), answer, notes);
  }

  private static void reply(String id, int status, String output, String messages, Writer replies)
      throws IOException {
    int error = status == 0 ? -1 : ("\n" + messages).indexOf("\n" + ERROR);
    List<String> notes = (error < 0 ? messages : messages.substring(0, error)).lines().toList();
    try (JsonGenerator json = Request.JSON.createGenerator(replies)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
      json.writeStartObject();
      json.writeFieldName("id");
      json.writeRawValue(id);
      json.writeNumberField("status", status);
      if (output.startsWith("{")) {
        json.writeFieldName("answer");
        json.writeRawValue(output, 0, output.length() - "\n".length());
      } else if (!output.isEmpty()) {
        // The text of --help or --version.
        json.writeObjectFieldStart("answer");
        json.writeStringField("text", output);
        json.writeEndObject();
      }
      if (status != 0) {
        json.writeStringField(
            "error",
            error < 0
                ? "the check has failed; the answer says why"
                : messages.substring(error + ERROR.length()).strip());
      }
      if (!notes.isEmpty()) {
        json.writeArrayFieldStart("notes");
        for (String note : notes) {
          json.writeString(note.replaceFirst("^note: ", ""));
        }
        json.writeEndArray();
      }
      json.writeEndObject();
    }
    replies.write('\n');
  }
}
