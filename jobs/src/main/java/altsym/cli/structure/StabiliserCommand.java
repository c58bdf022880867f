package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.PermutationInput;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "stabiliser",
    aliases = "stabilizer",
    description = "Gives the subgroup that fixes each of some points.",
    footer = {"", "Example:", "  altsym stabiliser 'Mathieu(24)' --points 1,2,3"})
public final class StabiliserCommand extends StructureQuestion {
  @Option(
      names = "--points",
      required = true,
      paramLabel = "POINT[,POINT...]",
      description = "The points to fix.")
  private List<String> labels = new ArrayList<>();

  @Override
  protected Answer answer() {
    PermutationInput group = permutationGroup();
    Points given = aboutTheGroup(() -> new Points(group, labels));
    PermutationInput input = given.input;
    return subgroup(input, ask(input, structure -> structure.stabiliser(given.points)));
  }
}
