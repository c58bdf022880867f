package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.PermutationInput;
import altsym.structure.GroupStructure;
import altsym.structure.Level;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
    name = "structure",
    description = "Shows the levels of the structure domain: orbits, blocks, factors and orders.",
    footer = {
      "",
      "Example:",
      "  altsym structure 'direct(wreath(Sym(9), Sym(3)), sets(Alt(10), 2))'"
    })
public final class StructureCommand extends StructureQuestion {
  @Override
  protected Answer answer() {
    PermutationInput input = permutationGroup();
    List<Level> levels = ask(input, GroupStructure::levels);
    BigInteger order =
        levels.stream().map(Level::order).reduce(BigInteger.ONE, BigInteger::multiply);
    Answer answer =
        new Answer()
            .key("levels", levels.stream().map(level -> keys(level, input)).toList())
            .labelled("order", order);
    Map<Integer, List<Level>> orbits =
        levels.stream()
            .collect(Collectors.groupingBy(Level::orbit, LinkedHashMap::new, Collectors.toList()));
    for (List<Level> orbit : orbits.values()) {
      Level first = orbit.get(0);
      answer.line("orbit of " + input.label(first.orbit()) + ", " + first.orbitSize() + " points");
      for (int depth = 0; depth < orbit.size(); depth++) {
        answer.line("  ".repeat(depth) + "`- " + describe(orbit.get(depth)));
      }
    }
    return answer;
  }

  private static Map<String, Object> keys(Level level, PermutationInput input) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("orbit", input.label(level.orbit()));
    keys.put("orbit_size", level.orbitSize());
    keys.put("kind", level.kind());
    keys.put("nodes", level.nodes());
    keys.put("degree", level.degree());
    keys.put("natural_action", level.naturalAction());
    keys.put("factors", level.factors());
    keys.put("order", level.order());
    return keys;
  }

  private static String describe(Level level) {
    String factor =
        level.kind() == Level.Kind.ALTERNATING
            ? ", A_" + level.degree() + "^" + level.factors()
            : "";
    return level.kind()
        + ": "
        + level.nodes()
        + (level.nodes() == 1 ? " node" : " nodes")
        + " of degree "
        + level.degree()
        + (level.naturalAction() ? " (natural action)" : "")
        + factor
        + ", order "
        + level.order();
  }
}
