package altsym.format;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.StraightLineProgram;
import altsym.internal.format.atlas.AtlasReader;
import altsym.internal.format.atlas.AtlasWriter;
import altsym.internal.format.text.Tokens;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A straight-line program in the text form of the ATLAS, which GAP's AtlasRep also reads.
 *
 * <p>A program with {@code chor} lines is a decision: it returns nothing, but claims orders.
 */
public final class AtlasProgram {
  private final StraightLineProgram program;
  private final List<Long> orders;

  private AtlasProgram(StraightLineProgram program, List<Long> orders) {
    this.program = program;
    this.orders = List.copyOf(orders);
  }

  /**
   * Reads a program.
   *
   * @throws BadInputException with the line and the cause, if the text is none
   */
  public static AtlasProgram read(Source source) {
    AtlasReader.Program read = source.read(text -> new AtlasReader(new Tokens(text)).read());
    return new AtlasProgram(read.steps(), read.orders());
  }

  /** Returns the steps. The outputs of a decision are the elements whose orders it claims. */
  public StraightLineProgram program() {
    return program;
  }

  /** Tells whether this is a decision. */
  public boolean isDecision() {
    return !orders.isEmpty();
  }

  /**
   * Tells whether every claimed order is right for the generators of the group.
   *
   * @throws BadInputException if the program takes another number of inputs
   */
  public <E> boolean holds(BlackBoxGroup<E> group) {
    List<E> values = program.evaluate(group);
    return IntStream.range(0, orders.size())
        .allMatch(i -> hasOrder(group, values.get(i), orders.get(i)));
  }

  private static <E> boolean hasOrder(BlackBoxGroup<E> group, E element, long order) {
    long rest = order;
    for (long prime = 2; rest > 1; prime = prime * prime > rest ? rest : prime + 1) {
      if (rest % prime == 0 && group.isIdentity(group.power(element, order / prime))) {
        return false;
      }
      while (rest % prime == 0) {
        rest /= prime;
      }
    }
    return group.isIdentity(group.power(element, order));
  }

  /** Returns the text of a program. A label is used again once its value is no longer needed. */
  public static String write(StraightLineProgram program) {
    return AtlasWriter.write(program);
  }
}
