package altsym.cli.job;

import altsym.cli.console.Answer;
import altsym.cli.question.Question;
import altsym.cli.question.ReadingOptions;
import altsym.experiment.Algorithm;
import altsym.experiment.ElementSource;
import altsym.experiment.GroupFamily;
import altsym.experiment.Search;
import altsym.family.GroupExpression;
import altsym.format.GroupInput;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.experiment.Experiment;
import altsym.internal.experiment.Sources;
import altsym.internal.experiment.Splitting;
import altsym.recognition.Effort;
import altsym.recognition.Verdict;
import altsym.sweep.plugin.Faults;
import altsym.sweep.plugin.Toolbox;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description = "Repeats one trial of a sweep, on this machine and without Spark.",
    footer = {
      "",
      "Example:",
      "  altsym replay 'Sym(n)' --algorithm recognise --degree 31 --epsilon 0.1 --seed 7"
    })
final class ReplayCommand extends Question {
  @Parameters(arity = "1..*", paramLabel = "GROUP", description = "The group, as the sweep had it.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--algorithm",
      required = true,
      paramLabel = "A",
      description = ExperimentOptions.ALGORITHMS)
  private String algorithm = "";

  @Option(names = "--degree", required = true, paramLabel = "N", description = "The row's n.")
  private int degree;

  @Option(
      names = "--group-seed",
      paramLabel = "S",
      description = "The row's group_seed, for scramble.")
  private long groupSeed;

  @Option(
      names = "--source",
      paramLabel = "S",
      description = "The row's source (default: product-replacement).")
  private String source = Sources.PRODUCT_REPLACEMENT.name();

  @Option(
      names = "--fingerprint",
      paramLabel = "F",
      description = "The row's plugin column. A plug-in that has changed since is refused.")
  private @Nullable String fingerprint;

  @Option(
      names = "--revision",
      paramLabel = "R",
      description = "The row's revision of the algorithm; a row without one has 1.")
  private @Nullable Integer revision;

  @Spec private CommandSpec command = CommandSpec.create();
  @Mixin private ExperimentOptions experiment = new ExperimentOptions();
  @Mixin private ReadingOptions reading = new ReadingOptions();

  private void checkRevision(Algorithm procedure) {
    String runs = "this release runs revision " + procedure.revision() + " of " + procedure.name();
    if (revision != null && revision != procedure.revision()) {
      throw new BadInputException(
          runs
              + ", and cannot repeat a row of revision "
              + revision
              + "; use the release that wrote it");
    }
    if (revision == null && Toolbox.builtInRevision(procedure.name()) > 1) {
      note(
          runs
              + ", which has changed since altsym 1.0.0: it cannot repeat a row that has no revision, or another one");
    }
  }

  @Override
  protected Answer answer() {
    Toolbox toolbox = experiment.toolbox();
    if (fingerprint != null && !fingerprint.equals(toolbox.fingerprint())) {
      throw new BadInputException(
          "the plug-in is not the one that ran this trial, so the trial cannot be repeated; leave out --fingerprint to run the present one");
    }
    Algorithm chosen = toolbox.algorithm(algorithm);
    checkRevision(chosen);
    try {
      return replay(toolbox, chosen).key("revision", chosen.revision());
    } catch (BadInputException | CancellationException ordinary) {
      throw ordinary;
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
      if (toolbox.plugins().isEmpty()) {
        throw fault;
      }
      throw new BadInputException("the trial threw " + Faults.describe(fault), fault);
    }
  }

  private BlackBoxGroup<?> group(Toolbox toolbox) {
    Optional<GroupFamily> family = toolbox.family(String.join(" ", words));
    if (family.isPresent()) {
      return family.get().build(degree, groupSeed);
    }
    return words.size() == 1 && SweepCommand.isExpression(words.get(0))
        ? GroupExpression.parse(words.get(0)).build(degree, groupSeed)
        : GroupInput.read(arguments().sources(words), reading.options(), () -> groupSeed).group();
  }

  private Answer replay(Toolbox toolbox, Algorithm chosen) {
    BlackBoxGroup<?> group = group(toolbox);
    List<Long> budgets =
        experiment
            .budgets(List.of(epsilon()), command)
            .inRounds(chosen.theory(group, degree, false));
    Integer searches = experiment.searches();
    ElementSource elements = toolbox.source(source, chosen.name(), searches != null);
    if (elements.name().equals(Sources.UNIFORM.name())) {
      note(
          "uniform elements depend on how a release analyses the group, so a row of another release may not be repeated; compare its products");
    }
    Experiment<?> prepared =
        new Experiment<>(
            chosen,
            group,
            experiment.projective(),
            elements,
            degree,
            budgets.get(budgets.size() - 1));
    Answer answer = new Answer();
    Effort effort;
    if (searches != null) {
      Splitting.Run run = timed(() -> Splitting.run(prepared, searches, seed()));
      double estimate =
          run.survivors().stream()
              .mapToDouble(count -> (double) count / searches)
              .reduce(1, (a, b) -> a * b);
      answer
          .labelled("estimate", estimate)
          .labelled(
              "survivors",
              run.survivors().stream().map(String::valueOf).collect(Collectors.joining(" ")));
      effort = run.effort();
    } else {
      Experiment.Result result = timed(() -> prepared.run(seed()));
      Search.Claim claim =
          result.succeeded() ? result.claim() : new Search.Claim(Verdict.PROBABLY_NO, 0);
      if (claim == null || chosen.goal() == Algorithm.Goal.EVENT) {
        answer.labelled("succeeded", result.succeeded());
      } else {
        answer.labelled("verdict", claim.verdict());
        if (claim.verdict().isPositive()) {
          answer.labelled("degree", claim.degree());
        }
      }
      effort = result.effort();
    }
    return answer
        .labelled("rounds", effort.rounds())
        .labelled("random_elements", effort.randomElements())
        .labelled("products", effort.products());
  }
}
