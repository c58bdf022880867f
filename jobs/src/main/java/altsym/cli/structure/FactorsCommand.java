package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.GroupInput;
import altsym.group.BadInputException;
import altsym.internal.number.Primes;
import altsym.structure.AnalysedGroup;
import altsym.structure.CompositionFactor;
import altsym.structure.SeriesStep;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "factors",
    description = "Gives the composition factors, with the simple groups by name.",
    footer = {"", "Example:", "  altsym factors 'wreath(Mathieu(11), Sym(3))'"})
public final class FactorsCommand extends StructureQuestion {
  /** A series repeats its generators in every subgroup, and may take so many characters. */
  private static final long LONGEST_SERIES = 1L << 30;

  @Option(names = "--series", description = "Also give the subgroups of a composition series.")
  private boolean series;

  @Override
  protected Answer answer() {
    return answer(group());
  }

  private <E> Answer answer(GroupInput<E> input) {
    AnalysedGroup<E> group = analysed(input);
    List<CompositionFactor> factors = watched(group::factors);
    Answer answer =
        new Answer()
            .key("factors", factors.stream().map(FactorsCommand::keys).toList())
            .line(CompositionFactor.text(factors))
            .labelled("order", group.order())
            .labelled("soluble", factors.stream().allMatch(CompositionFactor::isCyclic));
    if (series) {
      addSeries(
          watched(group::seriesSteps).stream().map(step -> step.map(input::text)).toList(), answer);
    }
    return answer;
  }

  private static Map<String, Object> keys(CompositionFactor factor) {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("name", factor.name());
    keys.put("order", factor.order());
    keys.put("multiplicity", factor.multiplicity());
    return keys;
  }

  /** The plain form gives each generator once, at the last subgroup that has it. */
  private void addSeries(List<SeriesStep<String>> steps, Answer answer) {
    long length = 0;
    long bits = 0;
    for (int index = 0; index < steps.size(); index++) {
      SeriesStep<String> step = steps.get(index);
      length += (index + 1L) * step.generators().stream().mapToLong(String::length).sum();
      bits += (index + 1L) * step.factor().order().bitLength();
    }
    if (length + bits / 3 > LONGEST_SERIES) {
      throw new BadInputException(
          groupName()
              + ": its series of "
              + steps.size()
              + " subgroups would fill more than a gigabyte; leave out --series");
    }
    List<String> all = steps.stream().flatMap(step -> step.generators().stream()).toList();
    BigInteger order = Primes.product(steps.stream().map(step -> step.factor().order()).toList());
    List<Map<String, @Nullable Object>> subgroups = new ArrayList<>();
    int first = 0;
    answer.line("series (each subgroup also has the generators of all that follow):");
    for (SeriesStep<String> step : steps) {
      subgroups.add(subgroup(all.subList(first, all.size()), order, step.factor().name()));
      answer.line("# order " + order + ", factor " + step.factor()).lines(step.generators());
      first += step.generators().size();
      order = order.divide(step.factor().order());
    }
    subgroups.add(subgroup(List.of(), order, null));
    answer.key("series", subgroups).line("# order 1");
  }

  private static Map<String, @Nullable Object> subgroup(
      List<String> generators, BigInteger order, @Nullable String factor) {
    Map<String, @Nullable Object> keys = new LinkedHashMap<>();
    keys.put("generators", generators);
    keys.put("order", order);
    keys.put("factor", factor);
    return keys;
  }
}
