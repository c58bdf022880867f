package altsym.cli.console;

import altsym.internal.number.HugeIntegers;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a command found, in both of its forms: the keys of a JSON object, and plain lines. */
public final class Answer {
  /** A class of its own, so that a plain answer does not load Jackson. */
  private static final class Json {
    static final JsonFactory FACTORY =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
  }

  private final Map<String, @Nullable Object> keys = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();
  private int status;

  /**
   * Adds a JSON key. The value is null, a string, a boolean, a number, or a list or a map of such.
   * A BigInteger, and anything else, is written as a string.
   */
  public Answer key(String name, @Nullable Object value) {
    keys.put(name, value);
    return this;
  }

  /** Adds a line, or several that are joined by line feeds, to the plain form. */
  public Answer line(String text) {
    lines.add(text);
    return this;
  }

  public Answer lines(List<String> texts) {
    lines.addAll(texts);
    return this;
  }

  /** Adds a JSON key, and a plain line that gives the same name and value. */
  public Answer labelled(String name, Object value) {
    Object shown = value instanceof BigInteger number ? HugeIntegers.decimal(number) : value;
    return key(name, shown).line(name + ": " + shown);
  }

  /** Adds a JSON list, and in the plain form its name and then one item to a line. */
  public Answer listed(String name, List<String> items) {
    return key(name, items).line(name + ":").lines(items);
  }

  /** Makes the command exit with 1 after printing. */
  public Answer failed() {
    status = Failures.OTHER;
    return this;
  }

  public int status() {
    return status;
  }

  public void printPlain(PrintWriter out) {
    for (String line : lines) {
      out.print(line);
      if (!line.endsWith("\n")) {
        out.print('\n');
      }
    }
  }

  public void printJson(PrintWriter out) throws IOException {
    try (JsonGenerator json = Json.FACTORY.createGenerator(out)) {
      write(keys, json);
    }
    out.print('\n');
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Boolean truth) {
      json.writeBoolean(truth);
    } else if (value instanceof BigInteger number) {
      json.writeString(HugeIntegers.decimal(number));
    } else if (value instanceof Number) {
      json.writeNumber(value.toString());
    } else {
      json.writeString(value.toString());
    }
  }
}
