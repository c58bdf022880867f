package altsym.internal.format.value;

import altsym.internal.format.text.IntList;
import altsym.internal.format.text.Place;
import altsym.internal.format.value.Value.Scalar;
import altsym.internal.format.value.Value.Whole;
import altsym.matrix.FiniteField;
import altsym.perm.Permutation;
import org.jspecify.annotations.Nullable;

/** A list of integers, or of elements of one field, held compactly. */
public final class Row implements Value {
  /** The smallest field in which the entries were written; null if all are integers. */
  public final @Nullable FiniteField field;

  public final int[] entries;

  public Row(@Nullable FiniteField field, int[] entries) {
    this.field = field;
    this.entries = entries;
  }

  /** Returns entry i in a field that holds this row's. An integer lies in the prime field. */
  int entry(int i, FiniteField wanted) {
    return convert(entries[i], field, wanted);
  }

  private static int convert(int entry, @Nullable FiniteField from, FiniteField to) {
    return from == null ? Math.floorMod(entry, to.characteristic()) : Fields.embed(entry, from, to);
  }

  /** Collects entries, and moves them to a larger field when one turns up. */
  public static final class Builder {
    private final IntList entries = new IntList();
    private @Nullable FiniteField field;

    /** Adds an integer or a field element, and tells whether the value was one. */
    public boolean add(Value value, Place place) {
      if (entries.size() == Permutation.MAX_DEGREE) {
        throw place.refuse("a list is longer than the limit of " + Permutation.MAX_DEGREE);
      }
      if (value instanceof Whole whole) {
        if (whole.number() != (int) whole.number()) {
          throw place.refuse(Value.describe(whole) + " in a list is beyond the limit of 2^31");
        }
        int number = (int) whole.number();
        entries.add(field == null ? number : convert(number, null, field));
      } else if (value instanceof Scalar scalar) {
        FiniteField larger =
            field == null ? scalar.field() : Fields.join(field, scalar.field(), place);
        if (field == null || field.size() < larger.size()) {
          for (int i = 0; i < entries.size(); i++) {
            entries.set(i, convert(entries.get(i), field, larger));
          }
          field = larger;
        }
        entries.add(Fields.embed(scalar.element(), scalar.field(), larger));
      }
      return value instanceof Whole || value instanceof Scalar;
    }

    public int size() {
      return entries.size();
    }

    public Row build() {
      return new Row(field, entries.toArray());
    }
  }
}
