package altsym.cli.tool;

import altsym.cli.console.Answer;
import altsym.cli.question.GroupQuestion;
import altsym.format.AtlasProgram;
import altsym.format.GroupInput;
import altsym.format.Source;
import altsym.group.BadInputException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    description = "Runs an ATLAS straight-line program on the generators.",
    footer = {"", "Example:", "  altsym evaluate 'Mathieu(11)' --program word.slp"})
public final class EvaluateCommand extends GroupQuestion {
  @Option(
      names = "--program",
      required = true,
      paramLabel = "FILE",
      description = "The program; - is standard input.")
  private String file = "";

  @Override
  protected Answer answer() {
    Source source = arguments().source(file);
    return evaluate(AtlasProgram.read(source), source, group());
  }

  private <E> Answer evaluate(AtlasProgram text, Source source, GroupInput<E> input) {
    int generators = input.group().generators().size();
    if (text.program().inputs() != generators) {
      throw new BadInputException(
          source.name()
              + ": the program takes "
              + text.program().inputs()
              + " inputs, but the group has "
              + generators
              + " generators");
    }
    if (text.isDecision()) {
      return new Answer()
          .key("elements", List.of())
          .labelled("holds", timed(() -> text.holds(input.group())));
    }
    List<String> values =
        timed(() -> text.program().evaluate(input.group())).stream().map(input::text).toList();
    return new Answer().key("elements", values).lines(values);
  }
}
