package altsym.cli.tool;

import altsym.cli.console.Answer;
import altsym.cli.question.Question;
import altsym.count.Counts;
import altsym.count.Fraction;
import altsym.group.BadInputException;
import java.math.BigInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "count",
    description = "Counts the permutations g with g^P = 1.",
    footer = {"", "Example:", "  altsym count --degree 100 --exponent 60 --alternating"})
public final class CountCommand extends Question {
  private static final int PROPORTION_DIGITS = 17;

  @Option(names = "--degree", required = true, paramLabel = "N", description = "The degree.")
  private int degree;

  @Option(
      names = "--exponent",
      required = true,
      paramLabel = "P",
      description = "A positive integer of any length.")
  private String exponent = "";

  @Option(names = "--alternating", description = "Count in A_N, not in S_N.")
  private boolean alternating;

  @Override
  protected Answer answer() {
    BigInteger power;
    try {
      power = new BigInteger(exponent.strip());
    } catch (NumberFormatException fault) {
      throw new BadInputException(
          "--exponent must be an integer written in digits, not '" + exponent + "'", fault);
    }
    Fraction share =
        timed(() -> Counts.proportion(degree, power, alternating, this::reportProgress));
    return new Answer()
        .labelled("count", share.numerator())
        .labelled("proportion", share.decimal(PROPORTION_DIGITS));
  }
}
