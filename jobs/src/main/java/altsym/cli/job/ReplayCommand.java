package altsym.cli.job;

import altsym.cli.console.Answer;
import altsym.cli.question.Question;
import altsym.cli.question.ReadingOptions;
import altsym.family.GroupExpression;
import altsym.format.GroupInput;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.internal.recognition.procedure.Procedure;
import altsym.internal.recognition.procedure.Trial;
import altsym.sweep.ElementSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
      description = SweepCommand.ALGORITHMS + ".")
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
  private String source = ElementSource.PRODUCT_REPLACEMENT.toString();

  @Option(names = "--projective", description = "Take the group modulo its scalar matrices.")
  private boolean projective;

  @Option(
      names = "--revision",
      paramLabel = "R",
      description = "The row's revision of the algorithm; a row without one has 1.")
  private @Nullable Integer revision;

  @Mixin private ReadingOptions reading = new ReadingOptions();

  private void checkRevision(Procedure procedure) {
    String runs = "this release runs revision " + procedure.revision() + " of " + procedure;
    if (revision != null && revision != procedure.revision()) {
      throw new BadInputException(
          runs
              + ", and cannot repeat a row of revision "
              + revision
              + "; use the release that wrote it");
    }
    if (revision == null && procedure.revision() > 1) {
      note(
          runs
              + ", which has changed since altsym 1.0.0: it cannot repeat a row that has no revision, or another one");
    }
  }

  @Override
  protected Answer answer() {
    Procedure procedure = SweepCommand.algorithm(algorithm);
    checkRevision(procedure);
    BlackBoxGroup<?> group =
        words.size() == 1 && SweepCommand.isExpression(words.get(0))
            ? GroupExpression.parse(words.get(0)).build(degree, groupSeed)
            : GroupInput.read(arguments().sources(words), reading.options(), () -> groupSeed)
                .group();
    LongFunction<Trial> trials =
        SweepCommand.source(source).trials(group, projective, procedure, degree, epsilon());
    Trial trial = timed(() -> trials.apply(seed()));
    Answer answer = new Answer().labelled("verdict", trial.verdict());
    if (trial.verdict().isPositive()) {
      answer.labelled("degree", trial.degree());
    }
    return answer
        .labelled("rounds", trial.effort().rounds())
        .labelled("random_elements", trial.effort().randomElements())
        .labelled("products", trial.effort().products())
        .key("revision", procedure.revision());
  }
}
