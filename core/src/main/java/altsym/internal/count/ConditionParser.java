package altsym.internal.count;

import altsym.group.BadInputException;
import altsym.internal.group.ArithmeticParser;
import altsym.internal.number.Primes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;

/**
 * Turns the value of an option into a function from the degree to a disjoint union of shapes.
 *
 * <p>A length that is written without n must be positive. One that depends on n may fall below 1 at
 * small degrees, as n − 3 does, and no cycle has it there.
 */
public final class ConditionParser extends ArithmeticParser {
  private record Range(IntToLongFunction first, IntToLongFunction last, IntToLongFunction step) {}

  private record Cycles(IntToLongFunction length, IntToLongFunction times) {}

  /** Beyond every degree, and so far below 2^31 that two such numbers can be added. */
  private static final int INFINITY = Degrees.MAX + 1;

  private final StringJoiner canonical = new StringJoiner(" ");

  /** Makes a parser, of which one method of reading is to be called. */
  public ConditionParser(String text) {
    super(text);
  }

  /** Returns what was read, with single blanks between cycles and none elsewhere. */
  public String canonical() {
    return canonical.toString();
  }

  /** Reads the P of g^P = 1: an integer of any length, or an expression. */
  public IntFunction<List<Shape>> exponent() {
    if (text().strip().matches("[-+]?\\p{Nd}+")) {
      BigInteger exponent = new BigInteger(text().strip());
      LengthSet divisors = new LengthSet.Divisors(exponent);
      canonical.add(exponent.toString());
      return n -> List.of(Shape.whole(n, divisors));
    }
    IntToLongFunction exponent;
    try {
      exponent = sum();
      expectEnd();
    } catch (BadInputException fault) {
      throw new BadInputException(
          "it must be an integer written in digits, or an expression in n; " + fault.getMessage(),
          fault);
    }
    keep(0);
    return checked(
        n ->
            List.of(
                Shape.whole(
                    n, new LengthSet.Divisors(BigInteger.valueOf(exponent.applyAsLong(n))))));
  }

  /** Reads numbers and ranges, such as {@code 1,3..n:2}. */
  public IntFunction<List<Shape>> lengths() {
    List<Range> ranges = new ArrayList<>();
    do {
      int start = position();
      IntToLongFunction first = positive("a length");
      boolean isRange = accept("..");
      IntToLongFunction last = isRange ? sum() : first;
      if (isConstantSince(start) && last.applyAsLong(0) < first.applyAsLong(0)) {
        throw new BadInputException("a range must run upwards");
      }
      ranges.add(new Range(first, last, isRange && accept(":") ? positive("a step") : n -> 1));
    } while (accept(","));
    expectEnd();
    keep(0);
    return checked(n -> List.of(Shape.whole(n, union(ranges, n))));
  }

  private static LengthSet union(List<Range> ranges, int n) {
    List<Progression> progressions = new ArrayList<>();
    for (Range range : ranges) {
      long step = requirePositive("a step", range.step().applyAsLong(n));
      long first = range.first().applyAsLong(n);
      first = first > 0 ? first : Math.floorMod(Math.subtractExact(first, 1), step) + 1;
      long last = range.last().applyAsLong(n);
      if (first <= Math.min(last, n)) {
        // A range that reaches n may as well be endless, and is then the same at every degree.
        progressions.add(
            new Progression(
                (int) first, last >= n ? INFINITY : (int) last, (int) Math.min(step, INFINITY)));
      }
    }
    return new LengthSet.Union(progressions);
  }

  /** Reads the cycles of a permutation that fixes all other points, such as {@code 2^3 5}. */
  public IntFunction<List<Shape>> cycleType() {
    List<Cycles> cycles = cycles();
    return checked(n -> conjugacyClass(pointsByLength(cycles, n), n));
  }

  private static List<Shape> conjugacyClass(NavigableMap<Long, Long> pointsByLength, int n) {
    long listed = pointsByLength.values().stream().reduce(0L, Math::addExact);
    if (listed > n || pointsByLength.values().stream().anyMatch(points -> points < 0)) {
      return List.of();
    }
    pointsByLength.merge(1L, n - listed, Long::sum);
    List<Shape.Part> parts = new ArrayList<>();
    pointsByLength.forEach(
        (length, points) ->
            parts.add(
                new Shape.Part(
                    points.intValue(),
                    new LengthSet.Union(List.of(Progression.single(length.intValue()))))));
    return List.of(new Shape(parts));
  }

