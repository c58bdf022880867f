package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.cli.console.Arguments;
import altsym.format.PermutationInput;
import altsym.perm.Permutation;
import altsym.structure.GroupStructure;
import altsym.structure.Subgroup;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "closure",
    description = "Gives the normal closure of some elements.",
    footer = {"", "Example:", "  altsym closure 'wreath(Sym(5), Sym(4))' --elements '(1,2,3)'"})
public final class ClosureCommand extends StructureQuestion {
  @Option(
      names = "--elements",
      required = true,
      paramLabel = "ELEMENTS",
      description = "A file or a literal; may be repeated.")
  private List<String> texts = new ArrayList<>();

  @Override
  protected Answer answer() {
    PermutationInput input = permutationGroup();
    List<Permutation> elements =
        Arguments.all(elements(input, texts), texts, "moves a point that is not the group's");
    return subgroup(input, ask(input, structure -> closure(structure, elements)));
  }

  private Subgroup closure(GroupStructure structure, List<Permutation> elements) {
    if (!elements.stream().allMatch(structure::contains)) {
      note("not every element is a member, so the closure is no subgroup of the group");
    }
    return structure.normalClosure(elements);
  }
}
