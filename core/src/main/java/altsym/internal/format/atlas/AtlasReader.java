package altsym.internal.format.atlas;

import altsym.group.StraightLineProgram;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Prose;
import altsym.internal.format.text.Tokens;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of an ATLAS program. */
public final class AtlasReader {
  private static final int MOST_LABELS = 1 << 20;

  /** Exponents beyond a long are taken this many bits at a time. */
  private static final int CHUNK = 62;

  /** A title starts with a longer word than any instruction, or it could be a mistyped one. */
  private static final Pattern TITLE = Pattern.compile("\\p{L}{5}");

  /** The steps, and the orders that a decision claims for their outputs. */
  public record Program(StraightLineProgram steps, List<Long> orders) {}

  private final Tokens tokens;
  private final Map<String, Integer> values = new HashMap<>();
  private final IntList outputs = new IntList();
  private final List<Long> orders = new ArrayList<>();
  private int inputs;
  private boolean sawInputs;
  private boolean sawOutputs;
  private StraightLineProgram.@Nullable Builder builder;

  public AtlasReader(Tokens tokens) {
    this.tokens = tokens;
  }

  public Program read() {
    while (tokens.peekAcrossLines() != CleanText.END) {
      boolean plain = !values.isEmpty() && tokens.text.peek() >= 'a' && tokens.text.peek() < 's';
      String line = plain ? "" : tokens.text.peekLine();
      boolean title = values.isEmpty() && TITLE.matcher(line).lookingAt() && Prose.isTitle(line);
      if (title || (!plain && Prose.isDecoration(line))) {
        tokens.text.skipLine();
      } else {
        instruction(word("an instruction").toLowerCase(Locale.ROOT));
        if (!tokens.atLineEnd()) {
          throw tokens.expected("the end of the line");
        }
      }
    }
    StraightLineProgram.Builder steps = steps();
    if (!sawOutputs && orders.isEmpty()) {
      List.of("1", "2").forEach(label -> outputs.add(valueOf(label)));
    }
    return new Program(steps.build(outputs.toArray()), orders);
  }

  private void instruction(String name) {
    switch (name) {
      case "echo" -> tokens.text.skipLine();
      case "inp" -> {
        if (builder != null) {
          throw tokens.refuse("inp lines must come first");
        }
        labels(!sawInputs, this::addInput);
        sawInputs = true;
      }
      case "oup" -> {
        if (!orders.isEmpty()) {
          throw tokens.refuse("a program with chor lines has no outputs");
        }
        steps();
        labels(!sawOutputs, label -> outputs.add(valueOf(label)));
        sawOutputs = true;
      }
      default -> {
        if (sawOutputs) {
          throw tokens.refuse("oup lines must come last");
        }
        step(name, steps());
      }
    }
  }

  private void step(String name, StraightLineProgram.Builder steps) {
    switch (name) {
      case "mu" -> store(steps.product(operand(), operand()));
      case "iv" -> store(steps.inverse(operand()));
      case "cp" -> store(operand());
      case "pwr" -> store(power(integer(), operand(), steps));
      case "cj" -> store(conjugate(operand(), operand(), steps));
      case "cjr" -> {
        String label = word("a label");
        values.put(label, conjugate(valueOf(label), operand(), steps));
      }
      case "com" -> {
        int first = operand();
        store(steps.product(steps.inverse(first), conjugate(first, operand(), steps)));
      }
      case "chor" -> {
        outputs.add(operand());
        orders.add((long) count(1, Integer.MAX_VALUE));
      }
      default -> throw tokens.refuse(Place.quote(name) + " is no instruction of an ATLAS program");
    }
  }

  private static int conjugate(int value, int by, StraightLineProgram.Builder steps) {
    return steps.product(steps.product(steps.inverse(by), value), by);
  }

  private static int power(BigInteger exponent, int base, StraightLineProgram.Builder steps) {
    if (exponent.bitLength() < Long.SIZE) {
      return steps.power(base, exponent.longValue());
    }
    BigInteger high = exponent.shiftRight(CHUNK);
    long low = exponent.subtract(high.shiftLeft(CHUNK)).longValue();
    return steps.product(
        steps.power(power(high, base, steps), 1L << CHUNK), steps.power(base, low));
  }

  /** Ends the inputs, which are 1 and 2 if none were named. */
  private StraightLineProgram.Builder steps() {
    if (builder == null) {
      if (!sawInputs) {
        List.of("1", "2").forEach(this::addInput);
      }
      builder = new StraightLineProgram.Builder(inputs);
    }
    return builder;
  }

  private void addInput(String label) {
    if (values.put(label, inputs++) != null) {
      throw tokens.refuse("two inputs have the label " + Place.quote(label));
    }
  }

  private void labels(boolean mayBeLeftOut, Consumer<String> action) {
    int count = count(0, MOST_LABELS);
    boolean numbered = mayBeLeftOut && tokens.atLineEnd();
    for (int i = 1; i <= count; i++) {
      action.accept(numbered ? String.valueOf(i) : word("a label"));
    }
  }

  private int count(int least, int most) {
    BigInteger count = integer();
    if (count.bitLength() >= Integer.SIZE || count.intValue() < least || count.intValue() > most) {
      throw tokens.refuse(
          "the number " + count + " is outside the limits " + least + " to " + most);
    }
    return count.intValue();
  }

  private BigInteger integer() {
    boolean negative = tokens.accept('-');
    if (!CleanText.isDigit(tokens.peek())) {
      throw tokens.expected("a number");
    }
    BigInteger number = new BigInteger(tokens.take(CleanText::isDigit));
    if (Tokens.startsWord(tokens.text.peek())) {
      throw tokens.expected("a blank after the number");
    }
    return negative ? number.negate() : number;
  }

  private void store(int value) {
    values.put(word("a label"), value);
  }

  private int operand() {
    return valueOf(word("a label"));
  }

  private int valueOf(String label) {
    Integer value = values.get(label);
    if (value == null) {
      throw tokens.refuse("the label " + Place.quote(label) + " has no value");
    }
    return value;
  }

  private String word(String what) {
    tokens.peek();
    // Labels name classes too, such as 15A' and 7B*.
    String word =
        tokens.take(next -> Character.isLetterOrDigit(next) || "_$'\\*-+".indexOf(next) >= 0);
    if (word.isEmpty()) {
      throw tokens.expected(what);
    }
    return word;
  }
}
