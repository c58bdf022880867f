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
      split = "\\s*,\\s*",
      splitSynopsisLabel = ",",
      paramLabel = "POINT",
      description = "The points with which the base starts.")
  private List<Integer> prefix = new ArrayList<>();

  @Override
  protected Answer answer() {
    PermutationInput input = permutationGroup(prefix);
    Chain chain = ask(input, structure -> structure.chain(points(input, prefix)));
    return new Answer()
        .labelled("base", chain.base().stream().map(input::label).toList())
        .labelled("orbit_lengths", chain.orbitLengths())
        .labelled("order", chain.order())
        .listed("generators", texts(input, chain.strongGenerators()));
  }
}
