package altsym.format;

import altsym.family.GroupExpression;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a piece of GAP, Magma, Python or JSON stands for. */
sealed interface Value
    permits SparsePermutation,
        Row,
        Shape,
        Value.Whole,
        Value.Scalar,
        Value.Square,
        Value.Items,
        Value.Text,
        Value.Field,
        Value.Range,
        Value.Group,
        Value.Named,
        Value.Other {
  /** A value and where it was written. */
  record Located(Value value, Place place) {}

  /** An integer; {@link Tokens#TOO_LARGE} stands for all that are too large. */
  record Whole(long number) implements Value {}

  /** An element of a finite field, by its MeatAxe number. */
  record Scalar(FiniteField field, int element) implements Value {}

  /** A square matrix, not yet known to be invertible. */
  record Square(Matrix matrix) implements Value {}

  /** A list that is not a {@link Row}. */
  record Items(List<Located> items) implements Value {}

  /** A quoted string. */
  record Text(String text) implements Value {}

  /** A finite field. */
  record Field(FiniteField field) implements Value {}

  /** GAP's [first .. last]. */
  record Range(int first, int last) implements Value {}

  /** Permutations or matrices, with what was declared of the points or of the matrices. */
  record Group(List<Located> generators, Extent extent, @Nullable Shape shape) implements Value {}

  /** A group expression, built only if it is the answer and not just a group to lie in. */
  record Named(GroupExpression expression, int origin) implements Value {}

  /** Something of no use in a group, such as null or 0.5, as it was written. */
  record Other(String text) implements Value {}

  /** Returns a few words for a message. */
  static String describe(Value value) {
    if (value instanceof Whole whole) {
      return whole.number() == Tokens.TOO_LARGE ? "a huge number" : "the number " + whole.number();
    } else if (value instanceof Text text) {
      return "the text " + Place.quote(text.text());
    } else if (value instanceof Other other) {
      return Place.quote(other.text());
    } else if (value instanceof SparsePermutation) {
      return "a permutation";
    } else if (value instanceof Square) {
      return "a matrix";
    } else if (value instanceof Scalar) {
      return "a field element";
    } else if (value instanceof Field) {
      return "a field";
    } else if (value instanceof Row || value instanceof Items || value instanceof Range) {
      return "a list";
    }
    return "a group";
  }

  /** Returns the value as the wanted type, or refuses it as not being {@code what}. */
  static <T extends Value> T require(Located located, Class<T> type, String what) {
    if (!type.isInstance(located.value())) {
      throw located.place().refuse("expected " + what + ", but found " + describe(located.value()));
    }
    return type.cast(located.value());
  }

  static long whole(Located located) {
    return require(located, Whole.class, "a whole number").number();
  }
}
