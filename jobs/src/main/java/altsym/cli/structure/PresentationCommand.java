package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.GapPresentation;
import altsym.format.PermutationInput;
import altsym.structure.GroupStructure;
import altsym.structure.Presentation;
import picocli.CommandLine.Command;

@Command(
    name = "presentation",
    description =
        "Writes GAP input that binds G to a presentation, and images to its generators' permutations.",
    footer = {"", "Example:", "  altsym presentation 'Mathieu(11)' > m11.g"})
public final class PresentationCommand extends StructureQuestion {
  @Override
  protected Answer answer() {
    PermutationInput input = permutationGroup();
    Presentation presentation = ask(input, GroupStructure::presentation);
    GapPresentation text = new GapPresentation(presentation.relators());
    if (input.hasNamedPoints()) {
      note("GAP's points are numbers; write --format json lists the names in their order");
    } else if (input.zeroBased()) {
      note("GAP counts points from 1, so each point in its input is one higher than in yours");
    }
    return new Answer()
        .key("images", texts(input, presentation.images()))
        .key("relators", text.relators())
        .key("subwords", text.subwords())
        .line(text.script(input, presentation.images()));
  }
}
