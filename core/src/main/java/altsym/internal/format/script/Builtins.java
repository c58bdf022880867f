package altsym.internal.format.script;

import altsym.family.GroupExpression;
import altsym.group.BadInputException;
import altsym.internal.format.text.CleanText;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Extent;
import altsym.internal.format.value.Fields;
import altsym.internal.format.value.Generators;
import altsym.internal.format.value.Labels;
import altsym.internal.format.value.ReadContext;
import altsym.internal.format.value.Row;
import altsym.internal.format.value.Shape;
import altsym.internal.format.value.SparsePermutation;
import altsym.internal.format.value.Value;
import altsym.internal.format.value.Value.Field;
import altsym.internal.format.value.Value.Group;
import altsym.internal.format.value.Value.Items;
import altsym.internal.format.value.Value.Located;
import altsym.internal.format.value.Value.Named;
import altsym.internal.format.value.Value.Range;
import altsym.internal.format.value.Value.Scalar;
import altsym.internal.format.value.Value.Square;
import altsym.internal.format.value.Value.Text;
import altsym.internal.format.value.Value.Whole;
import altsym.matrix.FiniteField;
import altsym.perm.PermutationGroup;
import java.util.List;

/** Functions that several languages have, under one name or another. */
public final class Builtins {
  private static final int LONGEST_EXPRESSION = 4096;

  private Builtins() {}

  static BadInputException unknown(String function, Place place) {
    return place.refuse(
        Place.quote(function)
            + " is no function that altsym reads; give the generators that result");
  }

  /** A group expression, which has a parser of its own. */
  static Value expression(Call call) {
    CleanText source = call.parser.tokens.text;
    StringBuilder text = new StringBuilder();
    for (int depth = 0; depth > 0 || text.isEmpty(); ) {
      int next = source.next();
      if (next == CleanText.END || text.length() > LONGEST_EXPRESSION) {
        break;
      }
      depth += next == '(' ? 1 : next == ')' ? -1 : 0;
      text.append(next == '\n' ? ' ' : (char) next);
    }
    return named(call.name + text, call.parser, call.place);
  }

  public static Value named(String text, Parser parser, Place place) {
    GroupExpression expression = place.locate(() -> GroupExpression.parse(text));
    if (expression.usesDegree()) {
      throw place.refuse(
          "n is not defined in " + Place.quote(text) + "; only a sweep gives it a value");
    }
    place.locate(() -> expression.truth(0));
    return new Named(expression, parser.rules.origin());
  }

  /** A group of a family such as Mathieu, by its degree. */
  public static Value family(String family, Call call) {
    return named(family + "(" + Value.whole(call.only()) + ")", call.parser, call.place);
  }

  /** Sym or Alt of a degree, of a range, or of a list of points. */
  public static Value giant(String family, Call call) {
    Located argument = call.only();
    Place place = call.place;
    if (argument.value() instanceof Whole) {
      return family(family, call);
    }
    if (argument.value() instanceof Range range && range.first() == 1) {
      return named(family + "(" + range.last() + ")", call.parser, place);
    }
    Labels labels = Labels.of(Generators.points(argument, call.context));
    call.context.reserve(8L * labels.size(), place);
    PermutationGroup group =
        (PermutationGroup)
            place.locate(
                () -> GroupExpression.parse(family + "(n)").build(Math.max(1, labels.size()), 0));
    Extent extent =
        new Extent(
            labels.rank(0) == 0 ? 0 : Extent.UNKNOWN,
            labels.label(group.degree() - 1),
            Extent.Claim.NOTHING);
    return new Group(
        group.generators().stream()
            .map(generator -> new Located(SparsePermutation.of(generator, labels, extent), place))
            .toList(),
        Extent.NONE,
        null);
  }

  /** The group of the arguments, each a generator or a list of them. */
  public static Group group(Call call) {
    return Generators.group(call.arguments(), null, call.context);
  }

  /** A permutation from the images of 1, 2, and so on, which fixes all further points. */
  public static Value images(Located list, ReadContext context) {
    return SparsePermutation.ofImages(Generators.integers(list, context), 1, list.place())
        .within(Extent.NONE, list.place());
  }