  /** Reads the cycles, of one prime length, that some power is to have, such as {@code 2^2}. */
  public IntFunction<List<Shape>> powerType() {
    List<Cycles> cycles = cycles();
    return checked(n -> roots(pointsByLength(cycles, n), n));
  }

  /**
   * Let q be the greatest power of the prime p that divides a cycle length of g. The powers of g
   * that have order p move just the points of the cycles whose lengths q divides. So there is one
   * shape for each q, which must divide the number of points that are to be moved.
   */
  private static List<Shape> roots(NavigableMap<Long, Long> pointsByLength, int n) {
    Map.Entry<Long, Long> only = pointsByLength.firstEntry();
    if (pointsByLength.size() != 1
        || only.getValue() < 0
        || only.getKey() > Integer.MAX_VALUE
        || !Primes.isPrime(only.getKey().intValue())) {
      throw new BadInputException("it must be one or more cycles of one prime length, as 3 or 2^2");
    }
    long prime = only.getKey();
    long moved = only.getValue();
    List<Shape> shapes = new ArrayList<>();
    for (long power = prime; moved <= n && moved % power == 0; power *= prime) {
      shapes.add(
          new Shape(
              List.of(
                  new Shape.Part((int) moved, new LengthSet.Multiples((int) power, power * prime)),
                  new Shape.Part(n - (int) moved, new LengthSet.Multiples(1, power)))));
    }
    return shapes;
  }

  /** Returns the points in the cycles of each length, or -1 for cycles that cannot exist. */
  private static NavigableMap<Long, Long> pointsByLength(List<Cycles> cycles, int n) {
    NavigableMap<Long, Long> points = new TreeMap<>();
    for (Cycles each : cycles) {
      long length = each.length().applyAsLong(n);
      long times = each.times().applyAsLong(n);
      if (times < 0 || (times > 0 && length < 1)) {
        points.put(0L, -1L);
      } else if (times > 0) {
        points.merge(length, Math.multiplyExact(length, times), Math::addExact);
      }
    }
    return points;
  }

  /** Here ^ gives a multiplicity. Its operands need brackets, lest 2^3*5 or n-2^2 be misread. */
  private List<Cycles> cycles() {
    List<Cycles> cycles = new ArrayList<>();
    do {
      int start = position();
      IntToLongFunction length = atom();
      boolean repeated = accept("^");
      if (!repeated) {
        rewind(start);
        length = sumWithoutPowers();
      }
      if (isConstantSince(start)) {
        requirePositive("a length", length.applyAsLong(0));
      }
      cycles.add(new Cycles(length, repeated ? atom() : n -> 1));
      keep(start);
      if (List.of("^", "+", "-", "*", "/").stream().anyMatch(this::accept)) {
        throw new BadInputException(
            "blanks part the cycles, and beside ^ an expression needs brackets, as in 2^(n/2) 3");
      }
      boolean touches = !atEnd() && !Character.isWhitespace(text().charAt(position() - 1));
      if (touches && text().charAt(position()) != ',') {
        throw expected("a blank");
      }
    } while (accept(",") || !atEnd());
    return cycles;
  }

  private IntToLongFunction positive(String what) {
    int start = position();
    IntToLongFunction number = sum();
    if (isConstantSince(start)) {
      requirePositive(what, number.applyAsLong(0));
    }
    return number;
  }

  private static long requirePositive(String what, long number) {
    if (number < 1) {
      throw new BadInputException(what + " must be at least 1, not " + number);
    }
    return number;
  }

  private String since(int start) {
    return text().substring(start, position()).toLowerCase(Locale.ROOT);
  }

  private boolean isConstantSince(int start) {
    return !since(start).contains("n");
  }

  private void keep(int start) {
    canonical.add(since(start).replaceAll("\\p{javaWhitespace}", ""));
  }

  /** Finds the faults of a condition without n now, and not at its first use. */
  private IntFunction<List<Shape>> checked(IntFunction<List<Shape>> condition) {
    if (!usesDegree()) {
      List<Shape> unused = condition.apply(1);
    }
    return condition;
  }
}
