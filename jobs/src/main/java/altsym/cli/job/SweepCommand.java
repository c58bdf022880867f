package altsym.cli.job;

import altsym.cli.console.NumberLists;
import altsym.cli.question.ReadingOptions;
import altsym.family.GroupExpression;
import altsym.format.GroupInput;
import altsym.group.BadInputException;
import altsym.internal.recognition.procedure.Procedure;
import altsym.recognition.Verdict;
import altsym.runner.spark.SparkSettings;
import altsym.runner.store.AtlasNames;
import altsym.runner.work.Job;
import altsym.sweep.ElementSource;
import altsym.sweep.Subject;
import altsym.sweep.SweepJob;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "sweep",
    description = "Measures how often an algorithm misses, and what it costs, on Spark.",
    footer = {
      "",
      "Example:",
      "  altsym sweep --group 'Sym(n)' 'Alt(n)' --degrees 8..40 --trials 1000 \\",
      "    --algorithm giant-classic --epsilon 0.5,0.1 --out results/giants"
    })
final class SweepCommand extends JobCommand {
  static final String ALGORITHMS =
      "giant, giant-classic, generators, recognise, recognise-unknown or recognise-census";

  @Option(
      names = "--group",
      required = true,
      arity = "1..*",
      paramLabel = "EXPR",
      description = "Expressions, which may use n; or with --expect, files and literals.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--degrees",
      paramLabel = "D",
      description = "The values of n, such as 5..60 or 10..1000:10 or 7,31,100.")
  private @Nullable String degrees;

  @Option(
      names = "--trials",
      required = true,
      paramLabel = "T",
      description = "Trials in each cell, such as 1000 or 1e7.")
  private String trials = "";

  @Option(
      names = "--algorithm",
      required = true,
      paramLabel = "A,...",
      description = ALGORITHMS + ".")
  private String algorithms = "";

  @Option(
      names = "--epsilon",
      paramLabel = "E,...",
      description = "Bounds on the chance of a miss (default: 1e-6). One trial serves them all.")
  private String epsilons = "1e-6";

  @Option(
      names = "--expect",
      paramLabel = "VERDICT",
      description = "The truth about the files and literals: symmetric, alternating or no.")
  private @Nullable String expect;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up a trial after this long (default: 600).")
  private double timeout = 600;

  @Option(
      names = "--source",
      paramLabel = "S,...",
      description =
          "The random elements: product-replacement (default), uniform, or both to compare them.")
  private String elementSources = ElementSource.PRODUCT_REPLACEMENT.toString();

  @Option(names = "--projective", description = "Take matrix groups modulo their scalar matrices.")
  private boolean projective;

  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Spec private CommandSpec command = CommandSpec.create();

  @Override
  Job job(SparkSettings settings) {
    return new SweepJob(
        new SweepJob.Grid(
            subjects(),
            Optional.ofNullable(degrees).map(NumberLists::degrees),
            Arrays.stream(algorithms.split(",", -1))
                .map(SweepCommand::algorithm)
                .distinct()
                .toList(),
            Arrays.stream(epsilons.split(",", -1))
                .map(text -> number("--epsilon", text).doubleValue())
                .toList(),
            trials(),
            Arrays.stream(elementSources.split(",", -1))
                .map(SweepCommand::source)
                .distinct()
                .sorted()
                .toList(),
            projective),
        timeout(timeout));
  }

  /** A file may well be called Sym(5).g. */
  static boolean isExpression(String argument) {
    return GroupExpression.isExpression(argument) && !new File(argument).isFile();
  }

  static Procedure algorithm(String name) {
    return named("--algorithm must be " + ALGORITHMS, Procedure.values(), name);
  }

  static ElementSource source(String name) {
    return named("--source must be product-replacement or uniform", ElementSource.values(), name);
  }

  private static <T> T named(String rule, T[] values, String name) {
    String spelling = name.strip().toLowerCase(Locale.ROOT).replace("recognize", "recognise");
    return Arrays.stream(values)
        .filter(value -> value.toString().equals(spelling))
        .findFirst()
        .orElseThrow(() -> new BadInputException(rule + ", not '" + name + "'"));
  }

  private static BigDecimal number(String option, String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException(option + ": '" + text + "' is not a number", e);
    }
  }

  private long trials() {
    try {
      return number("--trials", trials).longValueExact();
    } catch (ArithmeticException e) {
      throw new BadInputException("--trials must be a whole number up to 10^13, not " + trials, e);
    }
  }

  private List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    for (List<String> words : AtlasNames.gather(groups)) {
      boolean isExpression = isExpression(words.get(0));
      subjects.add(isExpression ? Subject.of(GroupExpression.parse(words.get(0))) : given(words));
    }
    if (expect != null && subjects.stream().allMatch(subject -> subject.given() == null)) {
      throw new BadInputException(
          "--expect is for files and literals; an expression knows its own truth");
    }
    return subjects;
  }

  private Subject given(List<String> words) {
    GroupInput<?> input = GroupInput.read(sources().sources(words), reading.options(), () -> 0);
    input.notes().forEach(this::note);
    String name = AtlasNames.name(words);
    if (expect == null) {
      throw new BadInputException(
          name + " is no expression, so give its truth by --expect symmetric, alternating or no");
    }
    Verdict truth =
        switch (expect.toLowerCase(Locale.ROOT)) {
          case "symmetric" -> Verdict.SYMMETRIC;
          case "alternating" -> Verdict.ALTERNATING;
          case "no", "probably-no" -> Verdict.NO;
          default ->
              throw new BadInputException(
                  "--expect must be symmetric, alternating or no, not '" + expect + "'");
        };
    List<String> replayed = new ArrayList<>(words);
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (List.of("--from", "--field", "--zero-based").contains(option.longestName())) {
        replayed.add(option.longestName() + "=" + option.<Object>getValue());
      }
    }
    return new Subject(name, replayed, input.group(), truth);
  }
}
