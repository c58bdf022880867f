package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplainTest {
  @Test
  void bothFormsListTheSameSteps() {
    for (String command : List.of("order", "factors", "recognise", "giant", "orbits")) {
      Object[] arguments = {command, "wreath(Sym(9), Sym(3))", "--seed", 1, "--explain"};
      JsonNode steps = Run.json(arguments).get("steps");
      assertFalse(steps.isEmpty(), command);
      StringBuilder expected = new StringBuilder("# steps:\n");
      list(steps, "#   ", expected);
      String plain = Run.plain(arguments).replaceAll("( \\d+ times)? \\([\\d.]+ s\\)", "");
      assertTrue(plain.endsWith(expected.toString()), plain);
    }
    assertFalse(Run.json("order", "Sym(5)").has("steps"));
  }

  private static void list(JsonNode steps, String indent, StringBuilder text) {
    for (JsonNode step : steps) {
      assertTrue(step.get("seconds").isNumber());
      text.append(
          indent + step.get("method").asText() + ": " + step.get("outcome").asText() + "\n");
      list(step.get("steps"), indent + "  ", text);
    }
  }

  @Test
  void anExplainedSubgroupIsStillAGroup() {
    String subgroup = Run.plain("stabiliser", "Mathieu(11)", "--points", 1, "--explain");
    assertEquals("720\n", Run.withInput(subgroup, "order", "-").out());
  }
}
