package altsym.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads lines such as {@code {"name": "S3", "group": "(1,2,3),(1,2)"}}. */
final class JsonLines {
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private static final Pattern ITEM = Pattern.compile("(?im)^\\h*+\\{.*?\"group\"\\h*:");

  private JsonLines() {}

  /** Tells whether a file is a list of items, and no single group. One good line is enough. */
  static boolean isList(String file, String text) {
    return file.matches("(?is).*\\.(jsonl|ndjson)") || ITEM.matcher(text).find();
  }

  /** Returns an item for every line that is not blank or a comment, be it good or bad. */
  static List<Item> items(String file, String text) {
    List<Item> items = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      // Files that were joined end to end have a byte-order mark at each seam.
      String line = lines.get(i).replaceFirst("^\uFEFF", "").strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        items.add(item(file + ":" + (i + 1), line));
      }
    }
    return items;
  }

  private static Item item(String origin, String line) {
    JsonNode object;
    try {
      object = MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", "");
      return Item.faulty(origin, origin, origin + ": the line is not valid JSON: " + cause);
    }
    String given = member(object, "name");
    String name = given == null ? origin : given;
    String group = member(object, "group");
    return group == null
        ? Item.faulty(name, origin, origin + ": the line is no object with a \"group\"")
        : new Item(name, origin, group, List.of(), null);
  }

  /** Returns a string as it is, and any other value, such as lists of images, as JSON. */
  private static @Nullable String member(JsonNode object, String key) {
    for (Map.Entry<String, JsonNode> member : object.properties()) {
      JsonNode value = member.getValue();
      if (member.getKey().equalsIgnoreCase(key) && !value.isNull()) {
        return value.isTextual() ? value.asText() : value.toString();
      }
    }
    return null;
  }
}
