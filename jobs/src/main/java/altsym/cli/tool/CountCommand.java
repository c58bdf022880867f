package altsym.cli.tool;

import altsym.cli.console.Answer;
import altsym.cli.question.Question;
import altsym.count.Counts;
import altsym.count.Fraction;
import altsym.group.BadInputException;
import altsym.internal.number.HugeIntegers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "count",
    description = "Counts the permutations g with g^P = 1, or those of order K.",
    footer = {"", "Example:", "  altsym count --degree 100 --exponent 60 --alternating"})
public final class CountCommand extends Question {
  private static final int PROPORTION_DIGITS = 17;

  @Option(names = "--degree", required = true, paramLabel = "N", description = "The degree.")
  private int degree;

  @Option(
      names = "--exponent",
      paramLabel = "P",
      description = "Count the g with g^P = 1. P may have any length.")
  private @Nullable String exponent;

  @Option(names = "--order", paramLabel = "K", description = "Count the g of order exactly K.")
  private @Nullable String order;

  @Option(names = "--alternating", description = "Count in A_N, not in S_N.")
  private boolean alternating;

  @Override
  protected Answer answer() {
    String written = order != null ? order : exponent;
    if (written == null || (order != null && exponent != null)) {
      throw new BadInputException("count needs one of --exponent and --order");
    }
    BigInteger number;
    try {
      number = new BigInteger(written.strip());
    } catch (NumberFormatException fault) {
      throw new BadInputException(
          (order != null ? "--order" : "--exponent")
              + " must be an integer written in digits, not '"
              + written
              + "'",
          fault);
    }
    Fraction share =
        timed(
            () ->
                Counts.proportion(
                    degree, number, order != null, alternating, this::reportProgress));
    return new Answer()
        .labelled("count", HugeIntegers.decimal(share.numerator()))
        .labelled("proportion", share.decimal(PROPORTION_DIGITS));
  }
}
