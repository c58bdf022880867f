package altsym.group;

import altsym.internal.task.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Words in some inputs, written with shared subwords so that they stay short.
 *
 * <p>Values are numbered from 0: first the inputs, then one for each step. A step uses only values
 * before it. Instances are immutable.
 *
 * <pre>{@code
 * StraightLineProgram.Builder builder = new StraightLineProgram.Builder(2);
 * int word = builder.power(builder.product(0, 1), 3);
 * List<E> values = builder.build(word).evaluate(group);   // (ab)^3
 * }</pre>
 */
public final class StraightLineProgram {
  /** One instruction. */
  public sealed interface Step permits Product, Power {}

  /** The product of the values numbered {@code left} and {@code right}. */
  public record Product(int left, int right) implements Step {}

  /** A power of the value numbered {@code base}: -1 gives its inverse and 0 the identity. */
  public record Power(int base, long exponent) implements Step {}

  private final int inputs;
  private final List<Step> steps;
  private final List<Integer> outputs;

  private StraightLineProgram(int inputs, List<Step> steps, List<Integer> outputs) {
    this.inputs = inputs;
    this.steps = List.copyOf(steps);
    this.outputs = List.copyOf(outputs);
  }

  /** Returns the number of inputs. */
  public int inputs() {
    return inputs;
  }

  /** Returns the steps; step i makes the value numbered {@code inputs() + i}. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the numbers of the values that the program returns. */
  public List<Integer> outputs() {
    return outputs;
  }

  /** Runs the program on the generators of {@code group}. */
  public <E> List<E> evaluate(BlackBoxGroup<E> group) {
    return evaluate(group, group.generators());
  }

  /**
   * Runs the program on the given elements. A value is held only until its last use.
   *
   * @throws BadInputException if there are not exactly {@link #inputs} arguments
   */
  public <E> List<E> evaluate(BlackBoxGroup<E> group, List<E> arguments) {
    if (arguments.size() != inputs) {
      throw new BadInputException(
          "the program takes " + inputs + " inputs, but there are " + arguments.size());
    }
    int[] lastUse = lastUses();
    List<@Nullable E> values = new ArrayList<>(arguments);
    for (Step step : steps) {
      Cancellation.check();
      int now = values.size();
      E first = Objects.requireNonNull(values.get(first(step)));
      values.add(
          step instanceof Power power
              ? group.power(first, power.exponent())
              : group.multiply(first, Objects.requireNonNull(values.get(second(step)))));
      for (int operand : new int[] {first(step), second(step)}) {
        if (lastUse[operand] == now) {
          values.set(operand, null);
        }
      }
    }
    List<E> results = new ArrayList<>();
    for (int output : outputs) {
      results.add(Objects.requireNonNull(values.get(output)));
    }
    return List.copyOf(results);
  }

  private int[] lastUses() {
    int[] lastUse = new int[inputs + steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      lastUse[first(steps.get(i))] = inputs + i;
      lastUse[second(steps.get(i))] = inputs + i;
    }
    outputs.forEach(output -> lastUse[output] = Integer.MAX_VALUE);
    return lastUse;
  }

  private static int first(Step step) {
    return step instanceof Product product ? product.left() : ((Power) step).base();
  }

  private static int second(Step step) {
    return step instanceof Product product ? product.right() : ((Power) step).base();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StraightLineProgram that
        && inputs == that.inputs
        && steps.equals(that.steps)
        && outputs.equals(that.outputs);
  }

  @Override
  public int hashCode() {
    return Objects.hash(inputs, steps, outputs);
  }

  /**
   * Collects steps. Each method takes numbers of values, throws {@link IndexOutOfBoundsException}
   * for one that does not exist yet, and returns the number of the new value.
   */
  public static final class Builder {
    private final int inputs;
    private final List<Step> steps = new ArrayList<>();

    /** Starts a program whose inputs are the values 0 to {@code inputs - 1}. */
    public Builder(int inputs) {
      if (inputs < 0) {
        throw new IllegalArgumentException("a negative number of inputs: " + inputs);
      }
      this.inputs = inputs;
    }

    /** Adds a product. */
    public int product(int left, int right) {
      return add(new Product(left, right));
    }

    /** Adds a power. */
    public int power(int base, long exponent) {
      return exponent == 1 ? known(base) : add(new Power(base, exponent));
    }

    /** Adds an inverse. */
    public int inverse(int value) {
      return power(value, -1);
    }

    /** Returns the program for the given outputs, without the steps that they do not need. */
    public StraightLineProgram build(int... outputs) {
      boolean[] needed = new boolean[inputs + steps.size()];
      for (int output : outputs) {
        needed[known(output)] = true;
      }
      for (int i = steps.size() - 1; i >= 0; i--) {
        if (needed[inputs + i]) {
          needed[first(steps.get(i))] = true;
          needed[second(steps.get(i))] = true;
        }
      }
      int[] number = new int[needed.length];
      Arrays.setAll(number, value -> value);
      List<Step> kept = new ArrayList<>();
      for (int i = 0; i < steps.size(); i++) {
        if (needed[inputs + i]) {
          number[inputs + i] = inputs + kept.size();
          kept.add(renumbered(steps.get(i), number));
        }
      }
      return new StraightLineProgram(
          inputs, kept, Arrays.stream(outputs).mapToObj(output -> number[output]).toList());
    }

    private static Step renumbered(Step step, int[] number) {
      return step instanceof Power power
          ? new Power(number[power.base()], power.exponent())
          : new Product(number[first(step)], number[second(step)]);
    }

    private int add(Step step) {
      known(first(step));
      known(second(step));
      steps.add(step);
      return inputs + steps.size() - 1;
    }

    private int known(int value) {
      return Objects.checkIndex(value, inputs + steps.size());
    }
  }
}
