package altsym.format;

import altsym.group.BadInputException;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;

/** The keys of a strict JSON object, each with its value as JSON text without white space. */
final class JsonFields {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(Source.MAX_LENGTH)
                  .maxNestingDepth(Tokens.MAX_DEPTH)
                  .build())
          .build();

  private final Map<String, String> values = new TreeMap<>();

  private JsonFields() {}

  /** Reads one object and nothing after it. */
  static JsonFields parse(String name, Reader text) throws IOException {
    JsonFields fields = new JsonFields();
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "it does not start with {");
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        parser.nextToken();
        StringWriter value = new StringWriter();
        try (JsonGenerator generator = FACTORY.createGenerator(value)) {
          generator.copyCurrentStructure(parser);
        }
        fields.values.put(key, value.toString());
      }
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows after its end");
      }
    } catch (JsonProcessingException fault) {
      int line = fault.getLocation() == null ? 1 : Math.max(1, fault.getLocation().getLineNr());
      // Jackson goes on to name its own classes and settings.
      String cause = fault.getOriginalMessage().split("[:(\n]", 2)[0].strip();
      throw new Place(name, line).refuse("this is no complete JSON object: " + cause);
    }
    return fields;
  }

  static JsonFields parse(String text) {
    try {
      return parse("an object", new StringReader(text));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** Returns a value as JSON text; "null" if the key is missing. */
  String json(String key) {
    return values.getOrDefault(key, "null");
  }

  /** Returns a list of strings. */
  List<String> strings(String key) {
    List<String> strings = new ArrayList<>();
    try (JsonParser parser = FACTORY.createParser(json(key))) {
      boolean list = parser.nextToken() == JsonToken.START_ARRAY;
      while (list && parser.nextToken() == JsonToken.VALUE_STRING) {
        strings.add(parser.getText());
      }
      if (!list || parser.currentToken() != JsonToken.END_ARRAY) {
        throw new BadInputException("\"" + key + "\" is not a list of strings");
      }
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return strings;
  }

  /** Returns some keys as an object without white space, whose keys are sorted at every level. */
  String canonical(Collection<String> keys) {
    StringJoiner text = new StringJoiner(",", "{", "}");
    for (String key : new TreeSet<>(keys)) {
      JsonFields inner = json(key).startsWith("{") ? parse(json(key)) : null;
      text.add(
          '"' + key + "\":" + (inner == null ? json(key) : inner.canonical(inner.values.keySet())));
    }
    return text.toString();
  }
}
