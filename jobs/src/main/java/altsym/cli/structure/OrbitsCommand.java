package altsym.cli.structure;

import altsym.Altsym;
import altsym.cli.console.Answer;
import altsym.cli.question.GroupQuestion;
import altsym.format.PermutationInput;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    name = "orbits",
    description = "Gives the orbits of a permutation group.",
    footer = {"", "Example:", "  altsym orbits '(1,2,3),(5,7),(7,9)'"})
public final class OrbitsCommand extends GroupQuestion {
  @Override
  protected Answer answer() {
    PermutationInput input = permutationGroup();
    List<List<Integer>> orbits = timed(() -> Altsym.orbits(input.group()));
    return partition("orbits", orbits, input).key("transitive", orbits.size() <= 1);
  }

  /** Returns sets of points under a key, and in the plain form one to a line. */
  static Answer partition(String key, List<List<Integer>> classes, PermutationInput input) {
    return new Answer()
        .key(key, classes.stream().map(points -> Points.json(input, points)).toList())
        .lines(classes.stream().map(points -> Points.plain(input, points)).toList());
  }
}
