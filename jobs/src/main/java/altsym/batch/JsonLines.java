package altsym.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lines such as {@code {"name": "S3", "group": "(1,2,3),(1,2)"}}. Of each list of keys, the first
 * that a line has counts.
 */
record JsonLines(List<String> groupKeys, List<String> nameKeys) implements TextFile.Syntax {
  private static final List<String> KEYS_OF_A_GROUP =
      List.of("generators", "degree", "field", "zero_based");
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** Returns how many lines of a text open an object and show this key, counting up to two. */
  static long linesWith(String key, String text) {
    Pattern line = Pattern.compile("(?imu)^\\h*+\\{.*?\"" + Pattern.quote(key) + "\"\\h*:");
    return line.matcher(text).results().limit(2).count();
  }

  @Override
  public @Nullable Item next(Lines lines, String file) throws IOException {
    String line = lines.nextWithContent();
    if (line == null) {
      return null;
    }
    String origin = file + ":" + lines.number();
    JsonNode object;
    try {
      object = MAPPER.readTree(line);
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().replaceFirst("(?s)(: | \\().*", "");
      return Item.faulty(null, origin, "the line is not valid JSON: " + cause);
    }
    String name = member(object, nameKeys);
    String group = member(object, groupKeys);
    if (group != null && isDescribedByOtherKeys(object)) {
      group = ((ObjectNode) object).retain(KEYS_OF_A_GROUP).toString();
    }
    return group == null
        ? Item.faulty(
            name,
            origin,
            "the line is no object with a \"" + String.join("\" or \"", groupKeys) + '"')
        : Item.ofRow(name, origin, group);
  }

  /** Tells whether a line is a group in altsym's own JSON, whose generators are not all of it. */
  private boolean isDescribedByOtherKeys(JsonNode object) {
    return groupKeys.contains("generators")
        && object.hasNonNull("generators")
        && member(object, groupKeys.subList(0, groupKeys.indexOf("generators"))) == null
        && KEYS_OF_A_GROUP.stream().filter(object::hasNonNull).count() > 1;
  }

  /** Returns a string as it is, and any other value, such as lists of images, as JSON. */
  private static @Nullable String member(JsonNode object, List<String> keys) {
    for (String key : keys) {
      for (Map.Entry<String, JsonNode> member : object.properties()) {
        JsonNode value = member.getValue();
        if (member.getKey().equalsIgnoreCase(key) && !value.isNull()) {
          return value.isTextual() ? value.asText() : value.toString();
        }
      }
    }
    return null;
  }
}
