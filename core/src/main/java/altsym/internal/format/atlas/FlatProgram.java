package altsym.internal.format.atlas;

import altsym.group.StraightLineProgram;
import altsym.group.StraightLineProgram.Power;
import altsym.group.StraightLineProgram.Product;
import altsym.group.StraightLineProgram.Step;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * A straight-line program whose lines are whole words. Only values that are used again, or raised
 * to a power, get a line, so a long product stays one word and its prefixes are never stored.
 */
public final class FlatProgram {
  /** A shared value with no more factors than this is written out at each use. */
  private static final int LONGEST_REPEAT = 2;

  /** A power of a letter. The letters are the inputs, and then the lines. */
  public record Syllable(int letter, long exponent) {}

  private record Pending(int value, int sign) {}

  public final List<List<Syllable>> lines = new ArrayList<>();
  public final List<List<Syllable>> outputs = new ArrayList<>();

  private final StraightLineProgram program;

  /** The letter of each value, or -1 if it has none. */
  private final int[] letters;

  public FlatProgram(StraightLineProgram program) {
    this.program = program;
    int[] uses = AtlasWriter.uses(program);
    boolean[] raised = new boolean[uses.length];
    for (Step step : program.steps()) {
      if (step instanceof Power power && power.exponent() != -1) {
        raised[power.base()] = true;
      }
    }
    letters = new int[uses.length];
    Arrays.setAll(letters, value -> value < program.inputs() ? value : -1);
    int[] factors = new int[uses.length];
    Arrays.fill(factors, 1);
    for (int value = program.inputs(); value < uses.length; value++) {
      Step step = step(value);
      if (step instanceof Product product) {
        factors[value] = factors[product.left()] + factors[product.right()];
      } else {
        factors[value] = factors[((Power) step).base()];
      }
      if (raised[value] || (uses[value] > 1 && factors[value] > LONGEST_REPEAT)) {
        lines.add(word(value));
        letters[value] = program.inputs() + lines.size() - 1;
        factors[value] = 1;
      }
    }
    program.outputs().forEach(value -> outputs.add(word(value)));
  }

  private Step step(int value) {
    return program.steps().get(value - program.inputs());
  }

  /** Uses a stack of its own, because a product can be deeper than Java's. */
  private List<Syllable> word(int start) {
    List<Syllable> word = new ArrayList<>();
    Deque<Pending> stack = new ArrayDeque<>(List.of(new Pending(start, 1)));
    while (!stack.isEmpty()) {
      Pending next = stack.pop();
      int sign = next.sign();
      if (letters[next.value()] >= 0) {
        append(word, letters[next.value()], sign);
      } else if (step(next.value()) instanceof Product product) {
        stack.push(new Pending(sign > 0 ? product.right() : product.left(), sign));
        stack.push(new Pending(sign > 0 ? product.left() : product.right(), sign));
      } else if (step(next.value()) instanceof Power power) {
        if (power.exponent() == -1) {
          stack.push(new Pending(power.base(), -sign));
        } else {
          append(word, letters[power.base()], Math.multiplyExact(power.exponent(), sign));
        }
      }
    }
    return word.isEmpty() ? List.of(new Syllable(0, 0)) : word;
  }

  private static void append(List<Syllable> word, int letter, long exponent) {
    long sum = exponent;
    if (!word.isEmpty() && word.get(word.size() - 1).letter() == letter) {
      sum = Math.addExact(sum, word.remove(word.size() - 1).exponent());
    }
    if (sum != 0) {
      word.add(new Syllable(letter, sum));
    }
  }

  /** Returns the total length of all lines and outputs in the inputs, without cancelling. */
  public double expandedLength() {
    List<Double> lengths = new ArrayList<>(Collections.nCopies(program.inputs(), 1.0));
    for (List<Syllable> word : Stream.concat(lines.stream(), outputs.stream()).toList()) {
      lengths.add(
          word.stream()
              .mapToDouble(each -> lengths.get(each.letter()) * Math.abs((double) each.exponent()))
              .sum());
    }
    return lengths.stream().mapToDouble(length -> length).sum();
  }
}
