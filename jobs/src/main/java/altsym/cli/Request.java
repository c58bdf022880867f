package altsym.cli;

import altsym.group.BadInputException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One request to {@code serve}. It fills as it is read, so a faulty one may still have its id. */
final class Request {
  static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** Any JSON value, as text. */
  String id = "null";

  final List<String> arguments = new ArrayList<>();
  String input = "";
  @Nullable Double timeout;

  /** Reads a line, and tells whether it held anything but white space. */
  boolean read(InputStream line, PrintWriter notes) {
    // A value of the wrong type is reported at the end, since the id may come after it.
    List<String> faults = new ArrayList<>();
    try (JsonParser parser = JSON.createParser(line)) {
      if (parser.nextToken() == null) {
        return false;
      } else if (!parser.isExpectedStartObjectToken()) {
        throw new BadInputException("a request must be one JSON object on one line");
      }
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (parser.nextToken() != JsonToken.VALUE_NULL) {
          readValue(key, parser, faults, notes);
        }
        parser.skipChildren();
      }
      if (parser.nextToken() != null) {
        faults.add("each request needs a line of its own");
      }
    } catch (IOException fault) {
      String cause =
          fault instanceof JsonProcessingException json
              ? json.getOriginalMessage().split("[:(\n]", 2)[0].strip()
              : fault.getMessage();
      throw new BadInputException("the request is no complete JSON object: " + cause, fault);
    }
    if (arguments.isEmpty()) {
      faults.add("a request needs \"arguments\", such as [\"order\", \"Sym(5)\"]");
    }
    if (!faults.isEmpty()) {
      throw new BadInputException(faults.get(0));
    }
    return true;
  }

  private void readValue(String key, JsonParser parser, List<String> faults, PrintWriter notes)
      throws IOException {
    switch (key) {
      case "id" -> id = copy(parser);
      case "arguments" -> {
        boolean list = parser.isExpectedStartArrayToken();
        boolean words = list;
        while (list && parser.nextToken() != JsonToken.END_ARRAY) {
          words &= parser.hasToken(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric();
          arguments.add(parser.getText());
          parser.skipChildren();
        }
        if (!words) {
          faults.add("\"arguments\" must be a list of strings");
        }
      }
      case "input" -> {
        input = parser.getText();
        if (!parser.hasToken(JsonToken.VALUE_STRING)) {
          faults.add("\"input\" must be a string");
        }
      }
      case "timeout" -> {
        timeout = parser.currentToken().isNumeric() ? parser.getDoubleValue() : 0;
        if (timeout <= 0) {
          faults.add("\"timeout\" must be a positive number of seconds");
        }
      }
      default -> notes.println("the key \"" + key + "\" is not known, and was ignored");
    }
  }

  private static String copy(JsonParser parser) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.copyCurrentStructureExact(parser);
    }
    return text.toString();
  }
}
