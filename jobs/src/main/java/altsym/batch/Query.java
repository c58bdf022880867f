package altsym.batch;

import altsym.Altsym;
import altsym.format.GroupInput;
import altsym.format.ReadOptions;
import altsym.format.Source;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.matrix.MatrixGroup;
import altsym.perm.PermutationGroup;
import altsym.recognition.GiantResult;
import altsym.recognition.Isomorphism;
import altsym.recognition.Recognition;
import altsym.recognition.RecognitionOptions;
import altsym.structure.AnalysedGroup;
import altsym.structure.CompositionFactor;
import altsym.structure.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The question that a batch asks of every group.
 *
 * @param degree the degree to recognise, or null if it is unknown
 * @param format the format of every group, or null if the content is to tell
 * @param field the size of the field for matrices of integers, if any
 */
public record Query(
    Task task,
    double epsilon,
    @Nullable Integer degree,
    boolean blackBox,
    boolean projective,
    @Nullable String format,
    @Nullable Integer field) {
  /** The commands that a batch can run. */
  public enum Task {
    ORDER,
    GIANT,
    RECOGNISE,
    FACTORS;

    /**
     * Returns the task of this name.
     *
     * @throws BadInputException if there is none
     */
    public static Task named(String name) {
      String word = name.toLowerCase(Locale.ROOT).replace("recognize", "recognise");
      for (Task task : values()) {
        if (task.toString().equals(word)) {
          return task;
        }
      }
      throw new BadInputException(
          "--task must be order, giant, recognise or factors, not '" + name + "'");
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The answer for one group.
   *
   * @param degree that of a giant, or of a group that was recognised
   * @param scalars their number, in a group that was recognised modulo them
   * @param notes what the reader has noted
   */
  public record Reply(
      String answer, @Nullable Integer degree, @Nullable Integer scalars, @Nullable String notes) {
    Reply(Object answer, @Nullable Integer degree) {
      this(answer.toString(), degree, null, null);
    }
  }

  /**
   * Checks the options.
   *
   * @throws BadInputException if one is out of range, or does not belong to the task
   */
  public Query {
    if (task != Task.RECOGNISE && (degree != null || blackBox || projective)) {
      throw new BadInputException(
          "--degree, --black-box and --projective belong to --task recognise");
    }
    recognition(epsilon, degree);
    reading(format, field);
  }

  /** Makes a query that leaves the reading to the texts. */
  public Query(Task task, double epsilon, @Nullable Integer degree, boolean blackBox) {
    this(task, epsilon, degree, blackBox, false, null, null);
  }

  private static RecognitionOptions recognition(double epsilon, @Nullable Integer degree) {
    RecognitionOptions options = RecognitionOptions.defaults().withEpsilon(epsilon);
    return degree == null ? options : options.withDegree(degree);
  }

  private static ReadOptions reading(@Nullable String format, @Nullable Integer field) {
    ReadOptions options = ReadOptions.defaults();
    options = format == null ? options : options.withFormat(format);
    return field == null ? options : options.withField(field);
  }

  /** Returns the options as the command for one group takes them; a flag has an empty value. */
  Map<String, String> options() {
    Map<String, String> options = new TreeMap<>(Map.of("--epsilon", "" + epsilon));
    options.put("--degree", Objects.toString(degree, null));
    options.put("--black-box", blackBox ? "" : null);
    options.put("--projective", projective ? "" : null);
    options.put("--from", format);
    options.put("--field", Objects.toString(field, null));
    options.values().removeIf(Objects::isNull);
    return options;
  }

  /** Reads a group, and answers for it. */
  public Reply ask(List<Source> sources, long seed) {
    GroupInput<?> input = GroupInput.read(sources, reading(format, field), seed);
    Reply reply = ask(input.group(), seed);
    String notes = input.notes().isEmpty() ? null : String.join("; ", input.notes());
    return new Reply(reply.answer(), reply.degree(), reply.scalars(), notes);
  }

  Reply ask(Item item, long seed) {
    Optional<PermutationGroup> plain =
        item.literal() != null && format == null && field == null
            ? PlainCycles.read(item.literal())
            : Optional.empty();
    return plain.isPresent() ? ask(plain.get(), seed) : ask(item.sources(), seed);
  }

  private Reply ask(BlackBoxGroup<?> group, long seed) {
    return switch (task) {
      case ORDER -> order(group, seed);
      case FACTORS -> new Reply(CompositionFactor.text(analyse(group, seed).factors()), null);
      case GIANT -> giant(group, seed);
      case RECOGNISE -> recognise(group, seed);
    };
  }

  private Reply recognise(BlackBoxGroup<?> group, long seed) {
    RecognitionOptions options =
        recognition(epsilon, degree).withBlackBox(blackBox).withProjective(projective);
    Recognition<?> result = Altsym.recognise(group, options.withSeed(seed));
    return new Reply(
        result.verdict().toString(),
        result.isomorphism().map(Isomorphism::degree).orElse(null),
        result.isomorphism().filter(any -> projective).map(Isomorphism::scalars).orElse(null),
        null);
  }

  /** A matrix group that is A_n or S_n gets its degree too. */
  private Reply order(BlackBoxGroup<?> group, long seed) {
    Optional<Reply> recognised =
        group instanceof MatrixGroup matrices
            ? Altsym.recognise(
                    matrices, recognition(epsilon, null).withProjective(true).withSeed(seed))
                .isomorphism()
                .map(map -> new Reply(map.order(), map.scalars() == 1 ? map.degree() : null))
            : Optional.empty();
    return recognised.orElseGet(() -> new Reply(analyse(group, seed).order(), null));
  }

  private static AnalysedGroup<?> analyse(BlackBoxGroup<?> group, long seed) {
    return group instanceof MatrixGroup matrices
        ? Altsym.analyse(matrices, seed)
        : Altsym.analyse((PermutationGroup) group, Method.AUTO, seed);
  }

  private Reply giant(BlackBoxGroup<?> group, long seed) {
    if (!(group instanceof PermutationGroup permutations)) {
      throw new BadInputException("giant needs permutations; for matrices use --task recognise");
    }
    GiantResult result = Altsym.giant(permutations, epsilon, seed);
    return new Reply(result.verdict(), result.degree());
  }
}
