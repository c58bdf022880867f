package altsym.format;

import altsym.group.BadInputException;
import altsym.group.BlackBoxGroup;
import altsym.group.StraightLineProgram;
import altsym.group.StraightLineProgram.Power;
import altsym.group.StraightLineProgram.Product;
import altsym.group.StraightLineProgram.Step;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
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

  AtlasProgram(StraightLineProgram program, List<Long> orders) {
    this.program = program;
    this.orders = List.copyOf(orders);
  }

  /**
   * Reads a program.
   *
   * @throws BadInputException with the line and the cause, if the text is none
   */
  public static AtlasProgram read(Source source) {
    return source.read(text -> new AtlasReader(new Tokens(text)).read());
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
    int inputs = program.inputs();
    int[] uses = uses(program);
    int[] labels = new int[uses.length];
    Arrays.setAll(labels, value -> value + 1);
    Deque<Integer> free = new ArrayDeque<>();
    int lastLabel = inputs;
    StringBuilder text = new StringBuilder("inp " + inputs + "\n");
    int made = inputs;
    for (Step step : program.steps()) {
      // Operands are freed only afterwards, since no instruction may overwrite its own.
      labels[made] = free.isEmpty() ? ++lastLabel : free.pop();
      text.append(instruction(step, labels)).append(' ').append(labels[made++]).append('\n');
      for (int operand : operands(step)) {
        if (--uses[operand] == 0) {
          free.push(labels[operand]);
        }
      }
    }
    text.append("oup ").append(program.outputs().size());
    program.outputs().forEach(value -> text.append(' ').append(labels[value]));
    return text.append('\n').toString();
  }

  /** Returns how often each value is an operand or an output. */
  static int[] uses(StraightLineProgram program) {
    int[] uses = new int[program.inputs() + program.steps().size()];
    program.steps().forEach(step -> Arrays.stream(operands(step)).forEach(value -> uses[value]++));
    program.outputs().forEach(value -> uses[value]++);
    return uses;
  }

  private static int[] operands(Step step) {
    return step instanceof Product product
        ? new int[] {product.left(), product.right()}
        : new int[] {((Power) step).base()};
  }

  private static String instruction(Step step, int[] labels) {
    if (step instanceof Product product) {
      return "mu " + labels[product.left()] + " " + labels[product.right()];
    }
    Power power = (Power) step;
    return (power.exponent() == -1 ? "iv " : "pwr " + power.exponent() + " ")
        + labels[power.base()];
  }
}
