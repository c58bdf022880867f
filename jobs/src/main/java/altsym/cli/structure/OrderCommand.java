package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.GroupInput;
import altsym.format.PermutationInput;
import altsym.structure.GroupStructure;
import picocli.CommandLine.Command;

@Command(
    name = "order",
    description =
        "Gives the order of a permutation group, or of a matrix group that is A_n or S_n.",
    footer = {"", "Example:", "  altsym order 'wreath(Sym(30), Sym(30))'"})
public final class OrderCommand extends StructureQuestion {
  @Override
  protected Answer answer() {
    GroupInput<?> input = group();
    String order =
        (input instanceof PermutationInput permutations
                ? ask(permutations, GroupStructure::order)
                : recognised(input).order())
            .toString();
    return new Answer().key("order", order).line(order);
  }
}
