package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.GroupInput;
import altsym.format.PermutationInput;
import altsym.perm.Permutation;
import altsym.recognition.Isomorphism;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "contains",
    description = "Tells for each element whether it is a member of the group.",
    footer = {"", "Example:", "  altsym contains 'Alt(9)' --elements '(1,2,3),(1,2)'"})
public final class ContainsCommand extends StructureQuestion {
  @Option(
      names = "--elements",
      required = true,
      paramLabel = "ELEMENTS",
      description = "A file or a literal; may be repeated.")
  private List<String> texts = new ArrayList<>();

  @Override
  protected Answer answer() {
    GroupInput<?> input = group();
    List<Boolean> members =
        input instanceof PermutationInput permutations
            ? bySifting(permutations)
            : byRecognition(input);
    return new Answer()
        .key("members", members)
        .lines(members.stream().map(String::valueOf).toList());
  }

  private List<Boolean> bySifting(PermutationInput input) {
    List<Optional<Permutation>> elements = elements(input, texts);
    return ask(
        input,
        structure ->
            elements.stream().map(each -> each.filter(structure::contains).isPresent()).toList());
  }

  private <E> List<Boolean> byRecognition(GroupInput<E> input) {
    List<Optional<E>> elements = elements(input, texts);
    Isomorphism<E> map = recognised(input);
    return timed(
        () -> elements.stream().map(each -> each.flatMap(map::image).isPresent()).toList());
  }
}
