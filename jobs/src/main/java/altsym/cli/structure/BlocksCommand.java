package altsym.cli.structure;

import altsym.Altsym;
import altsym.cli.console.Answer;
import altsym.cli.question.GroupQuestion;
import altsym.format.PermutationInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "blocks",
    description = "Gives a system of minimal blocks, or says that the group is primitive.",
    footer = {"", "Example:", "  altsym blocks 'wreath(Sym(3), Sym(2))'"})
public final class BlocksCommand extends GroupQuestion {
  @Option(
      names = "--points",
      paramLabel = "POINT[,POINT...]",
      description = "Give the finest system that joins these points.")
  private List<String> labels = new ArrayList<>();

  @Override
  protected Answer answer() {
    PermutationInput group = permutationGroup();
    Points given = aboutTheGroup(() -> new Points(group, labels));
    return timed(() -> answer(given.input, given.points));
  }

  private Answer answer(PermutationInput input, int[] points) {
    Optional<List<List<Integer>>> minimal = Altsym.minimalBlocks(input.group());
    if (minimal.isEmpty()) {
      boolean transitive = Altsym.orbits(input.group()).size() <= 1;
      return new Answer()
          .key("blocks", null)
          .key("primitive", transitive)
          .line(transitive ? "primitive" : "intransitive");
    }
    List<List<Integer>> blocks =
        points.length == 0 ? minimal.get() : Altsym.blocksJoining(input.group(), points);
    return OrbitsCommand.partition("blocks", blocks, input).key("primitive", false);
  }
}
