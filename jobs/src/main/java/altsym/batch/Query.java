package altsym.batch;

import altsym.Altsym;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.GiantResult;
import altsym.recognition.Giants;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.structure.Method;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The question that a batch asks of every group.
 *
 * @param degree the degree to recognise, or null if it is unknown
 */
public record Query(Task task, double epsilon, @Nullable Integer degree, boolean blackBox) {
  /** The commands that a batch can run. */
  public enum Task {
    ORDER,
    GIANT,
    RECOGNISE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An order or a verdict; and the degree, if the group is a giant or was recognised. */
  record Reply(String answer, @Nullable Integer degree) {}

  /**
   * Checks the options.
   *
   * @throws BadInputException if one is out of range, or does not belong to the task
   */
  public Query {
    if (task != Task.RECOGNISE && (degree != null || blackBox)) {
      throw new BadInputException("--degree and --black-box belong to --task recognise");
    }
    recognition(epsilon, degree, blackBox);
  }

  private static RecognitionOptions recognition(
      double epsilon, @Nullable Integer degree, boolean blackBox) {
    RecognitionOptions options =
        RecognitionOptions.defaults().withEpsilon(epsilon).withBlackBox(blackBox);
    return degree == null ? options : options.withDegree(degree);
  }

  /** Returns the options as the command for one group takes them; a flag has an empty value. */
  Map<String, String> options() {
    Map<String, String> options = new TreeMap<>(Map.of("--epsilon", "" + epsilon));
    if (degree != null) {
      options.put("--degree", "" + degree);
    }
    if (blackBox) {
      options.put("--black-box", "");
    }
    return options;
  }

  Reply ask(BlackBoxGroup<?> group, long seed) {
    return switch (task) {
      case ORDER -> order(group, seed);
      case GIANT -> giant(group, seed);
      case RECOGNISE -> {
        Recognition<?> result = recognise(group, seed);
        yield new Reply(
            result.verdict().toString(),
            result.isomorphism().map(Isomorphism::degree).orElse(null));
      }
    };
  }

  private Recognition<?> recognise(BlackBoxGroup<?> group, long seed) {
    return Altsym.recognise(group, recognition(epsilon, degree, blackBox).withSeed(seed));
  }

  private Reply order(BlackBoxGroup<?> group, long seed) {
    if (group instanceof PermutationGroup permutations) {
      return new Reply(Altsym.analyse(permutations, Method.AUTO, seed).order().toString(), null);
    }
    return recognise(group, seed)
        .isomorphism()
        .map(isomorphism -> new Reply(isomorphism.order().toString(), isomorphism.degree()))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the order of a matrix group is known only if it is recognised as alternating or symmetric, and this one was not"));
  }

  private Reply giant(BlackBoxGroup<?> group, long seed) {
    if (!(group instanceof PermutationGroup permutations)) {
      throw new BadInputException("giant needs permutations; for matrices use --task recognise");
    }
    GiantResult result = Giants.test(permutations, epsilon, seed);
    return new Reply(result.verdict().toString(), result.degree());
  }
}
