package altsym.cli.structure;

import altsym.Altsym;
import altsym.cli.console.Answer;
import altsym.cli.question.GroupQuestion;
import altsym.format.GroupInput;
import altsym.format.PermutationInput;
import altsym.group.BadInputException;
import altsym.perm.Permutation;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.structure.GroupStructure;
import altsym.structure.Method;
import altsym.structure.Subgroup;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** A command that analyses a permutation group. */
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
    return timed(() -> question.apply(Altsym.analyse(input.group(), method, seed)));
  }

  /** Recognises a matrix group, which is the only way in which altsym can analyse one. */
  final <E> Isomorphism<E> recognised(GroupInput<E> input) {
    RecognitionOptions options =
        RecognitionOptions.defaults().withSeed(seed()).withEpsilon(epsilon());
    Recognition<E> result = timed(() -> Altsym.recognise(input.group(), options));
    return result
        .isomorphism()
        .orElseThrow(
            () ->
                new BadInputException(
                    groupName()
                        + ": "
                        + name()
                        + " works for a matrix group only if it is alternating or symmetric,"
                        + " and the verdict on this one is "
                        + result.verdict()
                        + " ("
                        + result.reason()
                        + ")"));
  }

  /** Returns the group on enough points for the labels, which may name fixed points in its gaps. */
  final PermutationInput permutationGroup(List<Integer> labels) {
    PermutationInput input = permutationGroup();
    try {
      return input.including(labels);
    } catch (BadInputException fault) {
      throw new BadInputException(groupName() + ": " + fault.getMessage(), fault);
    }
  }

  static int[] points(PermutationInput input, List<Integer> labels) {
    return labels.stream().mapToInt(label -> input.point(label).orElseThrow()).toArray();
  }

  static List<String> texts(PermutationInput input, List<Permutation> permutations) {
    return permutations.stream().map(input::text).toList();
  }

  /** The plain form is a GROUP itself: the order is a comment, and there is always a generator. */
  static Answer subgroup(PermutationInput input, Subgroup subgroup) {
    List<String> generators = texts(input, subgroup.group().generators());
    generators = generators.isEmpty() ? List.of("()") : generators;
    String order = subgroup.order().toString();
    return new Answer()
        .key("generators", generators)
        .key("order", order)
        .line("# order: " + order)
        .lines(generators);
  }
}