  public static Value inverse(Call call) {
    return call.parser.arithmetic.inverse(call.only().value());
  }

  public static Value commutator(Call call) {
    List<Located> pair = call.arguments(2, 2);
    return call.parser.arithmetic.commutator(pair.get(0).value(), pair.get(1).value());
  }

  /** The identity of a group, or the one of a field. */
  public static Value one(Call call) {
    Located argument = call.only();
    return Value.isGroup(argument.value())
        ? SparsePermutation.identity()
        : new Scalar(fieldOf(argument), 1);
  }

  public static Value range(long first, long last, Place place) {
    return new Range(Extent.checkedPoint(first, place), Extent.checkedPoint(last, place));
  }

  /** Python's range(end) or range(first, end). */
  public static Value rangeBelow(Call call) {
    List<Located> bounds = call.arguments(1, 2);
    long first = bounds.size() == 1 ? 0 : Value.whole(bounds.get(0));
    return range(first, Value.whole(bounds.get(bounds.size() - 1)) - 1, call.place);
  }

  /** GF(q) or GF(p, d); a name for the generator may follow. */
  public static Field field(Call call) {
    call.keyword("name");
    List<Located> arguments = call.arguments(1, 2);
    long size = Value.whole(arguments.get(0));
    return new Field(
        arguments.size() == 1 || arguments.get(1).value() instanceof Text
            ? Fields.of(size, call.place)
            : Fields.of(size, Value.whole(arguments.get(1)), call.place));
  }

  /** Returns the field that a field, its size or one of its elements stands for. */
  public static FiniteField fieldOf(Located located) {
    if (located.value() instanceof Whole size) {
      return Fields.of(size.number(), located.place());
    }
    return located.value() instanceof Scalar scalar
        ? scalar.field()
        : Value.require(located, Field.class, "a finite field").field();
  }

  public static Scalar primitive(FiniteField field) {
    return new Scalar(field, field.primitiveElement());
  }

  /** The generator that Magma and Sage give a field. For a prime field it is 1. */
  public static Scalar generator(FiniteField field) {
    return field.degree() == 1 ? new Scalar(field, 1) : primitive(field);
  }

  /** An integer modulo a prime. */
  public static Value residue(Call call) {
    List<Located> arguments = call.arguments(2, 2);
    return Parents.coerce(residues(arguments.get(1)), arguments.get(0), call.parser);
  }

  /** The integers modulo a prime. */
  public static Field residues(Located modulus) {
    FiniteField field = Fields.of(Value.whole(modulus), modulus.place());
    if (field.degree() > 1) {
      throw modulus.refuse("the integers modulo " + field.size() + " are no field");
    }
    return new Field(field);
  }

  /** GL(d, F) or SL(d, F), as a parent only. */
  public static Value linearGroup(Call call) {
    List<Located> arguments = call.arguments(2, 2);
    return Shape.of(fieldOf(arguments.get(1)), Value.whole(arguments.get(0)), call.place);
  }

  /** Matrix(F, rows), Matrix(F, d, entries) or Matrix(F, d, d, entries); F may be left out. */
  public static Value matrix(Call call) {
    List<Located> arguments = call.arguments(1, 4);
    if (arguments.size() == 1) {
      return new Square(Generators.matrix(arguments.get(0), null, call.context));
    }
    Located entries = arguments.get(arguments.size() - 1);
    long dimension =
        arguments.size() == 2
            ? Value.require(entries, Items.class, "a list of rows").items().size()
            : Value.whole(arguments.get(1));
    if (arguments.size() == 4 && Value.whole(arguments.get(2)) != dimension) {
      throw call.place.refuse("the matrix is not square");
    }
    FiniteField field;
    if (arguments.size() == 3 && arguments.get(0).value() instanceof Whole) {
      // Matrix(2, 2, [...]) names no field.
      field =
          (entries.value() instanceof Row row && row.field != null)
              ? row.field
              : call.context.fieldOfIntegers(call.place);
    } else {
      field = fieldOf(arguments.get(0));
    }
    return Parents.coerce(Shape.of(field, dimension, call.place), entries, call.parser);
  }
}
