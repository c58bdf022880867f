package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.internal.number.HugeIntegers;
import picocli.CommandLine.Command;

@Command(
    name = "order",
    description = "Gives the order of a group of permutations or matrices.",
    footer = {"", "Example:", "  altsym order 'wreath(Sym(30), Sym(30))'"})
public final class OrderCommand extends StructureQuestion {
  @Override
  protected Answer answer() {
    String order = HugeIntegers.decimal(timed(analysed(group())::order));
    return new Answer().key("order", order).line(order);
  }
}
