package altsym.internal.experiment;

import altsym.experiment.ElementSource;
import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Product replacement in its first form, as a control. The slots are filled with the generators in
 * turn; a step multiplies one slot by another, on a random side; and a draw is one more step, whose
 * product is the element. With few steps it mixes too little, and a sweep should notice that.
 *
 * @param steps the steps before the first draw
 */
public record PlainReplacement(int slots, int steps) implements ElementSource {
  /** The name, before {@code :SLOTS:STEPS}. */
  public static final String NAME = "plain-replacement";

  private static final int MOST_SLOTS = 100_000;

  /**
   * Reads what {@link #name} writes.
   *
   * @throws BadInputException if the text is anything else
   */
  public static PlainReplacement parse(String text) {
    Matcher numbers = Pattern.compile(NAME + ":(\\d{1,9}):(\\d{1,9})").matcher(text);
    int slots = numbers.matches() ? Integer.parseInt(numbers.group(1)) : 0;
    if (slots < 2 || slots > MOST_SLOTS) {
      throw new BadInputException(
          "write %s:SLOTS:STEPS with 2 to %d slots, as in %s:10:50, not '%s'"
              .formatted(NAME, MOST_SLOTS, NAME, text));
    }
    return new PlainReplacement(slots, Integer.parseInt(numbers.group(2)));
  }

  @Override
  public String name() {
    return NAME + ":" + slots + ":" + steps;
  }

  @Override
  public <E> Prepared<E> prepare(BlackBoxGroup<E> given) {
    List<E> generators =
        given.generators().isEmpty() ? List.of(given.identity()) : given.generators();
    if (generators.size() > slots) {
      throw new BadInputException(
          name() + " has too few slots for " + generators.size() + " generators");
    }
    List<E> filled =
        IntStream.range(0, slots)
            .mapToObj(slot -> generators.get(slot % generators.size()))
            .toList();
    return (group, degree, random) -> {
      Slots<E> mixed = new Slots<>(group, new ArrayList<>(filled), random);
      for (int step = 0; step < steps; step++) {
        var unused = mixed.next();
      }
      return mixed;
    };
  }

  private record Slots<E>(BlackBoxGroup<E> group, List<E> slots, RandomGenerator random)
      implements Elements<E> {
    @Override
    public E next() {
      int target = random.nextInt(slots.size());
      E factor = slots.get((target + 1 + random.nextInt(slots.size() - 1)) % slots.size());
      E product =
          random.nextBoolean()
              ? group.multiply(slots.get(target), factor)
              : group.multiply(factor, slots.get(target));
      slots.set(target, product);
      return product;
    }

    @Override
    public Optional<Elements<E>> copy(BlackBoxGroup<E> otherGroup, RandomGenerator otherRandom) {
      return Optional.of(new Slots<>(otherGroup, new ArrayList<>(slots), otherRandom));
    }
  }
}
