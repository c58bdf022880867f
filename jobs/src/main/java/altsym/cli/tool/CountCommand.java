package altsym.cli.tool;

import altsym.cli.console.Answer;
import altsym.cli.console.ConditionOptions;
import altsym.cli.question.Question;
import altsym.count.Counts;
import altsym.count.CycleCondition;
import altsym.count.Fraction;
import altsym.count.Interval;
import altsym.group.BadInputException;
import altsym.internal.number.Decimals;
import altsym.internal.number.HugeIntegers;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "count",
    description = "Counts the permutations that meet a condition on their cycles, or have order K.",
    footer = {
      "",
      "Examples:",
      "  altsym count --degree 100 --exponent 60 --alternating",
      "  altsym count --degree 100000 --power-type 3 --enclose"
    })
public final class CountCommand extends Question {
  private static final int PROPORTION_DIGITS = 17;

  @Option(names = "--degree", required = true, paramLabel = "N", description = "The degree.")
  private int degree;

  @Mixin private ConditionOptions conditions = new ConditionOptions();

  @Option(names = "--order", paramLabel = "K", description = "The g of order exactly K.")
  private @Nullable String order;

  @Option(names = "--alternating", description = "Count in A_N, not in S_N.")
  private boolean alternating;

  @Option(
      names = "--enclose",
      description = "Give proven bounds on the proportion, which cost far less than the count.")
  private boolean enclose;

  @Override
  protected Answer answer() {
    Optional<CycleCondition> condition = conditions.condition();
    if (condition.isPresent() == (order != null)) {
      throw new BadInputException(
          "count needs one of --exponent and --order, or else one of --lengths, --cycle-type and --power-type");
    }
    if (order != null) {
      if (enclose) {
        throw new BadInputException("--order gives an exact count, and cannot go with --enclose");
      }
      BigInteger number = integer(order);
      return exact(
          () -> Counts.proportionOfOrder(degree, number, alternating, this::reportProgress));
    }
    if (enclose) {
      Interval bounds = timed(() -> condition.orElseThrow().enclosure(degree, alternating));
      return new Answer()
          .labelled("low", Decimals.down(bounds.low()))
          .labelled("high", Decimals.up(bounds.high()));
    }
    return exact(
        () -> condition.orElseThrow().proportion(degree, alternating, this::reportProgress));
  }

  private Answer exact(Supplier<Fraction> proportion) {
    Fraction share = timed(proportion);
    return new Answer()
        .labelled("count", HugeIntegers.decimal(share.numerator()))
        .labelled("proportion", share.decimal(PROPORTION_DIGITS));
  }

  private static BigInteger integer(String order) {
    try {
      return new BigInteger(order.strip());
    } catch (NumberFormatException fault) {
      throw new BadInputException(
          "--order must be an integer written in digits, not '" + order + "'", fault);
    }
  }
}
