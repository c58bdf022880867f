package altsym.cli.console;

import altsym.count.CycleCondition;
import altsym.group.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a condition on cycles. */
public final class ConditionOptions {
  /** The names of the options, for messages. */
  public static final String NAMES = "--lengths, --cycle-type, --power-type or --exponent";

  @Option(
      names = "--exponent",
      paramLabel = "P",
      description = "The g with g^P = 1. P may have any length.")
  private @Nullable String exponent;

  @Option(
      names = "--lengths",
      paramLabel = "SET",
      description = "The g whose cycle lengths are all in a set, such as 2..n or 1,3..n/2:2.")
  private @Nullable String lengths;

  @Option(
      names = "--cycle-type",
      paramLabel = "TYPE",
      description = "The g with just these cycles and fixed points, such as '2^3 5' or n-1.")
  private @Nullable String cycleType;

  @Option(
      names = "--power-type",
      paramLabel = "TYPE",
      description = "The g with a power that has just these cycles of one prime length: 3, 2^2.")
  private @Nullable String powerType;

  /**
   * Returns the condition, if one was given.
   *
   * @throws BadInputException if it cannot be read, or there are several
   */
  public Optional<CycleCondition> condition() {
    List<CycleCondition> given =
        Stream.of(
                Optional.ofNullable(exponent).map(CycleCondition::exponent),
                Optional.ofNullable(lengths).map(CycleCondition::lengths),
                Optional.ofNullable(cycleType).map(CycleCondition::cycleType),
                Optional.ofNullable(powerType).map(CycleCondition::powerType))
            .flatMap(Optional::stream)
            .toList();
    if (given.size() > 1) {
      throw new BadInputException("give only one of " + NAMES);
    }
    return given.stream().findFirst();
  }
}
