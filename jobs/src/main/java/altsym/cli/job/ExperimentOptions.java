package altsym.cli.job;

import altsym.cli.console.ConditionOptions;
import altsym.group.BadInputException;
import altsym.runner.text.Text;
import altsym.sweep.Budgets;
import altsym.sweep.plugin.Toolbox;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options by which {@code sweep} sets up a trial, and {@code replay} sets it up again. */
final class ExperimentOptions {
  static final String ALGORITHMS =
      "giant, giant-classic, generators, recognise, recognise-unknown, recognise-census, recognise-vectors, census-at-degree, generate, generate-giant, invariably-transitive, find, or one of a plug-in's.";

  /** With the default number of runs, this gives about ±3% for a giant test at 10^-12. */
  private static final int USUAL_SEARCHES = 5000;

  private static final int MOST_SEARCHES = 10_000_000;

  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description =
          "A jar or a .java file with your own algorithms, groups or sources. May be repeated.")
  private List<String> plugins = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "K,...",
      description =
          "The budget itself, in place of --epsilon. An algorithm without a bound needs it.")
  private @Nullable String rounds;

  @Option(
      names = "--rare",
      description = "Estimate the rates by splitting, which reaches 1e-12 and below.")
  private boolean rare;

  @Option(
      names = "--searches",
      paramLabel = "N",
      description = "With --rare, the searches in each run (default: " + USUAL_SEARCHES + ").")
  private @Nullable String searches;

  @Option(names = "--projective", description = "Take matrix groups modulo their scalar matrices.")
  private boolean projective;

  @Mixin private ConditionOptions condition = new ConditionOptions();

  Toolbox toolbox() {
    return Toolbox.open(plugins, condition.condition());
  }

  boolean projective() {
    return projective;
  }

  /** Returns the rounds if they were given, and else the epsilons. */
  Budgets budgets(List<Double> epsilons, CommandSpec command) {
    if (rounds == null) {
      return Budgets.ofEpsilons(epsilons);
    } else if (command.commandLine().getParseResult().hasMatchedOption("--epsilon")) {
      throw new BadInputException("--rounds and --epsilon both set the budget; give one of them");
    }
    return Budgets.ofRounds(
        Arrays.stream(rounds.split(",", -1)).map(text -> count("--rounds", text)).toList());
  }

  /** Returns the number of searches in a run of splitting, or null for plain trials. */
  @Nullable Integer searches() {
    if (!rare && searches != null) {
      throw new BadInputException("--searches is for --rare");
    }
    long count = searches == null ? USUAL_SEARCHES : count("--searches", searches);
    if (count < 2 || count > MOST_SEARCHES) {
      throw new BadInputException(
          "--searches must be from 2 to " + Text.count(MOST_SEARCHES) + ", not " + count);
    }
    return rare ? (int) count : null;
  }

  static BigDecimal number(String option, String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException(option + ": '" + text + "' is not a number", e);
    }
  }

  /** Reads a whole number such as 1000 or 1e7. */
  static long count(String option, String text) {
    try {
      return number(option, text).longValueExact();
    } catch (ArithmeticException e) {
      throw new BadInputException(option + " must be a whole number up to 10^13, not " + text, e);
    }
  }
}
