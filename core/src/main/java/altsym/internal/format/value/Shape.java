package altsym.internal.format.value;

import altsym.internal.format.text.Place;
import altsym.internal.format.text.Tokens;
import altsym.matrix.FiniteField;
import altsym.matrix.Matrix;
import java.util.Optional;

/** The field and dimension of matrices; as a value, Magma's GL(d, q). */
public record Shape(FiniteField field, int dimension) implements Value {
  public static Shape of(FiniteField field, long dimension, Place place) {
    return new Shape(field, checkedDimension(dimension, place));
  }

  public static int checkedDimension(long dimension, Place place) {
    if (dimension < 1 || dimension > Matrix.MAX_DIMENSION) {
      throw place.refuse(
          "the dimension "
              + (dimension == Tokens.TOO_LARGE ? "" : dimension + " ")
              + "is outside the limits 1 to "
              + Matrix.MAX_DIMENSION);
    }
    return (int) dimension;
  }

  /** Returns the matrix with these MeatAxe numbers, row after row. */
  public Matrix matrix(int[] entries, Place place) {
    if (entries.length != dimension * dimension) {
      throw place.refuse(
          "a matrix of dimension " + dimension + " cannot have " + entries.length + " entries");
    }
    for (int entry : entries) {
      if (entry < 0 || entry >= field.size()) {
        throw place.refuse(entry + " is not the number of an element of " + field);
      }
    }
    return Matrix.of(field, dimension, entries);
  }

  /** Returns the matrix over this field, or nothing if it cannot be written over it. */
  public Optional<Matrix> fit(Matrix matrix, Place place) {
    requireDimension(matrix, place);
    return Fields.convert(matrix, field, place);
  }

  void requireDimension(Matrix matrix, Place place) {
    if (matrix.dimension() != dimension) {
      throw place.refuse("this matrix has dimension " + matrix.dimension() + ", not " + dimension);
    }
  }
}
