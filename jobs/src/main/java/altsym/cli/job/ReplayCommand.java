package altsym.cli.job;

import altsym.cli.console.Answer;
import altsym.cli.question.Question;
import altsym.family.GroupExpression;
import altsym.format.GroupInput;
import altsym.group.BlackBoxGroup;
import altsym.recognition.procedure.Procedure;
import altsym.recognition.procedure.Trial;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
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

  @Override
  protected Answer answer() {
    Procedure procedure = SweepCommand.algorithm(algorithm);
    BlackBoxGroup<?> group =
        words.size() == 1 && SweepCommand.isExpression(words.get(0))
            ? GroupExpression.parse(words.get(0)).build(degree, groupSeed)
            : GroupInput.read(arguments().sources(words), false, groupSeed).group();
    Trial trial = timed(() -> procedure.run(group, degree, epsilon(), seed()));
    Answer answer = new Answer().labelled("verdict", trial.verdict());
    if (trial.verdict().isPositive()) {
      answer.labelled("degree", trial.degree());
    }
    return answer
        .labelled("rounds", trial.effort().rounds())
        .labelled("random_elements", trial.effort().randomElements())
        .labelled("products", trial.effort().products());
  }
}
