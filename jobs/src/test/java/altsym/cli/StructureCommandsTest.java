package altsym.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureCommandsTest {

  @ParameterizedTest
  @ValueSource(strings = {"auto", "bls", "elementary", "sims"})
  void everyMethodGivesTheOrder(String method) {
    assertEquals("443520\n", Run.plain("order", "Mathieu(22)", "--method", method));
    assertEquals("10200960\n", Run.plain("order", "Mathieu(23)", "--method", method));
    assertEquals(
        "\"244823040\"",
        Run.json("order", "Mathieu(24)", "--method", method).get("order").toString());
    assertEquals("1\n", Run.plain("order", "()", "--method", method));
  }

  @Test
  void aMatrixGroupMustBeRecognised() {
    assertEquals("5040\n", Run.plain("order", "deleted(Sym(7), 3)", "--seed", 1));
    assertEquals(
        "true\nfalse\n",
        Run.plain(
            "contains",
            "matrices(Sym(2), 3)",
            "--elements",
            "[[0,1],[1,0]], [[1,1],[0,1]]",
            "--seed",
            1));
    Run.assertRefused(
        "only if it is alternating", "order", "matrices(Mathieu(11), 2)", "--seed", 1);
    Run.assertRefused("needs permutations", "chain", "matrices(Sym(3), 2)");
  }

  @Test
  void containsAnswersForEachElement() {
    JsonNode answer =
        Run.json(
            "contains",
            "(2,4,6),(4,6,8)",
            "--elements",
            "(2,4)(6,8),(2,4)",
            "--elements",
            "(2,3,4),()");
    assertEquals("[true,false,false,true]", answer.get("members").toString());
  }

  @Test
  void chainUsesTheInputsNumbering() {
    JsonNode answer = Run.json("chain", "(0,10,20,30),(0,10)", "--base", "30, 5,0,10");
    assertEquals("[30,5,0,10]", answer.get("base").toString());
    assertEquals("[4,1,3,2]", answer.get("orbit_lengths").toString());
    assertEquals("24", answer.get("order").asText());
    assertEquals("24\n", Run.plain("order", answer.get("generators")));
  }

  @Test
  void aSubgroupCanBeReadBack() {
    String stabiliser = Run.plain("stabilizer", "Mathieu(24)", "--points", "1,2,3");
    assertTrue(stabiliser.startsWith("# order: 20160\n"), stabiliser);
    assertEquals("20160\n", Run.withInput(stabiliser, "order", "-").out());
    assertEquals("# order: 1\n()\n", Run.plain("stabiliser", "Sym(3)", "--points", "1,2"));
    JsonNode closure = Run.json("closure", "wreath(Sym(5), Sym(3))", "--elements", "(1,2,3)");
    assertEquals("216000", closure.get("order").asText());
    assertEquals("216000\n", Run.plain("order", closure));
    Run.assertRefused("the point 6 is outside 1..5", "stabiliser", "Sym(5)", "--points", 6);
    Run.assertRefused("element 1 moves a point", "closure", "Sym(5)", "--elements", "(1,6)");
  }

  @Test
  void theLevelsMultiplyToTheOrder() {
    String group = "direct(wreath(Sym(9), Sym(3)), sets(Alt(10), 2))";
    JsonNode answer = Run.json("structure", group);
    assertEquals(Run.plain("order", group).strip(), answer.get("order").asText());
    assertEquals(
        List.of("1", "28"), answer.findValuesAsText("orbit").stream().distinct().sorted().toList());
    assertTrue(
        Run.plain("structure", group).contains("`- alternating: 3 nodes of degree 9, A_9^3"));
  }

  @Test
  void theWrittenRelatorsHoldOnTheImages() {
    JsonNode answer = Run.json("presentation", "wreath(Sym(4), Alt(5))", "--seed", 1);
    StringBuilder script = new StringBuilder();
    for (int i = 0; i < answer.get("images").size(); i++) {
      script.append("f" + (i + 1) + " := " + answer.get("images").get(i).asText() + ";\n");
    }
    for (int i = 0; i < answer.get("subwords").size(); i++) {
      script.append("w" + (i + 1) + " := " + answer.get("subwords").get(i).asText() + ";\n");
    }
    script.append("Group(" + answer.get("relators").toString().replace("\"", "") + ")");
    String plainNames = script.toString().replace("F.", "f").replaceAll("w\\[(\\d+)]", "w$1");
    assertEquals(
        "()\n".repeat(answer.get("relators").size()),
        Run.withInput(plainNames, "write", "-", "--format", "cycles").out());
  }
}
