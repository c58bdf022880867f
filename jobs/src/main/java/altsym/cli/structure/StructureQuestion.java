package altsym.cli.structure;

import altsym.Altsym;
import altsym.cli.console.Answer;
import altsym.cli.question.GroupQuestion;
import altsym.format.GroupInput;
import altsym.format.MatrixInput;
import altsym.format.PermutationInput;
import altsym.internal.number.HugeIntegers;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.structure.AnalysedGroup;
import altsym.structure.GroupStructure;
import altsym.structure.Method;
import altsym.structure.Subgroup;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A command that analyses a group. */
abstract class StructureQuestion extends GroupQuestion {
  @Option(
      names = "--method",
      order = 98,
      paramLabel = "M",
      description = "One of ${COMPLETION-CANDIDATES} (default: auto). Each proves its answer.")
  private Method method = Method.AUTO;

  /** Analyses the group and asks it something, both within the reported time. */
  final <T> T ask(PermutationInput input, Function<GroupStructure, T> question) {
    long seed = method == Method.AUTO ? seed() : 0;
    return watched(() -> question.apply(Altsym.analyse(input.group(), method, seed)));
  }

  /** Analyses a group of either kind. */
  @SuppressWarnings("unchecked") // E is Permutation or Matrix as the input's class is.
  final <E> AnalysedGroup<E> analysed(GroupInput<E> input) {
    if (input instanceof PermutationInput permutations) {
      return (AnalysedGroup<E>) ask(permutations, structure -> structure);
    }
    long seed = seed();
    MatrixGroup matrices = ((MatrixInput) input).group();
    return (AnalysedGroup<E>) aboutTheGroup(() -> watched(() -> Altsym.analyse(matrices, seed)));
  }

  static List<String> texts(PermutationInput input, List<Permutation> permutations) {
    return permutations.stream().map(input::text).toList();
  }

  /** The plain form is a GROUP itself: the order is a comment, and there is always a generator. */
  static Answer subgroup(PermutationInput input, Subgroup subgroup) {
    List<String> generators = texts(input, subgroup.group().generators());
    generators = generators.isEmpty() ? List.of("()") : generators;
    String order = HugeIntegers.decimal(subgroup.order());
    return new Answer()
        .key("generators", generators)
        .key("order", order)
        .line("# order: " + order)
        .lines(generators);
  }
}
