package altsym.cli.job;

import altsym.cli.console.NumberLists;
import altsym.cli.question.ReadingOptions;
import altsym.family.GroupExpression;
import altsym.format.GroupInput;
import altsym.group.BadInputException;
import altsym.internal.experiment.Find;
import altsym.internal.experiment.Sources;
import altsym.recognition.Verdict;
import altsym.runner.spark.SparkSettings;
import altsym.runner.store.AtlasNames;
import altsym.runner.work.Job;
import altsym.sweep.Subject;
import altsym.sweep.SweepJob;
import altsym.sweep.plugin.Toolbox;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
  /** Enough for an interval from their spread. */
  private static final int USUAL_RUNS = 40;

  @Option(
      names = "--group",
      required = true,
      arity = "1..*",
      paramLabel = "EXPR",
      description = "Expressions, which may use n; files and literals; or names from a plug-in.")
  private List<String> groups = new ArrayList<>();

  @Option(
      names = "--degrees",
      paramLabel = "D",
      description = "The values of n, such as 5..60 or 10..1000:10 or 7,31,100.")
  private @Nullable String degrees;

  @Option(
      names = "--trials",
      paramLabel = "T",
      description =
          "Trials in each cell, such as 1000 or 1e7; with --rare, runs (default: "
              + USUAL_RUNS
              + ").")
  private @Nullable String trials;

  @Option(
      names = "--until-misses",
      paramLabel = "K",
      description = "End a cell with its K-th miss at the largest budget, or else at --trials.")
  private @Nullable String untilMisses;

  @Option(
      names = "--algorithm",
      required = true,
      paramLabel = "A,...",
      description = ExperimentOptions.ALGORITHMS)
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
          "The random elements: product-replacement (default), uniform, plain-replacement:SLOTS:STEPS, or one of a plug-in's. Each is compared with uniform, if that is named too.")
  private String elementSources = Sources.PRODUCT_REPLACEMENT.name();

  @Mixin private ExperimentOptions experiment = new ExperimentOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();
  @Spec private CommandSpec command = CommandSpec.create();

  @Override
  Job job(SparkSettings settings) {
    Toolbox toolbox = experiment.toolbox();
    List<String> names = names(algorithms, name -> toolbox.algorithm(name).name());
    if (toolbox.condition() != null && !names.contains(Find.NAME)) {
      throw new BadInputException(toolbox.condition() + " is for --algorithm find");
    }
    List<Double> bounds =
        Arrays.stream(epsilons.split(",", -1))
            .map(text -> ExperimentOptions.number("--epsilon", text).doubleValue())
            .toList();
    SweepJob job =
        new SweepJob(
            new SweepJob.Grid(
                toolbox,
                subjects(toolbox),
                Optional.ofNullable(degrees).map(NumberLists::degrees),
                names,
                names(elementSources, name -> toolbox.source(name).name()).stream()
                    .sorted()
                    .toList(),
                experiment.projective(),
                experiment.budgets(bounds, command),
                trials(),
                untilMisses(),
                experiment.searches()),
            timeout(timeout));
    if (untilMisses != null
        && trials == null
        && timeLimit().isEmpty()
        && job.cellWithoutMisses().isPresent()) {
      throw new BadInputException(
          job.cellWithoutMisses().get()
              + " never misses, so --until-misses needs --trials or --for too");
    }
    return job;
  }

  private static List<String> names(String list, UnaryOperator<String> properName) {
    return Arrays.stream(list.split(",", -1)).map(properName).distinct().toList();
  }

  /** A file may well be called Sym(5).g. */
  static boolean isExpression(String argument) {
    return GroupExpression.isExpression(argument) && !new File(argument).isFile();
  }

  private long trials() {
    if (trials != null) {
      return ExperimentOptions.count("--trials", trials);
    } else if (untilMisses != null || timeLimit().isPresent()) {
      return SweepJob.MAX_TRIALS;
    } else if (experiment.searches() != null) {
      return USUAL_RUNS;
    }
    throw new BadInputException("say when to stop, by --trials, --until-misses or --for");
  }

  private @Nullable Long untilMisses() {
    if (untilMisses == null) {
      return null;
    } else if (experiment.searches() != null) {
      throw new BadInputException("--rare counts no misses, so it cannot have --until-misses");
    }
    long count = ExperimentOptions.count("--until-misses", untilMisses);
    if (count < 1) {
      throw new BadInputException("--until-misses must be at least 1, not " + untilMisses);
    }
    return count;
  }

  private List<Subject> subjects(Toolbox toolbox) {
    List<Subject> subjects = new ArrayList<>();
    boolean onlyExpressions = true;
    for (List<String> words : AtlasNames.gather(groups)) {
      String first = words.get(0);
      if (toolbox.family(first).isPresent()) {
        subjects.add(new Subject(first, words, null, expected()));
        onlyExpressions = false;
      } else if (isExpression(first)) {
        subjects.add(Subject.of(GroupExpression.parse(first)));
      } else {
        subjects.add(given(words));
        onlyExpressions = false;
      }
    }
    if (expect != null && onlyExpressions) {
      throw new BadInputException(
          "--expect is for files and literals; an expression knows its own truth");
    }
    return subjects;
  }

  private @Nullable Verdict expected() {
    if (expect == null) {
      return null;
    }
    return switch (expect.toLowerCase(Locale.ROOT)) {
      case "symmetric" -> Verdict.SYMMETRIC;
      case "alternating" -> Verdict.ALTERNATING;
      case "no", "probably-no" -> Verdict.NO;
      default ->
          throw new BadInputException(
              "--expect must be symmetric, alternating or no, not '" + expect + "'");
    };
  }

  private Subject given(List<String> words) {
    GroupInput<?> input = GroupInput.read(sources().sources(words), reading.options(), () -> 0);
    input.notes().forEach(this::note);
    List<String> replayed = new ArrayList<>(words);
    for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
      if (List.of("--from", "--field", "--zero-based").contains(option.longestName())) {
        replayed.add(option.longestName() + "=" + option.<Object>getValue());
      }
    }
    return new Subject(AtlasNames.name(words), replayed, input.group(), expected());
  }
}
