package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.PermutationInput;
import altsym.structure.Chain;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "chain",
    description = "Gives a base and strong generators.",
    footer = {"", "Example:", "  altsym chain 'Mathieu(12)' --base 12,11"})
public final class ChainCommand extends StructureQuestion {
  @Option(
      names = "--base",
      paramLabel = "POINT[,POINT...]",
      description = "The points with which the base starts.")
  private List<String> prefix = new ArrayList<>();

  @Override
  protected Answer answer() {
    PermutationInput group = permutationGroup();
    Points given = aboutTheGroup(() -> new Points(group, prefix));
    PermutationInput input = given.input;
    Chain chain = ask(input, structure -> structure.chain(given.points));
    return new Answer()
        .key("base", Points.json(input, chain.base()))
        .line("base: " + Points.plain(input, chain.base()))
        .labelled("orbit_lengths", chain.orbitLengths())
        .labelled("order", chain.order())
        .listed("generators", texts(input, chain.strongGenerators()));
  }
}
