package altsym.internal.format.value;

import altsym.family.GroupExpression;
import altsym.group.BadInputException;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a piece of input stands for. */
public interface Value {
  /** A value, where it was written, and the name that the input has for it. */
  record Located(Value value, Place place, @Nullable String name) {
    public Located(Value value, Place place) {
      this(value, place, null);
    }

    /** Returns another form of the same thing. */
    public Located with(Value other) {
      return new Located(other, place, name);
    }

    public BadInputException refuse(String cause) {
      return place.refuse(cause);
    }

    public Located named(@Nullable String other) {
      return new Located(value, place, other);
    }
  }

  /** An integer; {@link Tokens#TOO_LARGE} stands for all that are too large. */
  record Whole(long number) implements Value {}

  /** An element of a finite field, by its MeatAxe number. */
  record Scalar(FiniteField field, int element) implements Value {}

  /** A square matrix, not yet known to be invertible. */
  record Square(Matrix matrix) implements Value {}

  /** A list that is not a {@link Row}. */
  record Items(List<Located> items) implements Value {}

  /** Python's (1, 2, 3): a {@link Row} or {@link Items} in round brackets. */
  record Tuple(Value list) implements Value {}

  /** The answer to a question such as Size(G), which is never computed. */
  record Answer(String question) implements Value {}

  /** A quoted string. */
  record Text(String text) implements Value {}

  /** A finite field. */
  record Field(FiniteField field) implements Value {}

  /** The integers from first to last. */
  record Range(int first, int last) implements Value {}

  /** Permutations or matrices, with what was declared of the points or of the matrices. */
  record Group(List<Located> generators, Extent extent, @Nullable Shape shape) implements Value {}

  /** A group expression, built only if it is the answer and not just a group to lie in. */
  record Named(GroupExpression expression, int origin) implements Value {}

  /** Something that is no part of a group, such as null, 0.5 or the name of a function. */
  record Other(String text) implements Value {}

  /** Returns a few words for a message. */
  static String describe(Value value) {
    if (value instanceof Whole whole) {
      return whole.number() == Tokens.TOO_LARGE ? "a huge number" : "the number " + whole.number();
    } else if (value instanceof Text text) {
      return "the text " + Place.quote(text.text());
    } else if (value instanceof Other other) {
      return Place.quote(other.text());
    } else if (value instanceof Answer answer) {
      return "the result of " + Place.quote(answer.question()) + ", which altsym does not compute";
    } else if (value instanceof SparsePermutation) {
      return "a permutation";
    } else if (value instanceof Square) {
      return "a matrix";
    } else if (value instanceof Scalar) {
      return "a field element";
    } else if (value instanceof Field) {
      return "a field";
    } else if (isList(value) || value instanceof Range) {
      return "a list";
    }
    return "a group";
  }

  /** Returns the value as the wanted type, or refuses it as not being {@code what}. */
  static <T extends Value> T require(Located located, Class<T> type, String what) {
    if (!type.isInstance(located.value())) {
      throw located.refuse("expected " + what + ", but found " + describe(located.value()));
    }
    return type.cast(located.value());
  }

  static long whole(Located located) {
    return require(located, Whole.class, "a whole number").number();
  }

  static boolean isElement(Value value) {
    return value instanceof SparsePermutation || value instanceof Square;
  }

  static boolean isGroup(Value value) {
    return value instanceof Group || value instanceof Named;
  }

  static boolean isList(Value value) {
    return value instanceof Row || value instanceof Items || value instanceof Tuple;
  }

  /** Returns the list in a tuple, and anything else as it is. */
  static Value untupled(Value value) {
    return value instanceof Tuple tuple ? tuple.list() : value;
  }

  /** Tells whether two elements are equal, or two groups have the same generators. */
  static boolean same(Value a, Value b) {
    if (a instanceof Group first && b instanceof Group second) {
      List<Located> left = first.generators();
      List<Located> right = second.generators();
      return left.size() == right.size()
          && IntStream.range(0, left.size())
              .allMatch(i -> same(left.get(i).value(), right.get(i).value()));
    } else if (a instanceof Named first && b instanceof Named second) {
      return first.origin() == second.origin()
          && first.expression().toString().equals(second.expression().toString());
    }
    return a.equals(b);
  }

  /** Reads a number without a sign. 2.0 and 2e0 are whole, as spreadsheets and NumPy write them. */
  static Value number(Tokens tokens) {
    CleanText text = tokens.text;
    long whole = tokens.digits();
    boolean fraction = text.peek() == '.' && CleanText.isDigit(text.peek(1));
    boolean exponent =
        (text.peek() == 'e' || text.peek() == 'E')
            && CleanText.isDigit(text.peek(text.peek(1) == '+' || text.peek(1) == '-' ? 2 : 1));
    if (!fraction && !exponent) {
      return new Whole(whole);
    }
    return decimal(
        whole + tokens.take(next -> CleanText.isDigit(next) || ".eE+-".indexOf(next) >= 0));
  }

  /** Returns the whole number that the text spells, or else the text as an {@link Other}. */
  static Value decimal(String written) {
    try {
      if (written.length() <= Tokens.LONGEST_WORD) {
        return new Whole(new BigDecimal(written).longValueExact());
      }
    } catch (NumberFormatException | ArithmeticException notWhole) {
      // Whoever needs a number here will say so.
    }
    return new Other(written);
  }
}
