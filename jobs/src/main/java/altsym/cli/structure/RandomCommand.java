package altsym.cli.structure;

import altsym.cli.console.Answer;
import altsym.format.GroupInput;
import altsym.group.BadInputException;
import altsym.structure.AnalysedGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "random",
    description = "Gives independent members that are exactly uniform.",
    footer = {"", "Example:", "  altsym random 'Mathieu(12)' --count 3"})
public final class RandomCommand extends StructureQuestion {
  @Option(names = "--count", paramLabel = "K", description = "How many (default: 1).")
  private int count = 1;

  @Override
  protected Answer answer() {
    if (count < 1) {
      throw new BadInputException("--count must be at least 1, not " + count);
    }
    List<String> elements = draw(group());
    return new Answer().key("elements", elements).lines(elements);
  }

  private <E> List<String> draw(GroupInput<E> input) {
    AnalysedGroup<E> group = analysedWithoutSeed(input);
    // A stream of its own, since the same seed also scrambles expressions.
    RandomGenerator random = new SplittableRandom(seed()).split();
    List<String> elements = new ArrayList<>();
    while (elements.size() < count) {
      elements.add(input.text(timed(() -> group.random(random))));
      reportProgress((double) elements.size() / count, "of the elements");
    }
    return elements;
  }
}
