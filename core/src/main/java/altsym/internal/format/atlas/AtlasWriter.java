package altsym.internal.format.atlas;

import altsym.group.StraightLineProgram;
import altsym.group.StraightLineProgram.Power;
import altsym.group.StraightLineProgram.Product;
import altsym.group.StraightLineProgram.Step;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Writes the lines of an ATLAS program. */
public final class AtlasWriter {
  private AtlasWriter() {}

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
