package altsym.cli.question;

import altsym.cli.console.Arguments;
import altsym.format.GroupInput;
import altsym.format.MatrixInput;
import altsym.format.PermutationInput;
import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.internal.task.Milestones;
import altsym.matrix.MatrixGroup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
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

  @Mixin private ReadingOptions reading = new ReadingOptions();

  protected final GroupInput<?> group() {
    return group(arguments().sources(group));
  }

  /** Returns the arguments that are no options, for a command in which not all are the group. */
  protected final List<String> parameters() {
    return group;
  }

  protected final GroupInput<?> group(List<Source> sources) {
    GroupInput<?> input = GroupInput.read(sources, reading.options(), this::seed);
    input.notes().forEach(this::note);
    describe(input);
    return input;
  }

  /** Says what was read, so that the user can see a misreading. */
  private void describe(GroupInput<?> input) {
    int generators = input.group().generators().size();
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("format", input.format());
    keys.put("generators", generators);
    String words;
    if (input instanceof PermutationInput points) {
      int degree = points.group().degree();
      int first = points.zeroBased() ? 0 : 1;
      keys.put("degree", degree);
      keys.put("first_point", points.hasNamedPoints() ? null : first);
      words =
          points.hasNamedPoints()
              ? "on " + counted(degree, "named point")
              : "on " + counted(degree, "point") + ", counted from " + first;
    } else {
      MatrixGroup matrices = ((MatrixInput) input).group();
      keys.put("dimension", matrices.dimension());
      keys.put("field", matrices.field().size());
      words = "of dimension " + matrices.dimension() + " over GF(" + matrices.field().size() + ")";
    }
    String line =
        "read as " + input.format() + ": " + counted(generators, "generator") + " " + words;
    reportInput(keys, input.format().equals("expression") ? null : line);
  }

  private static String counted(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  /** Runs a computation within the reported time, and shows how far it has got. */
  protected final <T> T watched(Supplier<T> computation) {
    return timed(() -> Milestones.watch(this::reportProgress, computation));
  }

  /** Names the group in any refusal by a step. */
  protected final <T> T aboutTheGroup(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException fault) {
      throw new BadInputException(groupName() + ": " + fault.getMessage(), fault);
    }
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
