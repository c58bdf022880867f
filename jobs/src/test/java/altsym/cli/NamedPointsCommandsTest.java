package altsym.cli;

import static altsym.cli.Run.json;
import static altsym.cli.Run.plain;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class NamedPointsCommandsTest {
  private static final String SIGNED = "(1 2 3)(-1 -2 -3), (1 -1)";
  private static final String SQUARE = "((0,1),(1,0))(), ((0,0),(0,1))((1,0),(1,1))";

  @Test
  void answersUseTheNames() {
    String group = "('a','b')(-1,2), ((0,1),'c, d')";
    assertEquals("[-1, 2]\n['a', 'b']\n[(0,1), 'c, d']\n", plain("orbits", group));
    assertEquals(
        "[[-1,2],[\"a\",\"b\"],[\"(0,1)\",\"c, d\"]]",
        json("orbits", group).get("orbits").toString());
    assertEquals("a", json("structure", "('a','b')").get("levels").get(0).get("orbit").asText());
  }

  @Test
  void optionsTakeTheNames() {
    assertEquals("[-3, 3]\n[-2, 2]\n[-1, 1]\n", plain("blocks", SIGNED, "--points", "-1,1"));
    assertEquals(-2, json("chain", SIGNED, "--base", "-2").get("base").get(0).asInt());
    assertEquals(
        "1", json("stabiliser", SQUARE, "--points", "(0,0), (0, 1)").get("order").asText());
    assertEquals("true\nfalse\n", plain("contains", SIGNED, "--elements", "(2,-2), (1,2)"));
    Run.assertRefused("there is no point 'x'", "stabiliser", SIGNED, "--points", "x");
  }

  @Test
  void aStabiliserIsAGroupOnTheSameNames() {
    String stabiliser = plain("stabiliser", SQUARE, "--points", "(0,0)");
    assertEquals("[(0,1), (1,0)]\n", Run.withInput(stabiliser, "orbits", "-").out());
  }
}
