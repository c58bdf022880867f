package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.GroupInput;
import altsym.structure.AnalysedGroup;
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
    List<Boolean> members = members(group());
    return new Answer()
        .key("members", members)
        .lines(members.stream().map(String::valueOf).toList());
  }

  private <E> List<Boolean> members(GroupInput<E> input) {
    List<Optional<E>> elements = elements(input, texts);
    AnalysedGroup<E> group = analysed(input);
    return timed(
        () -> elements.stream().map(each -> each.filter(group::contains).isPresent()).toList());
  }
}
