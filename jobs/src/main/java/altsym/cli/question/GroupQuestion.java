package altsym.cli.question;

import altsym.cli.console.Arguments;
import altsym.format.GroupInput;
import altsym.format.PermutationInput;
import altsym.group.BadInputException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose arguments are a group. */
public abstract class GroupQuestion extends Question {
  @Parameters(
      arity = "1..*",
      paramLabel = "GROUP",
      description =
          "Files (- is standard input), a literal such as '(1,2,3),(1,2)', or an expression such"
              + " as 'wreath(Sym(5), Alt(4))'.")
  private List<String> group = new ArrayList<>();

  @Option(names = "--zero-based", order = 99, description = "The points count from 0.")
  private boolean zeroBased;

  protected final GroupInput<?> group() {
    GroupInput<?> input = GroupInput.read(arguments().sources(group), zeroBased, this::seed);
    input.notes().forEach(this::note);
    return input;
  }

  protected final String groupName() {
    return Arguments.names(group);
  }

  /** Reads the group for a command that cannot work with matrices. */
  protected final PermutationInput permutationGroup() {
    if (group() instanceof PermutationInput permutations) {
      return permutations;
    }
    throw new BadInputException(
        groupName() + ": this is a matrix group, but " + name() + " needs permutations");
  }
}
