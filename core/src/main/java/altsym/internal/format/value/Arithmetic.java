package altsym.internal.format.value;

import altsym.group.BadInputException;
import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.internal.format.value.Value.Answer;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Other;
import altsym.internal.format.value.Value.Scalar;
import altsym.internal.format.value.Value.Square;
import altsym.internal.format.value.Value.Text;
import altsym.internal.format.value.Value.Whole;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import altsym.matrix.MatrixGroup;
import java.math.BigInteger;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;

/** The sums, products and powers that scripts use to write their generators. */
public final class Arithmetic {
  /** A scalar may multiply a row, a matrix or a list of matrices. */
  private static final int DEEPEST_SCALING = 3;

  /** About this many steps of a matrix product take the time of reading one number. */
  private static final int KERNEL_SPEED = 256;

  private final Tokens tokens;
  private final ReadContext context;

  public Arithmetic(Tokens tokens, ReadContext context) {
    this.tokens = tokens;
    this.context = context;
  }

  public Value add(Value a, Value b) {
    if (isUncomputed(a, b)) {
      return new Answer("+");
    }
    if (a instanceof Whole x && b instanceof Whole y) {
      return whole(x, y, Math::addExact);
    }
    FiniteField field = commonField(a, b, "add");
    return new Scalar(field, field.add(element(a, field), element(b, field)));
  }

  public Value negate(Value a) {
    return a instanceof Value.Other other
        ? new Value.Other("-" + other.text())
        : multiply(new Whole(-1), a);
  }

  public Value product(List<Value> factors) {
    if (!factors.stream().allMatch(SparsePermutation.class::isInstance)) {
      return factors.stream().reduce(this::multiply).orElseThrow();
    }
    Factors product = new Factors();
    for (Value factor : factors) {
      context.charge(((SparsePermutation) factor).moved.length);
      product.add((SparsePermutation) factor, tokens.place());
    }
    return product.product(tokens.place());
  }

  /** Returns a b⁻¹. A fraction is kept as something of no use. */
  public Value divide(Value a, Value b) {
    if (isUncomputed(a, b)) {
      return new Answer("/");
    } else if (a instanceof Whole x && b instanceof Whole y) {
      return y.number() != 0 && x.number() % y.number() == 0
          ? whole(x, y, (top, bottom) -> top / bottom)
          : new Other(x.number() + "/" + y.number());
    }
    Value divisor =
        a instanceof Scalar x && b instanceof Whole ? multiply(new Scalar(x.field(), 1), b) : b;
    return product(List.of(a, inverse(divisor)));
  }

  public Value inverse(Value a) {
    return power(a, new Whole(-1));
  }

  /** Returns by⁻¹ a by. For a number that is its image, which no group is made of. */
  public Value conjugate(Value a, Value by) {
    if (!isLinear(by) && !(by instanceof SparsePermutation)) {
      throw cannot("conjugate", a, by);
    }
    return a instanceof Whole ? new Answer("^") : product(List.of(inverse(by), a, by));
  }

  /** Returns a⁻¹ b⁻¹ a b. */
  public Value commutator(Value a, Value b) {
    return product(List.of(inverse(a), inverse(b), a, b));
  }

  /** Tells whether an operation only works on answers or messages, as in Size(G) / 2. */
  private static boolean isUncomputed(Value a, Value b) {
    return (a instanceof Answer || a instanceof Text || b instanceof Answer || b instanceof Text)
        && Stream.of(a, b)
            .noneMatch(
                each ->
                    Value.isElement(each)
                        || Value.isList(each)
                        || Value.isGroup(each)
                        || (each instanceof Text text && text.text().strip().startsWith("(")));
  }

  private Value multiply(Value a, Value b) {
    if (isUncomputed(a, b)) {
      return new Answer("*");
    }
    if (a instanceof Whole x && b instanceof Whole y) {
      return whole(x, y, Math::multiplyExact);
    }
    if (isLinear(a) && isLinear(b)) {
      Matrix left = matrix(a, 1);
      Matrix right = matrix(b, 0);
      new Shape(left.field(), left.dimension()).requireDimension(right, tokens.place());
      FiniteField field = Fields.join(left.field(), right.field(), tokens.place());
      return new Square(Fields.embed(left, field).multiply(Fields.embed(right, field)));
    }
    if (isLinear(a) || isLinear(b)) {
      return isLinear(a) ? scale(b, a, 1) : scale(a, b, 1);
    }
    FiniteField field = commonField(a, b, "multiply");
    return new Scalar(field, field.multiply(element(a, field), element(b, field)));
  }

