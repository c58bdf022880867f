package altsym.cli.structure;

import altsym.Altsym;
import altsym.cli.console.Answer;
import altsym.cli.question.GroupQuestion;
import altsym.format.GroupInput;
import altsym.format.MatrixInput;
import altsym.format.PermutationInput;
import altsym.group.BlackBoxGroup;
import altsym.internal.number.HugeIntegers;
import altsym.matrix.MatrixGroup;
import altsym.perm.Permutation;
import altsym.perm.PermutationGroup;
import altsym.structure.AnalysedGroup;
import altsym.structure.GroupStructure;
import altsym.structure.Method;
import altsym.structure.Subgroup;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that analyses a group. */
abstract class StructureQuestion extends GroupQuestion {
  @Option(
      names = "--method",
      order = 98,
      paramLabel = "M",
      description = "One of ${COMPLETION-CANDIDATES} (default: auto). Each proves its answer.")
  private Method method = Method.AUTO;

  /** An analysis, with all that it depends on. The seed is null if it was not the run's. */
  private record Analysed(
      Method method, @Nullable Long seed, BlackBoxGroup<?> group, AnalysedGroup<?> analysis) {}

  /** Analyses the group and asks it something, both within the reported time. */
  final <T> T ask(PermutationInput input, Function<GroupStructure, T> question) {
    GroupStructure structure = (GroupStructure) analysed(input);
    return watched(() -> question.apply(structure));
  }

  /** Analyses a group of either kind, unless a recent request has. */
  final <E> AnalysedGroup<E> analysed(GroupInput<E> input) {
    return analysed(input, method == Method.AUTO || input instanceof MatrixInput);
  }

  /**
   * Analyses a group with seed 0. That leaves the run's seed free for a command whose answer must
   * change from one request to the next, while the analysis stays.
   */
  final <E> AnalysedGroup<E> analysedWithoutSeed(GroupInput<E> input) {
    return analysed(input, false);
  }

  @SuppressWarnings("unchecked") // An analysis has elements of the same type as its group.
  private <E> AnalysedGroup<E> analysed(GroupInput<E> input, boolean seeded) {
    BlackBoxGroup<E> group = input.group();
    Predicate<Analysed> fits =
        earlier ->
            earlier.method() == method
                && earlier.group().equals(group)
                && (earlier.seed() == null ? !seeded : seeded && adoptSeed(earlier.seed()));
    return (AnalysedGroup<E>)
        recall(Analysed.class, fits)
            .orElseGet(
                () -> {
                  long seed = seeded ? seed() : 0;
                  return remember(
                      new Analysed(method, seeded ? seed : null, group, analyse(group, seed)));
                })
            .analysis();
  }

  private AnalysedGroup<?> analyse(BlackBoxGroup<?> group, long seed) {
    return group instanceof PermutationGroup permutations
        ? watched(() -> Altsym.analyse(permutations, method, seed))
        : aboutTheGroup(() -> watched(() -> Altsym.analyse((MatrixGroup) group, seed)));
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
