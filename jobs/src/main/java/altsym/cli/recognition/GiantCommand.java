package altsym.cli.recognition;

import altsym.Altsym;
import altsym.cli.console.Answer;
import altsym.cli.question.GroupQuestion;
import altsym.perm.PermutationGroup;
import altsym.recognition.GiantResult;
import altsym.recognition.Giants;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "giant",
    description = "Tells whether the group is Alt or Sym of its points.",
    footer = {"", "Example:", "  altsym giant '(1,2,3,4,5,6,7,8,9),(1,2,3)'"})
public final class GiantCommand extends GroupQuestion {
  @Option(names = "--classic", description = "Use Conder's Algorithm 1, not the faster test.")
  private boolean classic;

  @Override
  protected Answer answer() {
    PermutationGroup group = permutationGroup().group();
    GiantResult result =
        watched(
            () ->
                classic
                    ? Giants.classic(group, epsilon(), seed())
                    : Altsym.giant(group, epsilon(), seed()));
    return Verdicts.answer(
        result.verdict(), result.degree(), result.reason(), result.effort(), epsilon());
  }
}