  private Value scale(Value factor, Value target, int depth) {
    Place place = tokens.place();
    if (target instanceof Row row && (factor instanceof Whole || factor instanceof Scalar)) {
      context.charge(row.entries.length + 1L);
      Row.Builder scaled = new Row.Builder();
      for (int entry : row.entries) {
        scaled.add(
            multiply(factor, row.field == null ? new Whole(entry) : new Scalar(row.field, entry)),
            place);
      }
      return scaled.build();
    } else if (target instanceof Square square) {
      Matrix matrix = square.matrix();
      FiniteField field = commonField(factor, new Scalar(matrix.field(), 1), "multiply");
      context.charge((long) matrix.dimension() * matrix.dimension());
      int scalar = element(factor, field);
      int[] entries = Fields.entries(Fields.embed(matrix, field), x -> field.multiply(scalar, x));
      return new Square(Matrix.of(field, matrix.dimension(), entries));
    } else if (target instanceof Items list && depth < DEEPEST_SCALING) {
      return new Items(
          list.items().stream()
              .map(item -> new Located(scale(factor, item.value(), depth + 1), item.place()))
              .toList());
    }
    throw cannot("multiply", factor, target);
  }

  public Value power(Value base, Value exponent) {
    if (isUncomputed(base, exponent)) {
      return new Answer("^");
    }
    if (!(exponent instanceof Whole whole)) {
      throw cannot("take the power of", base, exponent);
    }
    long count = whole.number();
    if (base instanceof Whole number && count >= 0) {
      return whole(number, whole, Arithmetic::raise);
    } else if (count == Tokens.TOO_LARGE) {
      throw tokens.refuse("the exponent is beyond the limit of 2^63");
    } else if (base instanceof Scalar scalar && (scalar.element() != 0 || count >= 0)) {
      return new Scalar(scalar.field(), scalar.field().power(scalar.element(), count));
    } else if (base instanceof SparsePermutation permutation) {
      context.charge(permutation.moved.length);
      return permutation.power(count);
    } else if (isLinear(base)) {
      Matrix matrix = matrix(base, 2 * BigInteger.valueOf(count).bitLength() + 2);
      MatrixGroup group =
          tokens
              .place()
              .locate(() -> MatrixGroup.of(matrix.field(), matrix.dimension(), List.of(matrix)));
      return new Square(group.power(matrix, count));
    }
    throw cannot("take the power of", base, exponent);
  }

  private static long raise(long base, long exponent) {
    if (exponent >= Long.SIZE) {
      throw new ArithmeticException();
    }
    return BigInteger.valueOf(base).pow((int) exponent).longValueExact();
  }

  /** Large integers are harmless in a group's order, so they are refused only where they matter. */
  private static Whole whole(Whole a, Whole b, LongBinaryOperator operator) {
    try {
      boolean large = a.number() == Tokens.TOO_LARGE || b.number() == Tokens.TOO_LARGE;
      return new Whole(large ? Tokens.TOO_LARGE : operator.applyAsLong(a.number(), b.number()));
    } catch (ArithmeticException overflow) {
      return new Whole(Tokens.TOO_LARGE);
    }
  }

  private static boolean isLinear(Value value) {
    return value instanceof Row || value instanceof Items || value instanceof Square;
  }

  private Matrix matrix(Value value, int products) {
    Matrix matrix =
        Generators.matrix(new Located(value, tokens.place()), context.expected.shape(), context);
    long size = (long) matrix.dimension() * matrix.dimension();
    context.charge(size + products * size * matrix.dimension() / KERNEL_SPEED);
    return matrix;
  }

  private FiniteField commonField(Value a, Value b, String verb) {
    if (a instanceof Scalar x && b instanceof Scalar y) {
      return Fields.join(x.field(), y.field(), tokens.place());
    } else if (a instanceof Scalar x && b instanceof Whole) {
      return x.field();
    } else if (a instanceof Whole && b instanceof Scalar y) {
      return y.field();
    }
    throw cannot(verb, a, b);
  }

  /** Returns an integer or a scalar as an element of a field that holds it. */
  private int element(Value value, FiniteField field) {
    if (value instanceof Scalar scalar) {
      return Fields.embed(scalar.element(), scalar.field(), field);
    }
    long number = ((Whole) value).number();
    if (number == Tokens.TOO_LARGE) {
      throw tokens.refuse("a number is beyond the limit of 2^63");
    }
    return Math.floorMod(number, field.characteristic());
  }

  private BadInputException cannot(String verb, Value a, Value b) {
    return tokens.refuse("cannot " + verb + " " + Value.describe(a) + " and " + Value.describe(b));
  }
}
